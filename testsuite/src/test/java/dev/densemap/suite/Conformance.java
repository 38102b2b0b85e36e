package dev.densemap.suite;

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
import dev.densemap.suite.Subject.Handle;
import java.lang.reflect.Array;
import java.util.AbstractMap.SimpleImmutableEntry;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import junit.framework.Test;
import junit.framework.TestCase;
import junit.framework.TestSuite;

/** Builds and runs Guava's conformance suites, with no case suppressed. */
public final class Conformance {
  private Conformance() {}

  /** Returns the suite for a container as a {@code Map} or {@code Set}. */
  public static TestSuite suite(Subject subject, Mode mode) {
    String name = subject + " " + mode;
    return subject.isMap()
        ? MapTestSuiteBuilder.using(new Maps(subject, mode))
            .named(name)
            .withFeatures(features(subject))
            .withFeatures(CollectionFeature.SERIALIZABLE)
            .createTestSuite()
        : SetTestSuiteBuilder.using(new Sets(subject, mode))
            .named(name)
            .withFeatures(features(subject))
            .withFeatures(CollectionFeature.SERIALIZABLE)
            .createTestSuite();
  }

  /** Returns what a container supports, apart from serialization. */
  public static List<Feature<?>> features(Subject subject) {
    List<Feature<?>> features = new ArrayList<>(List.of(CollectionSize.ANY));
    if (subject.isOrdered()) {
      features.add(CollectionFeature.KNOWN_ORDER);
      features.add(
          subject.isMap() ? MapFeature.ALLOWS_NULL_KEYS : CollectionFeature.ALLOWS_NULL_VALUES);
    }
    if (subject.isMap()) {
      features.add(MapFeature.GENERAL_PURPOSE);
      features.add(MapFeature.ALLOWS_ANY_NULL_QUERIES);
      features.add(MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
      features.add(CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
      if (subject.hasObjectValues()) {
        features.add(MapFeature.ALLOWS_NULL_VALUES);
      }
    } else {
      features.add(CollectionFeature.GENERAL_PURPOSE);
      features.add(CollectionFeature.ALLOWS_NULL_QUERIES);
      features.add(CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION);
    }
    return features;
  }

  /**
   * Runs every case, checks the invariants after each, and reports the failures together. A JUnit
   * test for each case would cost many times what the case does.
   */
  public static void run(TestSuite suite) {
    assertTrue(suite.countTestCases() > 200, suite + " has few cases");
    List<AssertionError> failures = new ArrayList<>();
    run(suite, failures);
    if (!failures.isEmpty()) {
      List<String> names = failures.stream().limit(20).map(Throwable::getMessage).toList();
      throw new AssertionError(failures.size() + " cases fail: " + names, failures.get(0));
    }
  }

  private static void run(Test test, List<AssertionError> failures) {
    if (test instanceof TestSuite suite) {
      Collections.list(suite.tests()).forEach(part -> run(part, failures));
      return;
    }
    try {
      Soundness.begin();
      ((TestCase) test).runBare();
      Soundness.checkAll();
    } catch (Throwable failure) {
      failures.add(new AssertionError(((TestCase) test).getName(), failure));
    }
  }

  /** Among them are the key that a flat table holds aside, and keys that share its last slot. */
  private static List<Object> sampleKeys(Subject subject) {
    return Stream.of(7, 0, -1, Integer.MIN_VALUE, 15).map(subject::key).toList();
  }

  private static <T> SampleElements<T> samplesOf(List<T> five) {
    return new SampleElements<>(five.get(0), five.get(1), five.get(2), five.get(3), five.get(4));
  }

  /** Makes the sets for a suite. */
  public record Sets(Subject subject, Mode mode) implements TestSetGenerator<Object> {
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

  /** Makes the maps for a suite. */
  public record Maps(Subject subject, Mode mode) implements TestMapGenerator<Object, Object> {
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
