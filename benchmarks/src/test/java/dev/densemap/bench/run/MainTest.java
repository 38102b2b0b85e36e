package dev.densemap.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  private static List<Section> plan(String arguments) {
    return Main.plan(arguments.split(" ", -1), new HashMap<>());
  }

  @Test
  void workloadsAndTablesNarrowThePlan() {
    List<Section> plan = plan("full --workloads miss --tables Agrona");
    assertEquals(List.of("primitives"), plan.stream().map(Section::name).toList());
    assertEquals(List.of("miss"), plan.get(0).workloads());
    assertEquals(List.of("Agrona"), plan.get(0).tables());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "slow", "full --tables", "full --tables Nope", "quick --what x"})
  void badArgumentsAreRefused(String arguments) {
    assertThrows(IllegalArgumentException.class, () -> plan(arguments));
  }
}
