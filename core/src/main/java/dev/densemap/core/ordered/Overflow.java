package dev.densemap.core.ordered;

import static java.util.Objects.requireNonNull;

import dev.densemap.core.ordered.Tree.Node;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The ordered engine's defence against flooding: search trees for keys that share a hash with many
 * others. It stands in for the index only. The entries stay where they are, so order and positions
 * are unaffected.
 *
 * <p>There is one tree for each hash and class of order key, since only instances of one class are
 * sure to compare. Only a search or an insert calls user code. The trees are written under a lock,
 * because racing writers could tie one into a cycle that a search would follow for ever.
 */
final class Overflow {
  /** Classes that equal no instance of another, so a search never has to cross their trees. */
  private static final Set<Class<?>> CLOSED =
      Set.of(
          String.class, Long.class, Double.class, UUID.class, BigInteger.class, BigDecimal.class);

  private static final ClassValue<Boolean> ORDERABLE =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          return acceptsInCompareTo(type, type);
        }
      };

  private final Map<Integer, Tree> treesByHash = new HashMap<>();

  /** By the key object rather than its position, so that a move allocates nothing. */
  private final IdentityHashMap<@Nullable Object, Node> nodesByKey = new IdentityHashMap<>();

  private final SplittableRandom priorities;

  Overflow(int seed) {
    priorities = new SplittableRandom(seed);
  }

  static boolean canOrder(Object orderKey) {
    return orderKey instanceof Comparable && ORDERABLE.get(orderKey.getClass());
  }

  /**
   * Returns whether a supertype is {@code Comparable} to a plain class that covers the key's. A
   * generic one does not count: a {@code Box<String>} cannot be compared with a {@code Box<Long>}.
   */
  static boolean acceptsInCompareTo(@Nullable Type supertype, Class<?> key) {
    if (supertype instanceof ParameterizedType generic) {
      return generic.getRawType() == Comparable.class
          ? generic.getActualTypeArguments()[0] instanceof Class<?> to && to.isAssignableFrom(key)
          : acceptsInCompareTo(generic.getRawType(), key);
    }
    return supertype instanceof Class<?> type
        && (acceptsInCompareTo(type.getGenericSuperclass(), key)
            || Arrays.stream(type.getGenericInterfaces())
                .anyMatch(parent -> acceptsInCompareTo(parent, key)));
  }

  boolean hasHash(int hash) {
    return treesByHash.containsKey(hash);
  }

  /** Returns the position, among those of one hash, that passes a test, or -1. */
  int find(int hash, @Nullable Object orderKey, IntPredicate isWanted) {
    Tree trees = treesByHash.get(hash);
    int found = -1;
    for (Tree tree = trees; tree != null && found < 0; tree = tree.next) {
      if (orderKey != null && orderKey.getClass() == tree.type) {
        int position = tree.descend(orderKey);
        found = position >= 0 && isWanted.test(position) ? position : -1;
      }
    }
    // A key may equal one of another class, such as a subclass, which no order can locate.
    for (Tree tree = trees; tree != null && found < 0; tree = tree.next) {
      if (orderKey == null || mayEqualAcross(orderKey.getClass(), tree.type)) {
        found = tree.scan(isWanted);
      }
    }
    return found;
  }

  private static boolean mayEqualAcross(Class<?> a, Class<?> b) {
    return a != b
        && (a.isAssignableFrom(b)
            || b.isAssignableFrom(a)
            || !(CLOSED.contains(a) || CLOSED.contains(b)));
  }

  /**
   * Adds a key, unless it compares as 0 with one that is here, or is here itself under the hash
   * that it had before a change. Such a key stays in the index.
   */
  synchronized boolean add(Object key, Object orderKey, int hash, int position) {
    Node node = new Node(orderKey, hash, priorities.nextInt(), position);
    if (nodesByKey.putIfAbsent(key, node) != null) {
      return false;
    }
    boolean added = false;
    try {
      added = treeFor(hash, orderKey.getClass()).add(node);
      return added;
    } finally {
      if (!added) {
        nodesByKey.remove(key);
      }
    }
  }

  private Tree treeFor(int hash, Class<?> type) {
    Tree first = treesByHash.get(hash);
    for (Tree tree = first; tree != null; tree = tree.next) {
      if (tree.type == type) {
        return tree;
      }
    }
    Tree tree = new Tree(type, first);
    treesByHash.put(hash, tree);
    return tree;
  }

  private @Nullable Node nodeAt(@Nullable Object key, int position) {
    Node node = nodesByKey.get(key);
    return node != null && node.position == position ? node : null;
  }

  boolean holds(@Nullable Object key, int position) {
    return nodeAt(key, position) != null;
  }

  /** Removes the key at a position, and returns whether it was here. */
  synchronized boolean remove(@Nullable Object key, int position) {
    Node node = nodeAt(key, position);
    if (node == null) {
      return false;
    }
    Integer boxedHash = node.hash;
    nodesByKey.remove(key);
    Tree tree = requireNonNull(treesByHash.get(boxedHash));
    tree.remove(node);
    while (tree != null && tree.isEmpty()) {
      tree = tree.next;
    }
    if (tree == null) {
      treesByHash.remove(boxedHash);
    }
    return true;
  }

  /** Notes an entry's move, if its key is here. */
  void follow(@Nullable Object key, int from, int to) {
    Node node = nodeAt(key, from);
    if (node != null) {
      node.position = to;
    }
  }

  boolean isEmpty() {
    return nodesByKey.isEmpty();
  }

  /** Returns the comparisons that a search makes for a key that is here. */
  int depthOf(@Nullable Object key) {
    return requireNonNull(nodesByKey.get(key)).depth();
  }

  /** Estimates the heap taken: 56 bytes for a key, and 80 for a hash. */
  long bytes() {
    return 56L * nodesByKey.size() + 80L * treesByHash.size();
  }
}
