package dev.densemap.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.ref.Reference;
import java.util.function.Supplier;

/**
 * Sizes from the collector, for what is too large to walk or is shared with a library's statics.
 */
final class Heap {
  static {
    // The first reading loads classes, which would count towards the first size.
    long unused = live();
  }

  private Heap() {}

  /** Returns by how many bytes the live heap grows while it holds what is made. */
  static long retainedBy(Supplier<?> maker) {
    long before = live();
    Object made = maker.get();
    try {
      return live() - before;
    } finally {
      Reference.reachabilityFence(made);
    }
  }

  /** The second collection takes what the first one's cleaners let go. */
  private static long live() {
    System.gc();
    System.gc();
    return ManagementFactory.getMemoryPoolMXBeans().stream()
        .filter(pool -> pool.getType() == MemoryType.HEAP)
        .mapToLong(pool -> pool.getCollectionUsage().getUsed())
        .sum();
  }
}
