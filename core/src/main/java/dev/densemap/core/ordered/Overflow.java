package dev.densemap.core.ordered;

import dev.densemap.Lookup;
import dev.densemap.core.Table;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The ordered engine's defence against flooding: search trees for keys that share a hash with many
 * others. It stands in for the index only. The entries stay where they are, so order and positions
 * are unaffected.
 *
 * <p>There is one tree for each hash and class of order key, since only instances of one class are
 * sure to compare. {@code TreeMap} compares before it links or unlinks, so a {@code compareTo} that
 * throws changes nothing. The trees are written under a lock, because racing writers could tie one
 * into a cycle that a search would follow for ever.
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
  private @Nullable Node[] nodesByPosition = new Node[0];

  /** The keys of one hash and class, linked to the next tree of that hash. */
  private static final class Tree {
    final Class<?> type;
    final TreeMap<Object, Node> nodes = new TreeMap<>();
    @Nullable Tree next;

    Tree(Class<?> type) {
      this.type = type;
    }
  }

  private static final class Node {
    final Object orderKey;
    final Tree tree;
    int position;

    Node(Object orderKey, Tree tree) {
      this.orderKey = orderKey;
      this.tree = tree;
    }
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

  int find(IndexedEntries<?, ?> table, Object key, int hash) {
    Tree trees = treesByHash.get(hash);
    return trees == null
        ? -1
        : find(trees, table.hasher().orderKey(key), position -> table.isKeyAt(position, key));
  }

  <Q extends @Nullable Object, K extends @Nullable Object> int find(
      Entries<K, ?> table, Q probe, int hash, Lookup<? super Q, ? super K> lookup) {
    Tree trees = treesByHash.get(hash);
    return trees == null
        ? -1
        : find(
            trees,
            lookup.orderKey(probe),
            position -> lookup.matches(probe, table.keyAt(position)));
  }

  private static int find(Tree trees, @Nullable Object orderKey, IntPredicate isWanted) {
    int found = -1;
    for (Tree tree = trees; tree != null && found < 0; tree = tree.next) {
      if (orderKey != null && orderKey.getClass() == tree.type) {
        found = descend(tree, orderKey, isWanted);
      }
    }
    // A key may equal one of another class, such as a subclass, which no order can locate.
    for (Tree tree = trees; tree != null && found < 0; tree = tree.next) {
      if (orderKey == null || mayEqualAcross(orderKey.getClass(), tree.type)) {
        found = scan(tree, isWanted);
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

  private static int descend(Tree tree, Object orderKey, IntPredicate isWanted) {
    Node node = tree.nodes.get(orderKey);
    return (node != null && isWanted.test(node.position)) ? node.position : -1;
  }

  private static int scan(Tree tree, IntPredicate isWanted) {
    for (Node node : tree.nodes.values()) {
      if (isWanted.test(node.position)) {
        return node.position;
      }
    }
    return -1;
  }

  /** Adds a key, unless it compares as 0 with one that is here. Such a key stays in the index. */
  synchronized boolean add(Object orderKey, int hash, int position, int places) {
    coverPositions(places);
    Tree first = treesByHash.get(hash);
    Tree tree = first;
    while (tree != null && tree.type != orderKey.getClass()) {
      tree = tree.next;
    }
    if (tree == null) {
      tree = new Tree(orderKey.getClass());
      tree.next = first;
      treesByHash.put(hash, tree);
    }
    Node node = new Node(orderKey, tree);
    if (tree.nodes.putIfAbsent(orderKey, node) != null) {
      return false;
    }
    place(node, position);
    return true;
  }

  boolean holds(int position) {
    return position < nodesByPosition.length && nodesByPosition[position] != null;
  }

  synchronized void remove(int position, int hash) {
    Node node = nodeAt(position);
    TreeMap<Object, Node> nodes = node.tree.nodes;
    // Returning null unlinks the node. If the search misses, the key changed while it was stored.
    int before = nodes.size();
    nodes.computeIfPresent(node.orderKey, (key, found) -> found == node ? null : found);
    if (nodes.size() == before) {
      nodes.values().remove(node);
    }
    nodesByPosition[position] = null;
    Tree tree = treesByHash.get(hash);
    while (tree != null && tree.nodes.isEmpty()) {
      tree = tree.next;
    }
    if (tree == null) {
      treesByHash.remove(hash);
    }
  }

  void move(int from, int to, int places) {
    coverPositions(places);
    Node node = nodeAt(from);
    nodesByPosition[from] = null;
    place(node, to);
  }

  /** Follows the entries to where their compaction is about to put them. */
  void compact(Entries<?, ?> entries) {
    int to = 0;
    for (int from = entries.first(); from >= 0; from = entries.after(from), to++) {
      if (holds(from)) {
        move(from, to, 0);
      }
    }
  }

  boolean isEmpty() {
    return treesByHash.isEmpty();
  }

  /** Estimates the comparisons that a search for the key at a position makes. */
  int depthAt(int position) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(nodeAt(position).tree.nodes.size());
  }

  /** Estimates the heap taken: 72 bytes of nodes for a key, and 140 of bookkeeping for a hash. */
  long bytes() {
    long keys = Arrays.stream(nodesByPosition).filter(node -> node != null).count();
    return Table.arrayBytes(nodesByPosition.length, 4) + 72 * keys + 140L * treesByHash.size();
  }

  private void coverPositions(int places) {
    if (nodesByPosition.length < places) {
      nodesByPosition = Arrays.copyOf(nodesByPosition, places);
    }
  }

  private void place(Node node, int position) {
    node.position = position;
    nodesByPosition[position] = node;
  }

  @SuppressWarnings("NullAway") // Callers have asked holds().
  private Node nodeAt(int position) {
    return nodesByPosition[position];
  }
}
