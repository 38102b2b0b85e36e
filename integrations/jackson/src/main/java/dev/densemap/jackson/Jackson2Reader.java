package dev.densemap.jackson;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.deser.ValueInstantiator;
import com.fasterxml.jackson.databind.deser.std.CollectionDeserializer;
import com.fasterxml.jackson.databind.deser.std.DelegatingDeserializer;
import com.fasterxml.jackson.databind.deser.std.MapDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import dev.densemap.dict.Freezer;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads a container with the deserializer that Jackson 2 has for a map or a collection. */
@SuppressWarnings("serial")
final class Jackson2Reader extends DelegatingDeserializer {
  private Jackson2Reader(JsonDeserializer<?> ofView) {
    super(ofView);
  }

  @SuppressWarnings("unchecked")
  static Jackson2Reader of(
      JavaType type,
      @Nullable KeyDeserializer keys,
      @Nullable TypeDeserializer ids,
      @Nullable JsonDeserializer<?> contents) {
    var values = (JsonDeserializer<Object>) contents;
    return new Jackson2Reader(
        type.isMapLikeType()
            ? new MapDeserializer(type, new Drafts(type), keys, values, ids)
            : new CollectionDeserializer(type, values, ids, new Drafts(type)));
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
    public Object createUsingDefault(DeserializationContext context) throws IOException {
      try {
        return new Draft(getValueClass()).target();
      } catch (IllegalArgumentException e) {
        return context.reportBadDefinition(getValueClass(), e.getMessage());
      }
    }
  }

  @Override
  protected Jackson2Reader newDelegatingInstance(JsonDeserializer<?> ofView) {
    return new Jackson2Reader(ofView);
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
  public @Nullable Object deserialize(JsonParser in, DeserializationContext context)
      throws IOException {
    return finish(super.deserialize(in, context), context);
  }

  @Override
  public Object deserialize(JsonParser in, DeserializationContext context, Object into)
      throws IOException {
    Draft draft = Draft.from(into);
    super.deserialize(in, context, draft.target());
    return draft.finish(() -> freezer(context));
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer ids) throws IOException {
    return ids.deserializeTypedFromAny(in, context);
  }

  @Override
  public Object deserializeWithType(
      JsonParser in, DeserializationContext context, TypeDeserializer ids, Object into)
      throws IOException {
    Object more = deserializeWithType(in, context, ids);
    return Draft.from(into).addAll(more).finish(() -> freezer(context));
  }

  @Override
  public @Nullable Object getEmptyValue(DeserializationContext context)
      throws JsonMappingException {
    return finish(super.getEmptyValue(context), context);
  }
}
