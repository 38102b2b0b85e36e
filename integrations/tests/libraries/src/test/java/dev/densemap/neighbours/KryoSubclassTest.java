package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoSerializable;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.kryo.DensemapSerializer;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A subclass of ours fares no worse than the same subclass of the JDK's, on each Kryo. */
@SuppressWarnings("serial")
public class KryoSubclassTest {
  private final Kryo kryo = KryoTest.bare();

  KryoSubclassTest() {
    DensemapSerializer.register(kryo);
  }

  private <T> List<T> readAndCopied(T object) {
    return List.of(KryoTest.through(kryo, object), kryo.copy(object));
  }

  private static <T> T filled(T container) {
    for (String key : List.of("b", "_hidden", "a")) {
      add(container, key);
    }
    return container;
  }

  @SuppressWarnings("unchecked")
  private static void add(Object container, String key) {
    if (container instanceof Map<?, ?> map) {
      ((Map<String, Integer>) map).put(key, key.length());
    } else {
      ((Collection<String>) container).add(key);
    }
  }

  /** Returns what a trip gives, with the object that follows, and what a later write changes. */
  private static String outcome(Object empty, UnaryOperator<Object[]> trip) {
    Object[] back = trip.apply(new Object[] {filled(empty), "next"});
    String arrived = back[0] + " " + back[1];
    add(back[0], "later");
    return arrived + " then " + back[0] + " from " + empty;
  }

  private void assertAlike(Supplier<?> jdk, Supplier<?> ours) {
    for (boolean references : new boolean[] {true, false}) {
      Kryo kryo = KryoTest.bare();
      kryo.setReferences(references);
      DensemapSerializer.register(kryo);
      UnaryOperator<Object[]> trip = sent -> KryoTest.through(kryo, sent);
      assertEquals(outcome(jdk.get(), trip), outcome(ours.get(), trip));
    }
    // Kryo cannot copy the JDK's subclass if it is KryoSerializable. Ours is copied as it is read.
    UnaryOperator<Object[]> jdksCopy =
        jdk.get() instanceof KryoSerializable ? sent -> KryoTest.through(kryo, sent) : kryo::copy;
    assertEquals(outcome(jdk.get(), jdksCopy), outcome(ours.get(), kryo::copy));
  }

  public static class JdkIndexed extends LinkedHashMap<String, Integer> {
    final transient List<String> index = new ArrayList<>();
    final List<String> log = new ArrayList<>();
    final Supplier<Integer> counted = this::size;
    int puts;

    @Override
    public Integer put(String key, Integer value) {
      index.add(key);
      log.add(key + ++puts);
      return super.put(key, value);
    }

    @Override
    public String toString() {
      return super.toString() + index + log + puts + counted.get();
    }
  }

  public static class Indexed extends DenseHashMap<String, Integer> {
    final transient List<String> index = new ArrayList<>();
    final List<String> log = new ArrayList<>();
    final Supplier<Integer> counted = this::size;
    int puts;

    @Override
    public Integer put(String key, Integer value) {
      index.add(key);
      log.add(key + ++puts);
      return super.put(key, value);
    }

    @Override
    public String toString() {
      return super.toString() + index + log + puts + counted.get();
    }
  }

  @Test
  void putRebuildsATransientIndexAndCountsNothingTwice() {
    assertAlike(JdkIndexed::new, Indexed::new);
  }

  private static Set<Map.Entry<String, Integer>> visible(Set<Map.Entry<String, Integer>> entries) {
    Set<Map.Entry<String, Integer>> visible = new LinkedHashSet<>(entries);
    visible.removeIf(entry -> entry.getKey().startsWith("_"));
    return visible;
  }

  public static class JdkHiding extends LinkedHashMap<String, Integer> {
    @Override
    public int size() {
      return entrySet().size();
    }

    @Override
    public Set<Map.Entry<String, Integer>> entrySet() {
      return visible(super.entrySet());
    }

    @Override
    public String toString() {
      return entrySet() + " " + containsKey("_hidden");
    }
  }

  public static class Hiding extends DenseHashMap<String, Integer> {
    @Override
    public int size() {
      return entrySet().size();
    }

    @Override
    public Set<Map.Entry<String, Integer>> entrySet() {
      return visible(super.entrySet());
    }

    @Override
    public String toString() {
      return entrySet() + " " + containsKey("_hidden");
    }
  }

  @Test
  void aHiddenEntryIsLeftOutAndTheNextObjectIsWhole() {
    assertAlike(JdkHiding::new, Hiding::new);
  }

  private static Stream<String> visible(Iterator<String> elements) {
    List<String> all = new ArrayList<>();
    elements.forEachRemaining(all::add);
    return all.stream().filter(element -> !element.startsWith("_"));
  }

  public static class JdkSet extends LinkedHashSet<String> {
    final transient List<String> index = new ArrayList<>();

    @Override
    public boolean add(String element) {
      return index.add(element) && super.add(element);
    }

    @Override
    public int size() {
      return (int) visible(super.iterator()).count();
    }

    @Override
    public Iterator<String> iterator() {
      return visible(super.iterator()).iterator();
    }

    @Override
    public String toString() {
      return visible(super.iterator()).toList() + " " + index;
    }
  }

  public static class OurSet extends DenseHashSet<String> {
    final transient List<String> index = new ArrayList<>();

    @Override
    public boolean add(String element) {
      return index.add(element) && super.add(element);
    }

    @Override
    public int size() {
      return (int) visible(super.iterator()).count();
    }

    @Override
    public Iterator<String> iterator() {
      return visible(super.iterator()).iterator();
    }

    @Override
    public String toString() {
      return visible(super.iterator()).toList() + " " + index;
    }
  }

  @Test
  void aSetGoesThroughItsOverridesToo() {
    assertAlike(JdkSet::new, OurSet::new);
  }

  /** Writes the keys alone, so that it shows whether these methods were called. */
  interface KeysOnly extends Map<String, Integer>, KryoSerializable {
    @Override
    default void write(Kryo kryo, Output output) {
      output.writeString(String.join(" ", keySet()));
    }

    @Override
    default void read(Kryo kryo, Input input) {
      Stream.of(input.readString().split(" ")).forEach(key -> put(key, key.length()));
    }
  }

  public static class JdkSelfWriting extends JdkIndexed implements KeysOnly {}

  public static class SelfWriting extends Indexed implements KeysOnly {}

  @Test
  void aKryoSerializableSubclassWritesItself() {
    SelfWriting sent = new SelfWriting();
    sent.put("a", 99);
    assertEquals(1, KryoTest.through(kryo, sent).get("a"));
    assertAlike(JdkSelfWriting::new, SelfWriting::new);
  }

  public static class Negating extends DenseHashMap<String, Integer> {
    @Override
    public Integer put(String key, Integer value) {
      return super.put(key, -value);
    }
  }

  @Test
  void withNothingToRebuildAnOverrideSeesNoEntryTwice() {
    for (Negating back : readAndCopied(filled(new Negating()))) {
      assertEquals("{b=-1, _hidden=-7, a=-1}", back.toString());
    }
  }

  public static class Bounded extends DenseHashMap<String, Integer> {
    transient int evictions;
    int limit = 1;

    public Bounded() {
      put("initial", 0);
    }

    Bounded(Options<String> options) {
      super(options, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > limit && ++evictions > 0;
    }
  }

  @Test
  void settingsAndOptionsAreInPlaceBeforeTheEntriesArrive() {
    Bounded sent = new Bounded(Options.defaults().hasher(Hasher.ignoreCase()));
    sent.limit = 3;
    for (Bounded back : readAndCopied(filled(sent))) {
      assertEquals(1, back.get("B"));
      assertEquals("{_hidden=7, a=1, b=1}", back.toString());
      assertEquals(0, back.evictions);
    }
  }

  /** Not Serializable. */
  public static class Owner {
    Object held;
  }

  public static class Linked extends DenseHashMap<String, Object> {
    Owner owner;
    Object favourite;
    final AtomicInteger hits = new AtomicInteger();
    List<String> names = List.of("x");
    Supplier<String> greeting = () -> "hello";
  }

  public static class Shadowing extends Linked {
    @SuppressWarnings("HidingField")
    String favourite = "own";
  }

  @Test
  void fieldsArePartOfKryosGraph() {
    Linked sent = new Shadowing();
    sent.owner = new Owner();
    sent.owner.held = sent;
    sent.favourite = new Owner();
    sent.put("a", sent.favourite);
    sent.hits.set(5);
    sent.names = List.of("y", "z");
    for (Linked back : readAndCopied(sent)) {
      assertSame(back, back.owner.held);
      assertSame(back.get("a"), back.favourite);
      assertNotSame(sent.favourite, back.favourite);
      assertEquals("own", ((Shadowing) back).favourite);
      assertEquals(6, back.hits.incrementAndGet());
      assertEquals(List.of("y", "z"), back.names);
      assertEquals("hello", back.greeting.get());
    }
  }

  @Test
  void aLambdaThatTheConstructorWouldNotRestoreIsRefused() {
    Linked sent = new Linked();
    sent.greeting = () -> "goodbye";
    assertThatThrownBy(() -> KryoTest.through(kryo, sent))
        .hasMessageContainingAll("field greeting", "Serializable or transient");
    assertEquals("goodbye", kryo.copy(sent).greeting.get());
  }

  public static class WithHooks extends DenseHashMap<String, Integer> {
    transient List<String> index = new ArrayList<>();
    transient String note;
    int puts;

    @Override
    public Integer put(String key, Integer value) {
      index.add(key);
      puts++;
      return super.put(key, value);
    }

    private void writeObject(ObjectOutputStream out) throws IOException {
      out.defaultWriteObject();
      out.writeObject(note);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      note = (String) in.readObject();
      index = new ArrayList<>(keySet());
    }
  }

  @Test
  void aSubclassWithItsOwnJavaFormKeepsIt() {
    WithHooks sent = filled(new WithHooks());
    sent.note = "kept";
    for (WithHooks back : readAndCopied(sent)) {
      back.put("c", 1);
      assertEquals("kept 4 [b, _hidden, a, c]", back.note + " " + back.puts + " " + back.index);
    }
    assertEquals(3, sent.index.size());
  }

  @Test
  void anAnonymousSubclassKeepsWhatItCapturedAndAllOfItsTable() {
    String prefix = "_".repeat(1); // No constant, so that it is captured.
    Map<String, Integer> sent =
        new DenseHashMap<>() {
          @Override
          public int size() {
            return (int) keySet().stream().filter(key -> !key.startsWith(prefix)).count();
          }
        };
    for (Object[] back : readAndCopied(new Object[] {filled(sent), "next"})) {
      assertEquals(2, ((Map<?, ?>) back[0]).size());
      assertEquals(7, ((Map<?, ?>) back[0]).get("_hidden"));
      assertEquals("next", back[1]);
    }
  }

  public static final class Generic<K, V> extends DenseHashMap<K, V> {
    String label;
  }

  public static class Holder {
    Generic<String, Integer> present = filled(new Generic<>());
    Generic<String, Integer> absent;
    String next = "next";
  }

  @ParameterizedTest
  @ValueSource(ints = {29, 100, 1_000_000_000})
  void aSubclassRegisteredEarlierKeepsItsHasherAndFieldsAtAnyId(int id) {
    Kryo early = KryoTest.bare();
    early.register(Stored.Tags.class, id);
    early.register(Bounded.class, id + 1);
    DensemapSerializer.register(early);
    assertEquals(id, early.getRegistration(Stored.Tags.class).getId());
    Stored.Tags tags = filled(new Stored.Tags());
    tags.owner = "me";
    Bounded map = new Bounded(Options.defaults().hasher(Hasher.ignoreCase()));
    map.limit = 3;
    Object[] sent = {tags, filled(map)};
    for (Object[] back : List.of(KryoTest.through(early, sent), early.copy(sent))) {
      assertEquals("me", ((Stored.Tags) back[0]).owner);
      assertEquals(Contents.describe(map), Contents.describe(back[1]));
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void whatKryoItselfWroteAtAHighIdStillOpens(boolean references) {
    Kryo early = KryoTest.bare();
    early.setReferences(references);
    early.register(Generic.class, 100);
    Holder sent = new Holder();
    sent.present.label = "kept";
    byte[] before = KryoTest.write(early, sent);

    Kryo now = KryoTest.bare();
    now.setReferences(references);
    now.register(Generic.class, 100);
    DensemapSerializer.register(now);
    for (byte[] bytes : List.of(before, KryoTest.write(now, sent))) {
      for (int buffer = 8; buffer < 24; buffer++) {
        Holder back =
            (Holder) now.readClassAndObject(new Input(new ByteArrayInputStream(bytes), buffer));
        assertEquals(sent.present, back.present);
        assertEquals(bytes == before ? null : "kept", back.present.label);
        assertNull(back.absent);
        assertEquals("next", back.next);
      }
    }
  }

  @Test
  void whatKryoWroteOfTheJdksSubclassIsRefused() {
    for (int size = 1; size < 300; size++) {
      JdkHiding stored = new JdkHiding();
      for (int key = 0; key < size; key++) {
        stored.put("key" + key, key);
      }
      Output out = new Output(64, -1);
      kryo.writeObject(out, stored);
      assertThatThrownBy(() -> kryo.readObject(new Input(out.toBytes()), Hiding.class))
          .isInstanceOf(RuntimeException.class);
    }
  }
}
