package dev.densemap.contract;

import dev.densemap.suite.Conformance;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Guava's conformance suites, on every container and in every mode of its engine. */
class GuavaSuitesTest {
  @ParameterizedTest
  @MethodSource(Mode.ALL)
  void eachModeIsWhatItsNameSays(Subject subject, Mode mode) {
    mode.assertReached(mode.filled(subject, 3));
  }

  @ParameterizedTest
  @MethodSource(Mode.ALL)
  @Tag("slow")
  void conforms(Subject subject, Mode mode) {
    Conformance.run(Conformance.suite(subject, mode));
  }
}
