package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import java.io.IOException;
import java.io.Serializable;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how the value of a subclass's field is written and copied. Kryo comes first, since it
 * keeps the references between the value and the rest of the graph.
 */
final class FieldValues {
  private FieldValues() {}

  static boolean isImmutable(@Nullable Object value) {
    return value == null
        || value instanceof String
        || value instanceof Boolean
        || value instanceof Character
        || value instanceof Enum
        || value instanceof Class
        || (value instanceof Number && value.getClass().getPackageName().equals("java.lang"));
  }

  /** Kryo cannot make a class without a constructor to call, nor see into the JDK's classes. */
  private static boolean suitsKryo(Object value) {
    Class<?> type = value.getClass();
    if (type.isArray() || Layouts.covers(type) || Blanks.TYPES.contains(type)) {
      return true;
    }
    boolean ofTheJdk = type.getName().startsWith("java.");
    boolean openCollection =
        (value instanceof Collection || value instanceof Map)
            && Modifier.isPublic(type.getModifiers());
    return !type.isHidden()
        && Members.withoutArguments(type) != null
        && (!ofTheJdk || openCollection);
  }

  static boolean needsJavaForm(@Nullable Object value) {
    return value != null
        && !isImmutable(value)
        && !suitsKryo(value)
        && (value instanceof Serializable || value.getClass().isHidden());
  }

  /** Returns whether this is a lambda or an inner object that is not {@code Serializable}. */
  static boolean isUnwritableHelper(Object value) {
    Class<?> type = value.getClass();
    boolean inner = type.getEnclosingClass() != null && !Modifier.isStatic(type.getModifiers());
    return !(value instanceof Serializable) && (inner || type.isHidden());
  }

  /** Returns a deep copy, or the value itself if neither Kryo nor Java can make one. */
  static @Nullable Object copy(Kryo kryo, @Nullable Object value) {
    if (value == null || isImmutable(value) || value.getClass().isHidden()) {
      return value;
    } else if (suitsKryo(value)) {
      return kryo.copy(value);
    } else if (!(value instanceof Serializable)) {
      return value;
    }
    try {
      return JavaForm.read(kryo, JavaForm.write(kryo, value));
    } catch (IOException | ClassNotFoundException e) {
      throw new KryoException("a field of the subclass cannot be copied: " + e, e);
    }
  }
}
