package dev.densemap.dict;

import dev.densemap.Mapping;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One call of {@link Freezer#freezeTree}. It keeps a stack of its own, so none can overflow. */
final class TreeFreezer {
  /** As deep as Jackson reads by default. The result's equals and toString do recurse. */
  private static final int MAX_DEPTH = 1000;

  /**
   * A part with this many values below it is frozen only once, however often it occurs, as it can
   * through YAML's aliases. Freezing each occurrence could take exponential time.
   */
  private static final int WORTH_REMEMBERING = 256;

  private final Function<MapSnapshot<?>, FrozenKeySet<?>> keysOf;
  private @Nullable IdentityHashMap<Object, Object> done;
  private long visited;

  /** A map, or with no keys a list, whose values are being replaced by frozen ones in turn. */
  private static final class Open {
    final @Nullable Open parent;
    final Object source;
    final @Nullable FrozenKeySet<?> keys;
    final @Nullable Object[] values;
    final long visitedBefore;
    int next;

    Open(
        @Nullable Open parent,
        Object source,
        @Nullable FrozenKeySet<?> keys,
        @Nullable Object[] values,
        long visitedBefore) {
      this.parent = parent;
      this.source = source;
      this.keys = keys;
      this.values = values;
      this.visitedBefore = visitedBefore;
    }
  }

  TreeFreezer(Function<MapSnapshot<?>, FrozenKeySet<?>> keysOf) {
    this.keysOf = keysOf;
  }

  @Nullable Object freeze(@Nullable Object root) {
    if (root == null || !isBranch(root)) {
      return root;
    }
    Open top = open(root, null);
    while (true) {
      if (top.next < top.values.length) {
        Object value = top.values[top.next];
        visited++;
        if (value == null || !isBranch(value)) {
          top.next++;
        } else if (done != null && done.containsKey(value)) {
          top.values[top.next++] = done.get(value);
        } else {
          top = open(value, top);
        }
      } else {
        Object frozen = close(top);
        top = top.parent;
        if (top == null) {
          return frozen;
        }
        top.values[top.next++] = frozen;
      }
    }
  }

  /** The tests for classes come first: one for an interface is slow when it fails. */
  private static boolean isBranch(Object value) {
    return !(value instanceof String || value instanceof Number || value instanceof FrozenList)
        && (value instanceof Map || value instanceof List || value instanceof Mapping);
  }

  private Open open(Object branch, @Nullable Open parent) {
    int depth = 1;
    for (Open above = parent; above != null; above = above.parent, depth++) {
      if (above.source == branch) {
        throw new IllegalArgumentException(
            "the tree has a cycle: a " + branch.getClass().getName() + " contains itself");
      }
    }
    if (depth > MAX_DEPTH) {
      throw new IllegalArgumentException(
          "the tree's nesting depth reaches " + depth + "; it must be at most " + MAX_DEPTH);
    }
    if (!(branch instanceof Map) && branch instanceof List<?> list) {
      @Nullable Object[] elements =
          list.toArray(); // It may be the list's own, or of a narrow type.
      return new Open(
          parent, branch, null, Arrays.copyOf(elements, elements.length, Object[].class), visited);
    }
    MapSnapshot<?> entries =
        new MapSnapshot<>(branch instanceof Map<?, ?> map ? map : ((Mapping<?, ?>) branch).asMap());
    return new Open(parent, branch, keysOf.apply(entries), entries.values, visited);
  }

  private Object close(Open part) {
    Object frozen;
    if (part.keys != null) {
      frozen = new FrozenMap<>(part.keys, part.values);
    } else {
      frozen = part.values.length == 0 ? FrozenList.EMPTY : new FrozenList(part.values);
    }
    if (visited - part.visitedBefore >= WORTH_REMEMBERING && part.parent != null) {
      if (done == null) {
        done = new IdentityHashMap<>();
      }
      done.put(part.source, frozen);
    }
    return frozen;
  }
}
