package dev.densemap.core.ordered;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.core.ordered.Tree.Node;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The treap stays a search tree by its keys and a heap by its priorities. */
class TreeTest {
  @Test
  void randomChangesKeepBothOrders() {
    Random random = new Random(1);
    Tree tree = new Tree(Integer.class, null);
    Map<Integer, Node> nodes = new HashMap<>();
    for (int round = 0; round < 1500; round++) {
      int key = random.nextInt(60);
      Node node = new Node(key, 0, random.nextInt(), key);
      Node present = nodes.putIfAbsent(key, node);
      assertEquals(present == null, tree.add(node));
      if (present != null) {
        tree.remove(nodes.remove(key));
      }
      assertEquals(present == null ? key : -1, tree.descend(key));
      assertEquals(tree.descend(key), tree.scan(position -> position == key));
      nodes.values().forEach(each -> checkLinks(tree, each));
    }
    assertFalse(tree.isEmpty());
    nodes.values().forEach(tree::remove);
    assertTrue(tree.isEmpty());
  }

  private static void checkLinks(Tree tree, Node node) {
    assertEquals(node.position, tree.descend(node.orderKey));
    Node parent = node.parent;
    assertEquals(parent == null ? 1 : parent.depth() + 1, node.depth());
    if (parent != null) {
      assertTrue(parent.priority >= node.priority);
      assertSame(node, node.position < parent.position ? parent.left : parent.right);
    }
  }
}
