package dev.densemap.build;

import dev.densemap.core.flat.FlatTable;
import dev.densemap.core.ordered.SizedEntries;
import org.junit.jupiter.api.Test;

/** The methods that are long on purpose, so that their callers stay small enough to inline. */
class InliningTest {
  @Test
  void theOrderedEngineGrowsOutOfLine() {
    Bytecode.assertNeverInlined(SizedEntries.class, "makeRoom");
  }

  @Test
  void theFlatEngineGrowsOutOfLine() {
    Bytecode.assertNeverInlined(FlatTable.class, "insert");
  }
}
