package dev.densemap.build;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Lookup;
import dev.densemap.core.Internals;
import dev.densemap.core.flat.FlatTable;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import dev.densemap.suite.Subject;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.Opcodes;

/** The shapes that hot methods have for the sake of the JIT, which a tidy change would undo. */
class InliningTest {
  private static Class<?> engine(String name) {
    return Class.forName(OrderedTable.class.getModule(), "dev.densemap.core.ordered." + name);
  }

  @Test
  void theOrderedEngineSearchesAndGrowsOutOfLine() {
    Bytecode.assertNeverInlined(engine("Search"), "search");
    Bytecode.assertNeverInlined(engine("Rebuilder"), "makeRoom");
    assertTrue(Throwable.class.isAssignableFrom(engine("OrderedTable$OutOfLine")));
  }

  @Test
  void theOrderedEnginesFirstTryIsInlined() {
    for (String method : new String[] {"get", "find", "findEqual", "hash", "locate"}) {
      Bytecode.assertInlinedWhenHot(OrderedTable.class, method);
    }
    Bytecode.assertInlinedWhenHot(engine("Search"), "candidate");
    for (String method : new String[] {"put", "add", "append", "remove"}) {
      Bytecode.assertInlinedWhenHot(OrderedTable.class, method);
    }
  }

  @Test
  void theFlatEngineGrowsOutOfLine() {
    Bytecode.assertNeverInlined(FlatTable.class, "insertSlow");
  }

  /** The JIT unrolls a loop that counts in an int. */
  @Test
  void theFlatEnginesProbesAreInlinedAndNotUnrolled() {
    for (Subject subject : Subject.flat().toList()) {
      Class<?> engine = Internals.engineOf(subject.filled(1).storage()).getClass();
      for (String method : new String[] {"find", "claim", "isSeenAtHome"}) {
        Bytecode.assertInlinedWhenHot(engine, method);
        assertFalse(Bytecode.opcodesOf(engine, method).contains(Opcodes.IINC), method);
      }
    }
  }

  @Test
  void aLoopOverCharactersStepsThroughAMask() {
    Class<?> chars = Lookup.chars().getClass();
    assertFalse(Bytecode.opcodesOf(chars, "spells").contains(Opcodes.IINC));
    assertTrue(Bytecode.opcodesOf(chars, "after").contains(Opcodes.IAND));
    Bytecode.assertInlinedWhenCold(chars, "after");
  }

  /** The JIT does not take an enum's own final field for a constant. */
  @Test
  void aConstantKindOfValuesFoldsToAConstantShift() {
    assertFalse(Bytecode.opcodesOf(ValueKind.class, "shift").contains(Opcodes.GETFIELD));
    Bytecode.assertInlinedWhenCold(ValueKind.class, "shift");
  }
}
