package dev.densemap.build;

import dev.densemap.core.flat.FlatTable;
import dev.densemap.core.ordered.IndexedEntries;
import dev.densemap.core.ordered.SizedEntries;
import org.junit.jupiter.api.Test;

/** The methods that are long on purpose, so that their callers stay small enough to inline. */
class InliningTest {
  @Test
  void theOrderedEngineSearchesAndGrowsOutOfLine() {
    Bytecode.assertNeverInlined(IndexedEntries.class, "search");
    Bytecode.assertNeverInlined(SizedEntries.class, "makeRoom");
  }

  @Test
  void theOrderedEnginesFirstTryIsInlined() {
    for (String method : new String[] {"get", "find", "findEqual", "hash", "candidate"}) {
      Bytecode.assertInlinedWhenHot(IndexedEntries.class, method);
    }
  }

  @Test
  void theFlatEngineGrowsOutOfLine() {
    Bytecode.assertNeverInlined(FlatTable.class, "review");
  }
}
