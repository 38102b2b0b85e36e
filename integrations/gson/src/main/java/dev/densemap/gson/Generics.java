package dev.densemap.gson;

import com.google.gson.reflect.TypeToken;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.List;

/** Resolves type arguments, which Gson does only in its internal packages. */
final class Generics {
  private Generics() {}

  /** Returns what a type gives its supertype as one argument, or {@code Object} if unknown. */
  static Type argument(Type type, Class<?> supertype, int index) {
    if (type instanceof WildcardType wildcard) {
      return argument(wildcard.getUpperBounds()[0], supertype, index);
    }
    Class<?> raw = TypeToken.get(type).getRawType();
    Type found =
        raw == supertype ? raw.getTypeParameters()[index] : inherited(raw, supertype, index);
    int own = List.<Type>of(raw.getTypeParameters()).indexOf(found);
    if (found instanceof TypeVariable<?>) {
      return own >= 0 && type instanceof ParameterizedType given
          ? given.getActualTypeArguments()[own]
          : Object.class;
    }
    // Item<K, V>, in a view of items, is left to what each item turns out to hold.
    return TypeToken.get(found).getRawType();
  }

  private static Type inherited(Class<?> raw, Class<?> supertype, int index) {
    List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
    if (raw.getGenericSuperclass() != null) {
      parents.add(raw.getGenericSuperclass());
    }
    return parents.stream()
        .filter(parent -> supertype.isAssignableFrom(TypeToken.get(parent).getRawType()))
        .map(parent -> argument(parent, supertype, index))
        .findFirst()
        .orElse(Object.class);
  }
}
