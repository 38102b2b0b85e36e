package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.Internals;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.openjdk.jol.info.GraphLayout;

/** The memory that a container holds, as JOL measures it. */
class FootprintTest {

  @ParameterizedTest
  @EnumSource
  void aNewContainerTakesAtMost64Bytes(Subject subject) {
    long bytes = Support.ownBytes(subject.create());
    assertTrue(bytes > 0 && bytes <= 64, bytes + " bytes");
  }

  @ParameterizedTest
  @EnumSource
  void anEmptiedTableOwnsNoArray(Subject subject) {
    Handle fresh = subject.create();
    fresh.storage().rehash();
    Handle freed = subject.filled(100);
    freed.storage().clearAndFree();
    Handle trimmed = subject.filled(100);
    trimmed.storage().clear();
    assertTrue(trimmed.storage().capacity() >= 100);
    trimmed.storage().shrinkToFit();
    for (Handle handle : List.of(subject.create(), fresh, freed, trimmed)) {
      Storage storage = handle.storage();
      Storage other = Internals.engineOf(subject.create().storage());
      assertEquals(arraysIn(other), arraysIn(other, storage));
      assertEquals(new TableStats(0, 0, 0, 0, 0, storage.stats().bytes()), storage.stats());
      assertEquals(0, storage.capacity());
      assertEquals(0, storage.loadFactor());
      assertEquals(20, handle.fill(0, 20).size());
    }
    assertEquals(0, subject.create().size());
  }

  private static long arraysIn(Object... roots) {
    GraphLayout graph = GraphLayout.parseInstance(roots);
    return graph.getClasses().stream()
        .filter(Class::isArray)
        .mapToLong(graph.getClassCounts()::count)
        .sum();
  }
}
