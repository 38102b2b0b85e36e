package dev.densemap.contract;

import com.google.common.collect.testing.ListTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestStringListGenerator;
import com.google.common.collect.testing.TestStringMapGenerator;
import com.google.common.collect.testing.TestStringSetGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.dict.Dict;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.suite.Conformance;
import dev.densemap.suite.Support.Hashing;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Guava's suites for unmodifiable containers, on the frozen ones and on the parts of a tree. */
class FrozenSuitesTest {
  private static final List<Feature<?>> FEATURES =
      List.of(CollectionSize.ANY, CollectionFeature.KNOWN_ORDER, CollectionFeature.SERIALIZABLE);

  static Stream<Hasher<Object>> hashers() {
    return Stream.of(Hasher.natural(), Hashing.COLLIDING);
  }

  @ParameterizedTest
  @MethodSource("hashers")
  @SuppressWarnings("unchecked")
  void maps(Hasher<Object> hasher) {
    runMaps(hasher, dict -> dict.freeze().asMap());
    runMaps(hasher, dict -> (Map<String, String>) new Freezer().freezeTree(dict.asMap()));
  }

  private static void runMaps(
      Hasher<Object> hasher, Function<Dict<String, String>, Map<String, String>> freeze) {
    var generator =
        new TestStringMapGenerator() {
          @Override
          protected Map<String, String> create(Map.Entry<String, String>[] entries) {
            Dict<String, String> dict = new Dict<>(Options.defaults().hasher(hasher));
            Stream.of(entries).forEach(entry -> dict.set(entry.getKey(), entry.getValue()));
            return freeze.apply(dict);
          }
        };
    Conformance.run(
        MapTestSuiteBuilder.using(generator)
            .named("frozen map")
            .withFeatures(FEATURES)
            .withFeatures(MapFeature.ALLOWS_NULL_KEYS, MapFeature.ALLOWS_NULL_VALUES)
            .withFeatures(MapFeature.ALLOWS_ANY_NULL_QUERIES)
            .createTestSuite());
  }

  @ParameterizedTest
  @MethodSource("hashers")
  void sets(Hasher<Object> hasher) {
    runSets(keys -> FrozenKeySet.<String>from(keys, hasher).asSet());
    runSets(
        keys -> {
          FrozenKeySet<String> set = FrozenKeySet.from(keys, hasher);
          return set.withValuesFrom(set).asSet();
        });
  }

  private static void runSets(Function<List<String>, Set<String>> freeze) {
    var generator =
        new TestStringSetGenerator() {
          @Override
          protected Set<String> create(String[] keys) {
            return freeze.apply(Arrays.asList(keys));
          }
        };
    Conformance.run(
        SetTestSuiteBuilder.using(generator)
            .named("frozen set")
            .withFeatures(FEATURES)
            .withFeatures(CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite());
  }

  @Test
  void lists() {
    var generator =
        new TestStringListGenerator() {
          @Override
          @SuppressWarnings("unchecked")
          protected List<String> create(String[] elements) {
            return (List<String>) new Freezer().freezeTree(Arrays.asList(elements));
          }
        };
    Conformance.run(
        ListTestSuiteBuilder.using(generator)
            .named("frozen list")
            .withFeatures(FEATURES)
            .withFeatures(CollectionFeature.ALLOWS_NULL_VALUES)
            .createTestSuite());
  }
}
