package dev.densemap.containers;

import static java.lang.invoke.MethodType.methodType;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Storage;
import dev.densemap.core.Internals;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Runs our classes beside the running JDK's linked ones. {@link NewerJdkTest} runs it again on a
 * JDK that has the sequenced methods.
 */
public class LinkedScriptsTest {
  enum Pair {
    MAP(LinkedHashMap.class, DenseHashMap.class, 4, 0.75f, false),
    ACCESS_ORDER(LinkedHashMap.class, DenseHashMap.class, 0, 0.5f, true),
    BOUNDED(TheirCache.class, OurCache.class, 4, 0.5f, false),
    LRU_CACHE(TheirCache.class, OurCache.class, 16, 0.75f, true),
    SET(LinkedHashSet.class, DenseHashSet.class, 0, 0.5f);

    private final Class<?> theirs;
    private final Class<?> ours;

    @SuppressWarnings("ImmutableEnumChecker")
    private final List<Object> arguments;

    Pair(Class<?> theirs, Class<?> ours, Object... arguments) {
      this.theirs = theirs;
      this.ours = ours;
      this.arguments = List.of(arguments);
    }

    Object create(Class<?> type) throws Exception {
      Class<?>[] parameters = {int.class, float.class, boolean.class};
      return type.getConstructor(Arrays.copyOf(parameters, arguments.size()))
          .newInstance(arguments.toArray());
    }

    Class<?> recording(Class<?> type) {
      return Recorder.subclass(type, this == SET ? LinkedHashSet.class : LinkedHashMap.class);
    }
  }

  /** Depends on the eldest entry, and sometimes evicts by itself, as some caches do. */
  private static boolean evicts(Map<Integer, Integer> cache, Map.Entry<Integer, Integer> eldest) {
    if (cache.size() > 20 && eldest.getValue() == null) {
      cache.remove(eldest.getKey());
      return eldest.getKey() == null || eldest.getKey() % 2 == 0;
    }
    return cache.size() > 20 || Integer.valueOf(3).equals(eldest.getKey());
  }

  public static class TheirCache extends LinkedHashMap<Integer, Integer> {
    private static final long serialVersionUID = 1;

    public TheirCache(int capacity, float loadFactor, boolean accessOrder) {
      super(capacity, loadFactor, accessOrder);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
      return evicts(this, eldest);
    }
  }

  public static class OurCache extends DenseHashMap<Integer, Integer> {
    private static final long serialVersionUID = 1;

    public OurCache(int capacity, float loadFactor, boolean accessOrder) {
      super(capacity, loadFactor, accessOrder);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Integer, Integer> eldest) {
      return evicts(this, eldest);
    }
  }

  public static void main(String[] args) throws Exception {
    LinkedScriptsTest test = new LinkedScriptsTest();
    for (Pair pair : Pair.values()) {
      test.randomScriptsShowNoDifference(pair);
      test.overridesAreCalledWhereTheJdkCallsThem(pair);
    }
    test.everyMemberLinksAfterARename(Pair.MAP);
    test.everyMemberLinksAfterARename(Pair.SET);
    System.out.println("the same on " + Runtime.version().feature());
  }

  @ParameterizedTest
  @EnumSource
  void randomScriptsShowNoDifference(Pair pair) throws Exception {
    compare(pair, pair.theirs, pair.ours);
  }

  @ParameterizedTest
  @EnumSource
  void overridesAreCalledWhereTheJdkCallsThem(Pair pair) throws Exception {
    Set<String> missed = new TreeSet<>(Recorder.overridable(pair.theirs).keySet());
    missed.removeAll(compare(pair, pair.recording(pair.theirs), pair.recording(pair.ours)));
    // Each step ends with this one, and Object declares it and not the interfaces.
    missed.remove("toString[]");
    assertEquals(Set.of(), missed, "the scripts never reached these");

    Class<?> source = pair == Pair.SET ? Collection.class : Map.class;
    if (pair == Pair.SET || pair == Pair.MAP) {
      Object argument = pair == Pair.SET ? Set.of(1) : Map.of(1, 2);
      assertEquals(
          callsIn(pair.recording(pair.theirs).getConstructor(source), argument),
          callsIn(pair.recording(pair.ours).getConstructor(source), argument));
    }
  }

  private static List<Set<String>> callsIn(Constructor<?> constructor, Object argument)
      throws Exception {
    Recorder.drain();
    Object made = constructor.newInstance(argument);
    Set<String> constructing = Recorder.drain();
    assertEquals(argument.toString(), made.toString());
    Set<String> printing = Recorder.drain();
    constructor.newInstance(made);
    return List.of(constructing, printing, Recorder.drain());
  }

  /** Returns the overrides that were reached. */
  private static Set<String> compare(Pair pair, Class<?> theirClass, Class<?> ourClass)
      throws Exception {
    Set<String> reached = new TreeSet<>();
    int largest = 0;
    for (int keys : new int[] {5, 20, 100}) {
      Side theirs = new Side(pair.create(theirClass), keys, keys);
      Side ours = new Side(pair.create(ourClass), keys, keys);
      for (int step = 0; step < 2_500; step++) {
        String expected = theirs.step();
        assertEquals(expected, ours.step(), pair + ", step " + step);
        assertEquals(theirs.overridesCalled, ours.overridesCalled, expected);
        reached.addAll(theirs.overridesCalled);
        largest = Math.max(largest, ((Storage) ours.root()).size());
      }
      Internals.check(ours.root());
    }
    assertTrue(largest >= 20, "the scripts never outgrew a small table");
    return reached;
  }

  /** Old bytecode names a method with the JDK's return type, which may be wider than ours. */
  @ParameterizedTest
  @EnumSource(names = {"MAP", "SET"})
  void everyMemberLinksAfterARename(Pair pair) throws Exception {
    MethodHandles.Lookup lookup = MethodHandles.publicLookup();
    for (Constructor<?> constructor : pair.theirs.getConstructors()) {
      lookup.findConstructor(pair.ours, methodType(void.class, constructor.getParameterTypes()));
    }
    for (Method method : pair.theirs.getMethods()) {
      if (Modifier.isStatic(method.getModifiers())) {
        lookup.findStatic(
            pair.ours, method.getName(), methodType(pair.ours, method.getParameterTypes()));
      } else {
        lookup.findVirtual(
            pair.ours,
            method.getName(),
            methodType(method.getReturnType(), method.getParameterTypes()));
      }
    }
  }
}
