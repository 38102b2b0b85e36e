package dev.densemap.suite;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Runs a test on a copy of the product that reports to {@link Meter}. The test's arguments must be
 * enum constants or of the JDK's types. Coverage and mutation tools do not see that copy.
 */
@Target({ElementType.TYPE, ElementType.METHOD})
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(Metered.Redirect.class)
@Tag("slow")
public @interface Metered {
  /** Calls the test's twin in the metering class loader in place of the test. */
  final class Redirect implements InvocationInterceptor {
    private static final ClassLoader LOADER = new MeteringLoader();

    @Override
    public void interceptTestMethod(
        Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext c)
        throws ReflectiveOperationException {
      invocation.skip();
      Class<?>[] types = call.getExecutable().getParameterTypes();
      List<Object> given = call.getArguments();
      Object[] arguments = given.toArray();
      for (int i = 0; i < types.length; i++) {
        if (given.get(i) instanceof Enum<?> constant) {
          types[i] = twin(types[i]);
          arguments[i] = types[i].getMethod("valueOf", String.class).invoke(null, constant.name());
        }
      }
      Class<?> test = twin(call.getTargetClass());
      Method method = test.getDeclaredMethod(call.getExecutable().getName(), types);
      Class<?> soundness = twin(Soundness.class);
      ReflectionSupport.invokeMethod(soundness.getDeclaredMethod("begin"), null);
      ReflectionSupport.invokeMethod(method, ReflectionSupport.newInstance(test), arguments);
      ReflectionSupport.invokeMethod(soundness.getDeclaredMethod("checkAll"), null);
    }

    @Override
    public void interceptTestTemplateMethod(
        Invocation<Void> invocation, ReflectiveInvocationContext<Method> call, ExtensionContext c)
        throws ReflectiveOperationException {
      interceptTestMethod(invocation, call, c);
    }

    private static Class<?> twin(Class<?> type) throws ClassNotFoundException {
      return Class.forName(type.getName(), true, LOADER);
    }
  }
}
