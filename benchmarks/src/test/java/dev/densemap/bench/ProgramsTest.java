package dev.densemap.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;

import dev.densemap.util.DenseHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Renaming the JDK's four classes in a real library gives a program that behaves the same. */
class ProgramsTest {
  private static final Programs PUBLISHED = new Programs("HashMap");
  private static final Programs RENAMED = new Programs("Densemap");

  static List<Cell> cells() {
    return Programs.CELLS;
  }

  @ParameterizedTest
  @MethodSource("cells")
  void theOutputIsTheSame(Cell cell) throws Exception {
    assertEquals(
        PUBLISHED.prepare(cell).work().getAsLong(), RENAMED.prepare(cell).work().getAsLong());
  }

  @Test
  void theLibraryReallyRunsOnOurTables() throws Exception {
    Cell yaml = Cell.of("SnakeYAML");
    assertInstanceOf(LinkedHashMap.class, PUBLISHED.load(yaml).run().retained());
    assertInstanceOf(DenseHashMap.class, RENAMED.load(yaml).run().retained());
  }
}
