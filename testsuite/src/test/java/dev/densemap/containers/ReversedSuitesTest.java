package dev.densemap.containers;

import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.reflect.Reflection;
import dev.densemap.suite.Conformance;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import dev.densemap.util.ReversibleMap;
import dev.densemap.util.ReversibleSet;
import java.lang.reflect.InvocationTargetException;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Guava's suites on the reversed views, which for a map include the suites of its three views. */
@Tag("slow")
class ReversedSuitesTest {
  @ParameterizedTest
  @EnumSource(names = {"DEFAULT", "INDEXED_TOMBSTONED"})
  void aReversedMapConforms(Mode mode) {
    runOnMap(mode, map -> ((ReversibleMap<?, ?>) map).reversed());
  }

  @Test
  void theSequencedViewsOfAReversedMapConform() {
    runOnMap(Mode.TAGS_TOMBSTONED, map -> bySequencedViews(((ReversibleMap<?, ?>) map).reversed()));
  }

  @ParameterizedTest
  @EnumSource(names = {"DEFAULT", "TAGS_TOMBSTONED", "INDEXED_TOMBSTONED", "FLOODED"})
  @SuppressWarnings("unchecked")
  void aReversedSetConforms(Mode mode) {
    Subject subject = Subject.DENSE_HASH_SET;
    TestSetGenerator<Object> sets =
        reversing(
            TestSetGenerator.class,
            new Conformance.Sets(subject, mode),
            set -> ((ReversibleSet<?>) set).reversed());
    Conformance.run(
        SetTestSuiteBuilder.using(sets)
            .named("reversed set " + mode)
            .withFeatures(Conformance.features(subject))
            .createTestSuite());
  }

  @SuppressWarnings("unchecked")
  private static void runOnMap(Mode mode, UnaryOperator<Object> view) {
    Subject subject = Subject.DENSE_HASH_MAP;
    TestMapGenerator<Object, Object> maps =
        reversing(TestMapGenerator.class, new Conformance.Maps(subject, mode), view);
    Conformance.run(
        MapTestSuiteBuilder.using(maps)
            .named("reversed map " + mode)
            .withFeatures(Conformance.features(subject))
            .createTestSuite());
  }

  /** Returns a generator of views, which expects them in the opposite order. */
  private static <G> G reversing(Class<G> type, Object generator, UnaryOperator<Object> view) {
    return Reflection.newProxy(
        type,
        (proxy, method, arguments) -> {
          if (method.getName().equals("order")) {
            List<Object> order = new ArrayList<>((List<?>) arguments[0]);
            Collections.reverse(order);
            return order;
          }
          try {
            Object made = method.invoke(generator, arguments);
            return method.getName().equals("create") ? view.apply(made) : made;
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  private static <K, V> Map<K, V> bySequencedViews(ReversibleMap<K, V> map) {
    return new AbstractMap<>() {
      @Override
      public V put(K key, V value) {
        return map.put(key, value);
      }

      @Override
      public Set<K> keySet() {
        return map.sequencedKeySet();
      }

      @Override
      public Collection<V> values() {
        return map.sequencedValues();
      }

      @Override
      public Set<Map.Entry<K, V>> entrySet() {
        return map.sequencedEntrySet();
      }
    };
  }
}
