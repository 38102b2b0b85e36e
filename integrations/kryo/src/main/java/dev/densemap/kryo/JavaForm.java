package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Java serialization under Kryo's rules: its class loader, and its demand for registration. */
final class JavaForm {
  /** What lambdas, enums, boxes and our own hashers are made of. */
  private static final Set<String> NEED_NO_REGISTRATION =
      Set.of("java.lang", "java.lang.invoke", "dev.densemap");

  private JavaForm() {}

  static byte[] write(Kryo kryo, @Nullable Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(bytes) {
          @Override
          protected void annotateClass(Class<?> type) {
            checkRegistered(kryo, type);
          }
        }) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  static Object read(Kryo kryo, byte[] bytes) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(new ByteArrayInputStream(bytes)) {
          @Override
          protected Class<?> resolveClass(ObjectStreamClass described)
              throws IOException, ClassNotFoundException {
            Class<?> type;
            try {
              type = Class.forName(described.getName(), false, kryo.getClassLoader());
            } catch (ClassNotFoundException e) {
              type = super.resolveClass(described);
            }
            checkRegistered(kryo, type);
            return type;
          }

          @Override
          protected Class<?> resolveProxyClass(String[] interfaces)
              throws IOException, ClassNotFoundException {
            if (kryo.isRegistrationRequired()) {
              throw new InvalidClassException("a proxy cannot be registered with Kryo");
            }
            return super.resolveProxyClass(interfaces);
          }
        }) {
      return in.readObject();
    }
  }

  private static void checkRegistered(Kryo kryo, Class<?> type) {
    if (kryo.isRegistrationRequired() && !NEED_NO_REGISTRATION.contains(type.getPackageName())) {
      kryo.getRegistration(type); // Throws Kryo's own message, which says what to register.
    }
  }
}
