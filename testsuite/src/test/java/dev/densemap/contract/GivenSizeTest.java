package dev.densemap.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.core.Internals;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.suite.Meter;
import dev.densemap.suite.Metered;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A size that the user gave is a floor for a table's capacity. A peak that it reached is none. */
class GivenSizeTest {
  private static final Options<Object> SHRINKING = Options.defaults().shrinkWhenSparse(true);
  private static final List<Consumer<Storage>> RELEASES =
      List.of(Storage::shrinkToFit, Storage::clearAndFree);

  /** Returns the capacity that is left once a table has grown and lost all its keys but one. */
  private static int capacityAfterDraining(Handle handle) {
    handle.fill(0, 3000);
    for (int key = 1; key < 3000; key++) {
      handle.remove(key);
    }
    return handle.check().storage().capacity();
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aCallThatGivesMemoryBackNeverTakesMore(Subject subject) {
    List<Supplier<Handle>> makers =
        List.of(
            subject::create,
            () -> subject.sized(8),
            () -> subject.sized(1000),
            () -> subject.create(SHRINKING),
            () -> subject.create(Options.defaults().inlineItems(0).maxLoadFactor(0.9f)));
    for (Supplier<Handle> maker : makers) {
      for (Consumer<Storage> release : RELEASES) {
        for (int size : new int[] {0, 1, 4, 16, 17, 100}) {
          Handle handle = maker.get().fill(0, size);
          long before = Support.ownBytes(handle);
          release.accept(handle.storage());
          assertTrue(Support.ownBytes(handle) <= before, makers.indexOf(maker) + " of " + size);
          assertEquals(handle.size(), handle.storage().capacity());
        }
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void removalsShrinkNoFurtherThanTheLargestSizeGiven(Subject subject) {
    Handle expected = subject.create(SHRINKING.expectedSize(500));
    expected.add(1);
    expected.remove(1);
    assertEquals(500, expected.storage().capacity());
    assertEquals(500, capacityAfterDraining(expected));

    Handle reserved = subject.create(SHRINKING.expectedSize(100)).fill(0, 1000);
    reserved.storage().reserve(700);
    reserved.storage().reserve(200);
    reserved.storage().clear();
    assertEquals(700, capacityAfterDraining(reserved));
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aCopyHasNoFloorAndNorHasATableThatGaveItsMemoryBack(Subject subject) throws Exception {
    Handle original = subject.create(SHRINKING.expectedSize(500)).fill(0, 400);
    assertTrue(capacityAfterDraining(original.copy()) <= 16);
    assertTrue(capacityAfterDraining(subject.wrap(Support.reserialize(original.storage()))) <= 16);
    for (Consumer<Storage> release : RELEASES) {
      Handle handle = subject.create(SHRINKING.expectedSize(500)).fill(0, 400);
      release.accept(handle.storage());
      assertTrue(capacityAfterDraining(handle) <= 16);
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void clearingKeepsTheArraysThatWereAskedFor(Subject subject) {
    for (Handle handle :
        List.of(subject.sized(5000), subject.create(SHRINKING.expectedSize(5000)))) {
      List<Object> arrays = Internals.arrays(handle.fill(0, 1).storage());
      for (int round = 0; round < 4; round++) {
        handle.fill(0, round % 2 == 0 ? 5000 : 10).storage().clear();
        assertEquals(arrays, Internals.arrays(handle.storage()));
      }
    }
  }

  /** As a {@code Long}, up to twelve points of a grid share a hash code, which floods the table. */
  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  @Metered
  void aSmallGridCostsLittleInATableThatWasOnceLarge(Subject subject) {
    Handle handle = subject.filled(300_000);
    handle.storage().clear();
    List<Object> arrays = Internals.arrays(handle.storage());
    IntConsumer round =
        corner -> {
          for (long point = 0; point < 144; point++) {
            handle.add((corner + point / 12) << 32 | point % 12);
          }
          assertTrue(OrderedInternals.isFlooded(handle.storage()) || corner % 16 != 0);
          handle.storage().clear();
        };
    round.accept(0);
    Runnable rounds = () -> IntStream.range(0, 100).forEach(round);
    long bytes = Support.bytesAllocatedBy(() -> Meter.assertAtMost(100 * 144 * 200, rounds));
    assertTrue(bytes < 100 * 144 * 400, bytes + " bytes");
    assertEquals(arrays, Internals.arrays(handle.storage()));
  }
}
