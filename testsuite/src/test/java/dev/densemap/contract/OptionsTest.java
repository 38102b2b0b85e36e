package dev.densemap.contract;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.testing.EqualsTester;
import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Options are values, checked when they are set. */
class OptionsTest {

  @Test
  void optionsAreEqualIfEachSettingIs() {
    Options<Object> defaults = Options.defaults();
    new EqualsTester()
        .addEqualityGroup(defaults, defaults.inlineItems(1).inlineItems(defaults.inlineItems()))
        .addEqualityGroup(defaults.expectedSize(1), defaults.expectedSize(1))
        .addEqualityGroup(defaults.maxLoadFactor(0.9f), defaults.maxLoadFactor(7))
        .addEqualityGroup(defaults.hasher(Hasher.identity()), defaults.hasher(Hasher.identity()))
        .addEqualityGroup(defaults.seed(0), defaults.seed(0))
        .addEqualityGroup(defaults.seed(1))
        .addEqualityGroup(defaults.inlineItems(256), defaults.inlineItems(256))
        .addEqualityGroup(defaults.shrinkWhenSparse(true), defaults.shrinkWhenSparse(true))
        .testEquals();
    assertTrue(defaults.hasher(Hasher.identity()).toString().contains("Hasher.identity()"));
  }

  @Test
  void aBadSettingIsNamed() {
    Options<Object> defaults = Options.defaults();
    fails(IllegalArgumentException.class, () -> defaults.expectedSize(-1), "-1");
    fails(IllegalArgumentException.class, () -> defaults.inlineItems(-1), "-1", "256");
    fails(IllegalArgumentException.class, () -> defaults.inlineItems(257), "257", "256");
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void inlineItemsPutsOffTheIndex(Subject subject) {
    for (int limit : new int[] {0, 1, 8, 16, 30, 256}) {
      Handle handle = subject.create(Options.defaults().inlineItems(limit)).fill(0, limit);
      assertFalse(OrderedInternals.hasIndex(handle.check().storage()));
      assertTrue(OrderedInternals.hasIndex(handle.fill(limit, limit + 1).storage()));
    }
  }
}
