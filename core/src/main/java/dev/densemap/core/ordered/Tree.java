package dev.densemap.core.ordered;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A search tree of positions, by order keys of one class. It is a treap: each node has a random
 * priority and lies below all higher ones, so the depth is logarithmic whatever the keys are. A
 * node knows its parent, so a removal compares nothing and cannot fail.
 */
final class Tree {
  final Class<?> type;

  /** The tree for the same hash and another class. */
  final @Nullable Tree next;

  private @Nullable Node root;

  /** One key's place in a tree. */
  static final class Node {
    final Object orderKey;
    final int hash;
    final int priority;
    int position;
    @Nullable Node parent;
    @Nullable Node left;
    @Nullable Node right;

    Node(Object orderKey, int hash, int priority, int position) {
      this.orderKey = orderKey;
      this.hash = hash;
      this.priority = priority;
      this.position = position;
    }

    /** Returns how many nodes a search reads to reach this one. */
    int depth() {
      return parent == null ? 1 : parent.depth() + 1;
    }
  }

  Tree(Class<?> type, @Nullable Tree next) {
    this.type = type;
    this.next = next;
  }

  boolean isEmpty() {
    return root == null;
  }

  @SuppressWarnings("unchecked") // Overflow.canOrder has vouched for the class.
  private static int compare(Object orderKey, Node node) {
    return ((Comparable<Object>) orderKey).compareTo(node.orderKey);
  }

  /** Returns the position whose order key compares as 0 with this one, or -1. */
  int descend(Object orderKey) {
    for (Node node = root; node != null; ) {
      int order = compare(orderKey, node);
      if (order == 0) {
        return node.position;
      }
      node = order < 0 ? node.left : node.right;
    }
    return -1;
  }

  /** Returns any position that passes a test, or -1. */
  int scan(IntPredicate isWanted) {
    return scan(root, isWanted);
  }

  private static int scan(@Nullable Node node, IntPredicate isWanted) {
    if (node == null) {
      return -1;
    }
    int found = isWanted.test(node.position) ? node.position : scan(node.left, isWanted);
    return found >= 0 ? found : scan(node.right, isWanted);
  }

  /** Adds a node, unless one compares as 0 with it. It compares before it changes anything. */
  boolean add(Node node) {
    Node parent = null;
    int order = 0;
    for (Node at = root; at != null; at = order < 0 ? at.left : at.right) {
      order = compare(node.orderKey, at);
      if (order == 0) {
        return false;
      }
      parent = at;
    }
    attach(parent, order < 0, node);
    while (node.parent != null && node.priority > node.parent.priority) {
      lift(node, node.parent);
    }
    return true;
  }

  /** Removes a node of this tree or of one after it. */
  void remove(Node node) {
    if (next != null && node.orderKey.getClass() != type) {
      next.remove(node);
      return;
    }
    while (node.left != null && node.right != null) {
      lift(node.left.priority > node.right.priority ? node.left : node.right, node);
    }
    replace(node, node.left != null ? node.left : node.right);
  }

  /** Rotates a child above its parent. */
  private void lift(Node child, Node parent) {
    boolean isLeft = parent.left == child;
    attach(parent, isLeft, isLeft ? child.right : child.left);
    replace(parent, child);
    attach(child, !isLeft, parent);
  }

  private void replace(Node node, @Nullable Node successor) {
    attach(node.parent, node.parent != null && node.parent.left == node, successor);
  }

  private void attach(@Nullable Node parent, boolean onLeft, @Nullable Node child) {
    if (parent == null) {
      root = child;
    } else if (onLeft) {
      parent.left = child;
    } else {
      parent.right = child;
    }
    if (child != null) {
      child.parent = parent;
    }
  }
}
