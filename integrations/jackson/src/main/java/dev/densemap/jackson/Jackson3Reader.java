package dev.densemap.jackson;

import dev.densemap.dict.Freezer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.deser.ValueInstantiator;
import tools.jackson.databind.deser.jdk.CollectionDeserializer;
import tools.jackson.databind.deser.jdk.MapDeserializer;
import tools.jackson.databind.deser.std.DelegatingDeserializer;
import tools.jackson.databind.jsontype.TypeDeserializer;

/** Reads a container with the deserializer that Jackson 3 has for a map or a collection. */
final class Jackson3Reader extends DelegatingDeserializer {
  private Jackson3Reader(ValueDeserializer<?> ofView) {
    super(ofView);
  }

  @SuppressWarnings("unchecked")
  static Jackson3Reader of(
      JavaType type,
      @Nullable KeyDeserializer keys,
      @Nullable TypeDeserializer ids,
      @Nullable ValueDeserializer<?> contents) {
    var values = (ValueDeserializer<Object>) contents;
    return new Jackson3Reader(
        type.isMapLikeType()
            ? new MapDeserializer(type, new Drafts(type), keys, values, ids)
            : new CollectionDeserializer(type, values, ids, new Drafts(type), null));
  }

  private static final class Drafts extends ValueInstantiator.Base {
    Drafts(JavaType type) {
      super(type);
    }

    @Override
    public boolean canCreateUsingDefault() {
      return true;
    }

    @Override
    public Object createUsingDefault(DeserializationContext context) {
      try {
        return new Draft(getValueClass()).target();
      } catch (IllegalArgumentException e) {
        return context.reportBadDefinition(getValueClass(), e.getMessage());
      }
    }
  }

  @Override
  protected Jackson3Reader newDelegatingInstance(ValueDeserializer<?> ofView) {
    return new Jackson3Reader(ofView);
  }

  private static @Nullable Object finish(@Nullable Object read, DeserializationContext context) {
    return read instanceof Draft.Target filled
        ? filled.draft().finish(() -> freezer(context))
        : read;
  }

  /** The frozen maps of one document share their keys. */
  private static Freezer freezer(DeserializationContext context) {
    if (context.getAttribute(Freezer.class) == null) {
      context.setAttribute(Freezer.class, new Freezer());
    }
    return (Freezer) context.getAttribute(Freezer.class);
  }

  @Override
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context) {
    return finish(super.deserialize(in, context), context);
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context, Object into) {
    Draft draft = Draft.from(into);
    super.deserialize(in, context, draft.target());
    return draft.finish(() -> freezer(context));
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer ids) {
    return ids.deserializeTypedFromAny(in, context);
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer ids, Object into) {
    Object more = deserializeWithType(in, context, ids);
    return Draft.from(into).addAll(more).finish(() -> freezer(context));
  }

  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context) {
    return finish(super.getEmptyValue(context), context);
  }
}
