package dev.densemap.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.BeanProperty;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.deser.ContextualDeserializer;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.ContextualSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.TypeFactory;
import dev.densemap.Keyed;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Lets Jackson 2 read into a container that exists ({@code readerForUpdating} and {@code
 * JsonMerge}) and use default typing. {@code ObjectMapper.findAndRegisterModules()} finds it.
 */
public final class DensemapJackson2Module extends Module {
  /** Makes the module. */
  public DensemapJackson2Module() {}

  /** Returns "Densemap". */
  @Override
  public String getModuleName() {
    return "Densemap";
  }

  /** Returns the unknown version, since Jackson makes no use of it. */
  @Override
  public Version version() {
    return Version.unknownVersion();
  }

  /** Adds the serializer and the deserializer of every container. */
  @Override
  public void setupModule(SetupContext setup) {
    setup.addSerializers(
        new Serializers.Base() {
          @Override
          public @Nullable JsonSerializer<?> findSerializer(
              SerializationConfig config, JavaType type, BeanDescription bean) {
            return Containers.canWrite(type.getRawClass())
                ? new Writer(viewType(config.getTypeFactory(), type), null)
                : null;
          }
        });
    setup.addDeserializers(
        new Deserializers.Base() {
          @Override
          public @Nullable JsonDeserializer<?> findBeanDeserializer(
              JavaType type, DeserializationConfig config, BeanDescription bean) {
            return Containers.canRead(type.getRawClass()) ? new Reader(type, null) : null;
          }
        });
  }

  private static JavaType viewType(TypeFactory types, JavaType type) {
    Class<?> shape = Containers.shapeOf(type.getRawClass());
    JavaType[] arguments = new JavaType[shape.getTypeParameters().length];
    Arrays.setAll(arguments, type.findSuperType(shape)::containedTypeOrUnknown);
    return types.constructParametricType(Containers.standInFor(shape), arguments);
  }

  private static final class Writer extends JsonSerializer<Keyed<?>>
      implements ContextualSerializer {
    private final JavaType viewType;
    private final @Nullable JsonSerializer<Object> ofView;

    Writer(JavaType viewType, @Nullable JsonSerializer<Object> ofView) {
      this.viewType = viewType;
      this.ofView = ofView;
    }

    @Override
    public Writer createContextual(SerializerProvider context, BeanProperty property)
        throws JsonMappingException {
      return new Writer(viewType, context.findPrimaryPropertySerializer(viewType, property));
    }

    private JsonSerializer<Object> ofView(SerializerProvider context) throws JsonMappingException {
      return ofView != null ? ofView : context.findPrimaryPropertySerializer(viewType, null);
    }

    @Override
    public void serialize(Keyed<?> container, JsonGenerator out, SerializerProvider context)
        throws IOException {
      ofView(context).serialize(Containers.viewOf(container), out, context);
    }

    /** The id is the container's, and goes around the view as it would around a scalar. */
    @Override
    public void serializeWithType(
        Keyed<?> container, JsonGenerator out, SerializerProvider context, TypeSerializer ids)
        throws IOException {
      var id = ids.writeTypePrefix(out, ids.typeId(container, JsonToken.VALUE_STRING));
      serialize(container, out, context);
      ids.writeTypeSuffix(out, id);
    }

    @Override
    public boolean isEmpty(SerializerProvider context, Keyed<?> container) {
      return container.isEmpty();
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type)
        throws JsonMappingException {
      ofView(visitor.getProvider()).acceptJsonFormatVisitor(visitor, viewType);
    }
  }

  private static final class Reader extends JsonDeserializer<Keyed<?>>
      implements ContextualDeserializer {
    private final JavaType type;
    private final @Nullable JsonDeserializer<Object> ofView;

    Reader(JavaType type, @Nullable JsonDeserializer<Object> ofView) {
      this.type = type;
      this.ofView = ofView;
    }

    @Override
    public Reader createContextual(DeserializationContext context, BeanProperty property)
        throws JsonMappingException {
      JavaType viewType = viewType(context.getTypeFactory(), type);
      return new Reader(type, context.findContextualValueDeserializer(viewType, property));
    }

    @Override
    public Keyed<?> deserialize(JsonParser in, DeserializationContext context) throws IOException {
      return deserialize(in, context, getEmptyValue(context));
    }

    @Override
    public Keyed<?> deserialize(JsonParser in, DeserializationContext context, Keyed<?> into)
        throws IOException {
      requireNonNull(ofView).deserialize(in, context, Containers.viewOf(into));
      return into;
    }

    @Override
    public Object deserializeWithType(
        JsonParser in, DeserializationContext context, TypeDeserializer ids) throws IOException {
      return ids.deserializeTypedFromAny(in, context);
    }

    @Override
    public Object deserializeWithType(
        JsonParser in, DeserializationContext context, TypeDeserializer ids, Keyed<?> into)
        throws IOException {
      return Containers.addAll(into, (Keyed<?>) deserializeWithType(in, context, ids));
    }

    @Override
    public Keyed<?> getEmptyValue(DeserializationContext context) {
      return Containers.make(type.getRawClass());
    }

    @Override
    public Boolean supportsUpdate(DeserializationConfig config) {
      return true;
    }
  }
}
