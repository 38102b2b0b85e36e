package dev.densemap.jackson;

import dev.densemap.View;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.std.StdContainerSerializer;
import tools.jackson.databind.type.TypeFactory;

/** Writes a container or a view with the serializer that Jackson 3 has for a map or a set. */
final class Jackson3Writer extends StdContainerSerializer<View<?>> {
  private final JavaType type;

  /** Null until Jackson says which property is being written. */
  private final @Nullable ValueSerializer<Object> ofView;

  Jackson3Writer(JavaType type, @Nullable ValueSerializer<Object> ofView) {
    super(type, null);
    this.type = type;
    this.ofView = ofView;
  }

  /** Jackson caches a serializer by its type, so the classes named here are nobody else's. */
  private JavaType viewType(SerializationContext context) {
    TypeFactory types = context.getTypeFactory();
    JavaType view =
        type.isMapLikeType()
            ? types.constructMapType(Draft.OfMap.class, type.getKeyType(), getContentType())
            : types.constructCollectionType(Draft.OfCollection.class, getContentType());
    return type.useStaticType() ? view.withStaticTyping() : view;
  }

  @Override
  public Jackson3Writer createContextual(SerializationContext context, BeanProperty property) {
    return new Jackson3Writer(
        type, context.findPrimaryPropertySerializer(viewType(context), property));
  }

  private ValueSerializer<Object> ofView(SerializationContext context) {
    return ofView != null ? ofView : context.findPrimaryPropertySerializer(viewType(context), null);
  }

  @Override
  @SuppressWarnings("unchecked")
  protected Jackson3Writer _withValueTypeSerializer(TypeSerializer ids) {
    return ofView instanceof StdContainerSerializer<?> plain
        ? new Jackson3Writer(type, (ValueSerializer<Object>) plain.withValueTypeSerializer(ids))
        : this;
  }

  @Override
  public void serialize(View<?> container, JsonGenerator out, SerializationContext context) {
    ofView(context).serialize(Containers.viewOf(container), out, context);
  }

  /** The id is the container's, and goes around the view as it would around a scalar. */
  @Override
  public void serializeWithType(
      View<?> container, JsonGenerator out, SerializationContext context, TypeSerializer ids) {
    var id = ids.writeTypePrefix(out, context, ids.typeId(container, JsonToken.VALUE_STRING));
    serialize(container, out, context);
    ids.writeTypeSuffix(out, context, id);
  }

  @Override
  public boolean isEmpty(SerializationContext context, View<?> container) {
    return container.isEmpty()
        || (ofView != null
            && type.isMapLikeType()
            && ofView.isEmpty(context, Containers.viewOf(container)));
  }

  @Override
  public boolean hasSingleElement(View<?> container) {
    return container.size() == 1;
  }

  @Override
  public JavaType getContentType() {
    return type.getContentType();
  }

  @Override
  public @Nullable ValueSerializer<?> getContentSerializer() {
    return ofView instanceof StdContainerSerializer<?> plain ? plain.getContentSerializer() : null;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType hint) {
    ofView(visitor.getContext()).acceptJsonFormatVisitor(visitor, viewType(visitor.getContext()));
  }
}
