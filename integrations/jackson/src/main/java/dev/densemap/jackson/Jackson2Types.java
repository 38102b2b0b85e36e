package dev.densemap.jackson;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.TypeBase;
import com.fasterxml.jackson.databind.type.TypeBindings;
import com.fasterxml.jackson.databind.type.TypeFactory;
import com.fasterxml.jackson.databind.type.TypeModifier;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;

/**
 * Tells Jackson 2 the key and content types of the containers and their views. Jackson lets a class
 * inherit its kind through {@code refine}, which is overridden so that a user's class does not.
 */
@SuppressWarnings("serial")
final class Jackson2Types extends TypeModifier {
  @Override
  public JavaType modifyType(JavaType type, Type source, TypeBindings context, TypeFactory types) {
    return describe(type);
  }

  /** Returns one of our types as map-like or collection-like, and any other as it is. */
  static JavaType describe(JavaType type) {
    Class<?> shape = Containers.shapeOf(type.getRawClass());
    JavaType parent = shape == null ? null : type.findSuperType(shape);
    if (parent == null) {
      return type;
    }
    JavaType first = parent.containedTypeOrUnknown(0);
    return Containers.isMap(type.getRawClass())
        ? new OfMap((TypeBase) type, first, parent.containedTypeOrUnknown(1))
        : new OfCollection((TypeBase) type, first);
  }

  private static final class OfMap extends MapLikeType {
    OfMap(TypeBase type, JavaType key, JavaType value) {
      super(type, key, value);
    }

    @Override
    public @Nullable JavaType refine(
        Class<?> subtype, TypeBindings bindings, JavaType parent, JavaType[] interfaces) {
      return Containers.isMap(subtype) ? super.refine(subtype, bindings, parent, interfaces) : null;
    }
  }

  private static final class OfCollection extends CollectionLikeType {
    OfCollection(TypeBase type, JavaType element) {
      super(type, element);
    }

    @Override
    public @Nullable JavaType refine(
        Class<?> subtype, TypeBindings bindings, JavaType parent, JavaType[] interfaces) {
      return Containers.isCollection(subtype)
          ? super.refine(subtype, bindings, parent, interfaces)
          : null;
    }
  }
}
