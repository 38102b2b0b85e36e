package dev.densemap.suite;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.Arrays;
import java.util.Comparator;

/** Calls methods by name, which lets one test drive all the generated variants. */
public final class Calls {
  private Calls() {}

  /** Stands for a lambda of whatever interface the method takes. */
  public interface Lambda {
    Object apply(Object... arguments);
  }

  /** Calls the public method that fits, preferring unboxed parameters. */
  public static Object call(Object target, String name, Object... arguments) {
    Method method =
        Arrays.stream(target.getClass().getMethods())
            .filter(m -> m.getName().equals(name) && fits(m.getParameterTypes(), arguments))
            .max(Comparator.comparingLong(Calls::specificity))
            .orElseThrow(() -> new AssertionError(target.getClass() + " has no fitting " + name));
    Object[] passed = arguments.clone();
    for (int i = 0; i < passed.length; i++) {
      if (passed[i] instanceof Lambda lambda) {
        Class<?>[] type = {method.getParameterTypes()[i]};
        passed[i] =
            Proxy.newProxyInstance(
                Calls.class.getClassLoader(), type, (p, m, a) -> lambda.apply(a));
      }
    }
    try {
      method.setAccessible(true);
      return method.invoke(target, passed);
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) e.getCause();
    } catch (IllegalAccessException e) {
      throw new LinkageError(name, e);
    }
  }

  private static long specificity(Method method) {
    return Arrays.stream(method.getParameterTypes())
        .mapToInt(
            type ->
                (type.isPrimitive() || type.getName().endsWith("EntryAction"))
                    ? 2
                    : type.getName().endsWith("Action") ? 1 : 0)
        .sum();
  }

  private static boolean fits(Class<?>[] types, Object[] arguments) {
    boolean fits = types.length == arguments.length;
    for (int i = 0; fits && i < types.length; i++) {
      Class<?> boxed = MethodType.methodType(types[i]).wrap().returnType();
      fits =
          arguments[i] instanceof Lambda ? types[i].isInterface() : boxed.isInstance(arguments[i]);
    }
    return fits;
  }
}
