package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.densemap.Options;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support.Hashing;
import java.lang.reflect.Array;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import junit.framework.TestCase;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Guava's conformance suites, on every container and in every internal mode. */
class GuavaSuitesTest {
  private static final long JUNK = 1_000_000;

  private enum Mode {
    DEFAULT,
    INDEXED,
    TOMBSTONES,
    COLLIDING,
    FLOODED,
    CUSTOM_HASHER,
    LOAD_25,
    LOAD_90;

    Options<Object> options() {
      Options<Object> indexed = Options.defaults().inlineItems(0);
      return switch (this) {
        case DEFAULT -> Options.defaults();
        case INDEXED -> indexed;
        case TOMBSTONES, FLOODED ->
            indexed
                .expectedSize(32)
                .hasher(this == FLOODED ? Hashing.FLOODING : Options.defaults().hasher());
        case COLLIDING -> indexed.hasher(Hashing.COLLIDING);
        case CUSTOM_HASHER -> indexed.hasher(Hashing.SCRAMBLED);
        case LOAD_25 -> indexed.maxLoadFactor(0.25f);
        case LOAD_90 -> indexed.maxLoadFactor(0.9f);
      };
    }

    /** Junk keys come and go between the real ones, to leave tombstones or to crowd the index. */
    Handle build(Subject subject, Object[] elements, BiConsumer<Handle, Object> add) {
      Handle handle = subject.create(options());
      int junk = 0;
      while (this == FLOODED && junk < 10) {
        handle.add(JUNK + junk++);
      }
      for (Object element : elements) {
        for (int i = 0; this == TOMBSTONES && i < 3; i++) {
          handle.add(JUNK + junk++);
        }
        add.accept(handle, element);
      }
      while (junk > 0) {
        handle.remove(JUNK + --junk);
      }
      return handle.check();
    }
  }

  private static List<Mode> modesOf(Subject subject) {
    return switch (subject) {
      case DENSE_HASH_MAP, DENSE_HASH_SET, KEY_SET -> List.of(Mode.values());
      case DICT -> List.of(Mode.DEFAULT, Mode.TOMBSTONES, Mode.COLLIDING, Mode.FLOODED);
      case COUNTER -> List.of(Mode.DEFAULT, Mode.TOMBSTONES);
      case INT_INT_MAP, INT_SET, LONG_SET -> List.of(Mode.DEFAULT, Mode.LOAD_90);
      default -> List.of(Mode.DEFAULT);
    };
  }

  @Test
  void eachModeIsWhatItsNameSays() {
    Object[] keys = {1L, 2L, 3L};
    BiConsumer<Handle, Object> add = (handle, key) -> handle.addKey(key, 0);
    Subject map = Subject.DENSE_HASH_MAP;
    assertEquals(false, OrderedInternals.hasIndex(Mode.DEFAULT.build(map, keys, add).storage()));
    assertTrue(OrderedInternals.hasIndex(Mode.INDEXED.build(map, keys, add).storage()));
    assertEquals(9, Mode.TOMBSTONES.build(map, keys, add).storage().stats().tombstones());
    assertTrue(Mode.COLLIDING.build(map, keys, add).storage().stats().longestProbe() >= 3);
    assertTrue(Mode.FLOODED.build(map, keys, add).storage().stats().meanProbe() > 8);
  }

  @TestFactory
  Stream<DynamicNode> conformance() {
    return Stream.of(Subject.values())
        .flatMap(subject -> modesOf(subject).stream().map(mode -> node(suite(subject, mode))));
  }

  private static TestSuite suite(Subject subject, Mode mode) {
    List<Feature<?>> features =
        new ArrayList<>(List.of(CollectionSize.ANY, CollectionFeature.SERIALIZABLE));
    if (subject.isOrdered()) {
      features.add(CollectionFeature.KNOWN_ORDER);
    }
    String name = subject + " " + mode;
    if (!subject.isMap()) {
      features.add(CollectionFeature.GENERAL_PURPOSE);
      features.add(CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
      features.add(
          subject.isOrdered()
              ? CollectionFeature.ALLOWS_NULL_VALUES
              : CollectionFeature.ALLOWS_NULL_QUERIES);
      return SetTestSuiteBuilder.using(new Sets(subject, mode))
          .named(name)
          .withFeatures(features)
          .createTestSuite();
    }
    features.addAll(
        List.of(
            MapFeature.GENERAL_PURPOSE,
            MapFeature.ALLOWS_ANY_NULL_QUERIES,
            MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION,
            CollectionFeature.SUPPORTS_ITERATOR_REMOVE));
    if (subject.isOrdered()) {
      features.add(MapFeature.ALLOWS_NULL_KEYS);
    }
    if (subject.hasObjectValues()) {
      features.add(MapFeature.ALLOWS_NULL_VALUES);
    }
    return MapTestSuiteBuilder.using(new Maps(subject, mode))
        .named(name)
        .withFeatures(features)
        .createTestSuite();
  }

  private static DynamicNode node(junit.framework.Test test) {
    if (test instanceof TestSuite suite) {
      return DynamicContainer.dynamicContainer(
          suite.getName(), Collections.list(suite.tests()).stream().map(GuavaSuitesTest::node));
    }
    return DynamicTest.dynamicTest(((TestCase) test).getName(), ((TestCase) test)::runBare);
  }

  private static List<Object> sampleKeys(Subject subject) {
    return Stream.of(7, 0, -1, Integer.MIN_VALUE, 15).map(subject::key).toList();
  }

  private static <T> SampleElements<T> samplesOf(List<T> five) {
    return new SampleElements<>(five.get(0), five.get(1), five.get(2), five.get(3), five.get(4));
  }

  private record Sets(Subject subject, Mode mode) implements TestSetGenerator<Object> {
    @Override
    public Set<Object> create(Object... elements) {
      return mode.build(subject, elements, (handle, key) -> handle.set().add(key)).set();
    }

    @Override
    public SampleElements<Object> samples() {
      return samplesOf(sampleKeys(subject));
    }

    @Override
    public Object[] createArray(int length) {
      return (Object[]) Array.newInstance(subject.key(0).getClass(), length);
    }

    @Override
    public Iterable<Object> order(List<Object> insertionOrder) {
      return insertionOrder;
    }
  }

  private record Maps(Subject subject, Mode mode) implements TestMapGenerator<Object, Object> {
    @Override
    public Map<Object, Object> create(Object... entries) {
      BiConsumer<Handle, Object> put =
          (handle, e) ->
              handle.map().put(((Map.Entry<?, ?>) e).getKey(), ((Map.Entry<?, ?>) e).getValue());
      return mode.build(subject, entries, put).map();
    }

    @Override
    public SampleElements<Map.Entry<Object, Object>> samples() {
      List<Map.Entry<Object, Object>> entries = new ArrayList<>();
      for (Object key : sampleKeys(subject)) {
        entries.add(new SimpleImmutableEntry<>(key, subject.value(entries.size())));
      }
      return samplesOf(entries);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Map.Entry<Object, Object>[] createArray(int length) {
      return (Map.Entry<Object, Object>[]) new Map.Entry<?, ?>[length];
    }

    @Override
    public Object[] createKeyArray(int length) {
      return (Object[]) Array.newInstance(subject.key(0).getClass(), length);
    }

    @Override
    public Object[] createValueArray(int length) {
      return (Object[]) Array.newInstance(subject.value(0).getClass(), length);
    }

    @Override
    public Iterable<Map.Entry<Object, Object>> order(
        List<Map.Entry<Object, Object>> insertionOrder) {
      return insertionOrder;
    }
  }
}
