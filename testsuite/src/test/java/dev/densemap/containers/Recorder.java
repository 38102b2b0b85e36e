package dev.densemap.containers;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;

/** Makes subclasses that override all they can, and note each call before passing it up. */
final class Recorder {
  private static final ThreadLocal<Set<String>> CALLS = ThreadLocal.withInitial(TreeSet::new);
  private static final Map<Class<?>, Class<?>> SUBCLASSES = new ConcurrentHashMap<>();

  private Recorder() {}

  /** The overrides call this. */
  static void note(String signature) {
    CALLS.get().add(signature);
  }

  /** Returns the overrides that have run since this was last called. */
  static Set<String> drain() {
    Set<String> calls = CALLS.get();
    CALLS.remove();
    return calls;
  }

  static String signature(Method method) {
    return method.getName()
        + Arrays.stream(method.getParameterTypes()).map(Class::getSimpleName).toList();
  }

  /** Returns what a subclass can override, each method with its narrowest return type. */
  static Map<String, Method> overridable(Class<?> type) {
    Stream<Method> declared =
        Stream.<Class<?>>iterate(type, c -> c != Object.class, Class::getSuperclass)
            .flatMap(c -> Stream.of(c.getDeclaredMethods()));
    Map<String, Method> methods = new TreeMap<>();
    Stream.concat(declared, Stream.of(type.getMethods()))
        .filter(m -> (m.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
        .filter(m -> (m.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0)
        .forEach(m -> methods.merge(signature(m), m, Recorder::narrower));
    return methods;
  }

  private static Method narrower(Method a, Method b) {
    return b.getReturnType().isAssignableFrom(a.getReturnType()) ? a : b;
  }

  /** Returns a subclass of the base that records the methods which the JDK's class has. */
  static Class<?> subclass(Class<?> base, Class<?> jdk) {
    return SUBCLASSES.computeIfAbsent(base, unused -> define(base, overridable(jdk).keySet()));
  }

  private static Class<?> define(Class<?> base, Set<String> signatures) {
    String parent = Type.getInternalName(base);
    String name = Type.getInternalName(Recorder.class) + "Of" + base.getSimpleName();
    ClassWriter out = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    out.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, name, null, parent, null);
    for (Constructor<?> constructor : base.getConstructors()) {
      passUp(out, parent, "<init>", Type.getConstructorDescriptor(constructor), List.of());
    }
    Map<String, Method> methods = overridable(base);
    for (String signature : signatures) {
      Method method = methods.get(signature);
      if (method == null) {
        throw new AssertionError(base + " lacks " + signature);
      }
      passUp(out, parent, method.getName(), Type.getMethodDescriptor(method), List.of(signature));
    }
    try {
      return MethodHandles.lookup().defineClass(out.toByteArray());
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private static void passUp(
      ClassWriter out, String parent, String name, String descriptor, List<String> notes) {
    GeneratorAdapter code =
        new GeneratorAdapter(
            out.visitMethod(Opcodes.ACC_PUBLIC, name, descriptor, null, null),
            Opcodes.ACC_PUBLIC,
            name,
            descriptor);
    for (String note : notes) {
      code.push(note);
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(Recorder.class),
          "note",
          "(Ljava/lang/String;)V",
          false);
    }
    code.loadThis();
    code.loadArgs();
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, parent, name, descriptor, false);
    code.returnValue();
    code.endMethod();
  }
}
