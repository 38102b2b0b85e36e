package dev.densemap.suite;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.flat.FlatInternals;
import dev.densemap.core.ordered.OrderedInternals;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support.Hashing;
import dev.densemap.util.DenseHashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** The states of an engine that take different code, each reached with a handful of keys. */
public enum Mode {
  /** As a constructor leaves it: blank while empty, and then in the smallest arrays. */
  DEFAULT,
  /** No index, and tombstones between the keys. */
  TAGS_TOMBSTONED,
  /** No index, and the keys lie beyond the positions that have tags. */
  SCANNED,
  INDEXED,
  INDEXED_TOMBSTONED,
  /** One hash for keys that cannot be ordered. */
  COLLIDING,
  /** One hash for keys that are in a tree. */
  FLOODED,
  CUSTOM_HASHER,
  /** In the ring that keeps access order, which a swap hands to a map that does not reorder. */
  RING,
  /** A fixed seed, under which a flat table scatters its keys from the start. */
  SEEDED,
  /** Far more slots than keys, so an index is emptied key by key and iteration starts in a gap. */
  SPARSE,
  /** Trimmed at the highest load factor. */
  DENSE;

  /** The source of each subject with each of its modes, for a parameterized test. */
  public static final String ALL = "dev.densemap.suite.Mode#all";

  /** The same for the maps alone. */
  public static final String MAPS = "dev.densemap.suite.Mode#maps";

  private static final long JUNK = 1_000_000;

  public static Stream<Arguments> all() {
    return Stream.of(Subject.values()).flatMap(Mode::pairs);
  }

  public static Stream<Arguments> maps() {
    return Subject.maps().flatMap(Mode::pairs);
  }

  private static Stream<Arguments> pairs(Subject subject) {
    return of(subject).stream().map(mode -> Arguments.of(subject, mode));
  }

  /** Returns the modes that a container's engine has. */
  public static List<Mode> of(Subject subject) {
    return subject.isOrdered()
        ? Stream.of(values())
            .filter(mode -> mode != SEEDED)
            .filter(mode -> mode != RING || subject == Subject.DENSE_HASH_MAP)
            .toList()
        : List.of(DEFAULT, SEEDED, SPARSE, DENSE);
  }

  private Options<Object> options() {
    Options<Object> indexed = Options.defaults().inlineItems(0);
    return switch (this) {
      case DEFAULT, RING -> Options.defaults();
      case TAGS_TOMBSTONED -> Options.defaults().inlineItems(16).expectedSize(16);
      case SCANNED -> Options.defaults().inlineItems(256).expectedSize(32);
      case INDEXED -> indexed;
      case INDEXED_TOMBSTONED -> indexed.expectedSize(32);
      case COLLIDING -> indexed.hasher(Hashing.COLLIDING);
      case FLOODED -> indexed.expectedSize(32).hasher(Hashing.FLOODING);
      case CUSTOM_HASHER -> indexed.hasher(Hashing.SCRAMBLED);
      case SEEDED -> Options.defaults().seed(1);
      case SPARSE -> Options.defaults().expectedSize(128);
      case DENSE -> indexed.maxLoadFactor(0.9f);
    };
  }

  /** Returns a container in this mode of the keys from 0 up to the count. */
  public Handle filled(Subject subject, int count) {
    Object[] numbers = Stream.iterate(0, n -> n + 1).limit(count).toArray();
    return build(subject, numbers, (handle, number) -> handle.add((Integer) number));
  }

  /** Adds the elements among junk keys, which then go and leave tombstones or a crowded index. */
  public Handle build(Subject subject, Object[] elements, BiConsumer<Handle, Object> add) {
    Handle handle = subject.create(options());
    int before = this == SCANNED ? 18 : this == FLOODED || this == SPARSE ? 10 : 0;
    int between = this == TAGS_TOMBSTONED || this == RING ? 2 : this == INDEXED_TOMBSTONED ? 3 : 0;
    int junk = 0;
    if (this == RING) {
      DenseHashMap<Object, Object> accessed = new DenseHashMap<>(options(), true);
      accessed.put(JUNK + junk++, "");
      accessed.swap((DenseHashMap<Object, Object>) handle.map());
    }
    while (junk < before) {
      handle.add(JUNK + junk++);
    }
    for (Object element : elements) {
      for (int i = 0; i < between; i++) {
        handle.add(JUNK + junk++);
      }
      add.accept(handle, element);
    }
    while (junk > 0) {
      handle.remove(JUNK + --junk);
    }
    if (this == DENSE) {
      handle.storage().shrinkToFit();
    }
    return handle;
  }

  /** Fails unless a container that {@link #build} gave three keys is what this mode's name says. */
  public void assertReached(Handle handle) {
    TableStats stats = handle.storage().stats();
    boolean ordered = handle.subject().isOrdered();
    boolean indexed = ordered && OrderedInternals.hasIndex(handle.storage());
    boolean flooded = ordered && OrderedInternals.isFlooded(handle.storage());
    boolean reached =
        switch (this) {
          case DEFAULT ->
              ordered
                  ? !indexed && stats.tombstones() == 0
                  : FlatInternals.isPlain(handle.storage());
          case TAGS_TOMBSTONED -> !indexed && stats.tombstones() >= 4;
          case SCANNED -> !indexed && stats.tombstones() > 16;
          case INDEXED, CUSTOM_HASHER -> indexed && stats.tombstones() == 0;
          case INDEXED_TOMBSTONED -> indexed && stats.tombstones() >= 6;
          case COLLIDING -> indexed && !flooded && stats.longestProbe() > 1;
          case FLOODED -> flooded;
          case RING -> OrderedInternals.hasRing(handle.storage()) && stats.tombstones() >= 6;
          case SEEDED -> !FlatInternals.isPlain(handle.storage());
          case SPARSE -> stats.bucketCount() > 64 * stats.size() && indexed == ordered;
          case DENSE -> indexed == ordered && handle.storage().loadFactor() > 0.5;
        };
    assertTrue(reached, this + " has " + stats);
  }
}
