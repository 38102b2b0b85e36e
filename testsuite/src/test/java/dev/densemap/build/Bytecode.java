package dev.densemap.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Holds methods on the right side of HotSpot's inlining limits, which count bytes of bytecode. */
public final class Bytecode {
  /** {@code FreqInlineSize}: a hot callee of up to this many bytes is inlined. */
  private static final int HOT_LIMIT = 325;

  /** {@code MaxInlineSize}: a callee of up to this many bytes is inlined even if it is not hot. */
  private static final int COLD_LIMIT = 35;

  private Bytecode() {}

  /** Fails unless the one method of this name is too long to be inlined. */
  public static void assertNeverInlined(Class<?> owner, String method) {
    List<CodeSizeEvaluator> sizes = sizesOf(owner, method);
    assertEquals(1, sizes.size(), "methods named " + method);
    int size = sizes.get(0).getMinSize();
    assertTrue(size > HOT_LIMIT, method + " has " + size + " bytes; it must pass " + HOT_LIMIT);
  }

  /** Fails unless each method of this name is short enough to be inlined where it is hot. */
  public static void assertInlinedWhenHot(Class<?> owner, String method) {
    assertAtMost(HOT_LIMIT, owner, method);
  }

  /** Fails unless each method of this name is short enough to be inlined where it is rarely run. */
  public static void assertInlinedWhenCold(Class<?> owner, String method) {
    assertAtMost(COLD_LIMIT, owner, method);
  }

  private static void assertAtMost(int limit, Class<?> owner, String method) {
    for (CodeSizeEvaluator size : sizesOf(owner, method)) {
      assertTrue(
          size.getMinSize() <= limit,
          method + " has " + size.getMinSize() + " bytes; it may have " + limit);
    }
  }

  /** Returns the opcodes in the methods of this name. */
  public static Set<Integer> opcodesOf(Class<?> owner, String method) {
    return methodsOf(owner, method).stream()
        .flatMap(found -> Stream.of(found.instructions.toArray()))
        .map(AbstractInsnNode::getOpcode)
        .collect(Collectors.toSet());
  }

  private static List<CodeSizeEvaluator> sizesOf(Class<?> owner, String name) {
    List<CodeSizeEvaluator> sizes = new ArrayList<>();
    for (MethodNode method : methodsOf(owner, name)) {
      CodeSizeEvaluator size = new CodeSizeEvaluator(null);
      method.accept(size);
      sizes.add(size);
    }
    return sizes;
  }

  private static List<MethodNode> methodsOf(Class<?> owner, String name) {
    ClassNode parsed = new ClassNode();
    try (InputStream in =
        owner.getResourceAsStream("/" + owner.getName().replace('.', '/') + ".class")) {
      new ClassReader(in).accept(parsed, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    List<MethodNode> named =
        parsed.methods.stream().filter(each -> each.name.equals(name)).toList();
    assertFalse(named.isEmpty(), owner + " has no method " + name);
    return named;
  }
}
