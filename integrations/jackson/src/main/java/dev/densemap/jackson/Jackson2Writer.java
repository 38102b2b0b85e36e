package dev.densemap.jackson;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContainerSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.densemap.View;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Writes a container or a view with the serializer that Jackson 2 has for a map or a set. */
@SuppressWarnings("serial")
final class Jackson2Writer extends ContainerSerializer<View<?>> implements ContextualSerializer {
  private final JavaType type;

  /** Null until Jackson says which property is being written. */
  private final @Nullable JsonSerializer<Object> ofView;

  Jackson2Writer(JavaType type, @Nullable JsonSerializer<Object> ofView) {
    super(type);
    this.type = type;
    this.ofView = ofView;
  }

  /** Jackson caches a serializer by its type, so the classes named here are nobody else's. */
  private JavaType viewType(SerializerProvider context) {
    TypeFactory types = context.getTypeFactory();
    JavaType view =
        type.isMapLikeType()
            ? types.constructMapType(Draft.OfMap.class, type.getKeyType(), getContentType())
            : types.constructCollectionType(Draft.OfCollection.class, getContentType());
    return type.useStaticType() ? view.withStaticTyping() : view;
  }

  @Override
  public Jackson2Writer createContextual(SerializerProvider context, BeanProperty property)
      throws JsonMappingException {
    return new Jackson2Writer(
        type, context.findPrimaryPropertySerializer(viewType(context), property));
  }

  private JsonSerializer<Object> ofView(SerializerProvider context) throws JsonMappingException {
    return ofView != null ? ofView : context.findPrimaryPropertySerializer(viewType(context), null);
  }

  @Override
  @SuppressWarnings("unchecked")
  protected Jackson2Writer _withValueTypeSerializer(TypeSerializer ids) {
    return ofView instanceof ContainerSerializer<?> plain
        ? new Jackson2Writer(type, (JsonSerializer<Object>) plain.withValueTypeSerializer(ids))
        : this;
  }

  @Override
  public void serialize(View<?> container, JsonGenerator out, SerializerProvider context)
      throws IOException {
    ofView(context).serialize(Containers.viewOf(container), out, context);
  }

  /** The id is the container's, and goes around the view as it would around a scalar. */
  @Override
  public void serializeWithType(
      View<?> container, JsonGenerator out, SerializerProvider context, TypeSerializer ids)
      throws IOException {
    var id = ids.writeTypePrefix(out, ids.typeId(container, JsonToken.VALUE_STRING));
    serialize(container, out, context);
    ids.writeTypeSuffix(out, id);
  }

  @Override
  public boolean isEmpty(SerializerProvider context, View<?> container) {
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
  public @Nullable JsonSerializer<?> getContentSerializer() {
    return ofView instanceof ContainerSerializer<?> plain ? plain.getContentSerializer() : null;
  }

  @Override
  public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType hint)
      throws JsonMappingException {
    ofView(visitor.getProvider()).acceptJsonFormatVisitor(visitor, viewType(visitor.getProvider()));
  }
}
