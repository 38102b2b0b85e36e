package dev.densemap.build;

import dev.densemap.core.flat.FlatTable;
import org.junit.jupiter.api.Test;

/** The methods that are long on purpose, so that their callers stay small enough to inline. */
class InliningTest {
  @Test
  void theFlatEngineGrowsOutOfLine() {
    Bytecode.assertNeverInlined(FlatTable.class, "review");
  }
}
