package dev.densemap.core.hooks;

import static dev.densemap.suite.Support.fails;

import java.util.List;
import org.junit.jupiter.api.Test;

/** The tests under integrations have Kotlin. Here a Runnable stands for its functions. */
class KotlinGuardTest {
  @Test
  void aFunctionIsRefusedOnlyWhereNoKeyIsOne() {
    Runnable function = () -> {};
    KotlinGuard.checkCounted(function, List.of(1));
    KotlinGuard.checkHolds(Runnable.class, List.of());
    KotlinGuard.checkHolds(Runnable.class, List.of(1, function));
    fails(
        IllegalArgumentException.class,
        () -> KotlinGuard.checkHolds(Runnable.class, List.of(1)),
        "asSequence");
  }
}
