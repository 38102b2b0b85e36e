package dev.densemap.jackson;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonFormat;
import dev.densemap.Keyed;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.BeanProperty;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.jsonFormatVisitors.JsonFormatVisitorWrapper;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.type.TypeFactory;

/**
 * Lets Jackson 3 read into a container that exists ({@code readerForUpdating} and {@code
 * JsonMerge}) and use default typing. {@code MapperBuilder.findAndAddModules()} finds it.
 */
public final class DensemapJackson3Module extends JacksonModule {
  /** Makes the module. */
  public DensemapJackson3Module() {}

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
          public @Nullable ValueSerializer<?> findSerializer(
              SerializationConfig config,
              JavaType type,
              BeanDescription.Supplier bean,
              JsonFormat.Value format) {
            return Containers.canWrite(type.getRawClass())
                ? new Writer(viewType(config.getTypeFactory(), type), null)
                : null;
          }
        });
    setup.addDeserializers(
        new Deserializers.Base() {
          @Override
          public @Nullable ValueDeserializer<?> findBeanDeserializer(
              JavaType type, DeserializationConfig config, BeanDescription.Supplier bean) {
            return Containers.canRead(type.getRawClass()) ? new Reader(type, null) : null;
          }

          @Override
          public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
            return Containers.canRead(type);
          }
        });
  }

  private static JavaType viewType(TypeFactory types, JavaType type) {
    Class<?> shape = Containers.shapeOf(type.getRawClass());
    JavaType[] arguments = new JavaType[shape.getTypeParameters().length];
    Arrays.setAll(arguments, type.findSuperType(shape)::containedTypeOrUnknown);
    return types.constructParametricType(Containers.standInFor(shape), arguments);
  }

  private static final class Writer extends ValueSerializer<Keyed<?>> {
    private final JavaType viewType;
    private final @Nullable ValueSerializer<Object> ofView;

    Writer(JavaType viewType, @Nullable ValueSerializer<Object> ofView) {
      this.viewType = viewType;
      this.ofView = ofView;
    }

    @Override
    public Writer createContextual(SerializationContext context, BeanProperty property) {
      return new Writer(viewType, context.findPrimaryPropertySerializer(viewType, property));
    }

    private ValueSerializer<Object> ofView(SerializationContext context) {
      return ofView != null ? ofView : context.findPrimaryPropertySerializer(viewType, null);
    }

    @Override
    public void serialize(Keyed<?> container, JsonGenerator out, SerializationContext context) {
      ofView(context).serialize(Containers.viewOf(container), out, context);
    }

    /** The id is the container's, and goes around the view as it would around a scalar. */
    @Override
    public void serializeWithType(
        Keyed<?> container, JsonGenerator out, SerializationContext context, TypeSerializer ids) {
      var id = ids.writeTypePrefix(out, context, ids.typeId(container, JsonToken.VALUE_STRING));
      serialize(container, out, context);
      ids.writeTypeSuffix(out, context, id);
    }

    @Override
    public boolean isEmpty(SerializationContext context, Keyed<?> container) {
      return container.isEmpty();
    }

    @Override
    public void acceptJsonFormatVisitor(JsonFormatVisitorWrapper visitor, JavaType type) {
      ofView(visitor.getContext()).acceptJsonFormatVisitor(visitor, viewType);
    }
  }

  private static final class Reader extends ValueDeserializer<Keyed<?>> {
    private final JavaType type;
    private final @Nullable ValueDeserializer<Object> ofView;

    Reader(JavaType type, @Nullable ValueDeserializer<Object> ofView) {
      this.type = type;
      this.ofView = ofView;
    }

    @Override
    public Reader createContextual(DeserializationContext context, BeanProperty property) {
      JavaType viewType = viewType(context.getTypeFactory(), type);
      return new Reader(type, context.findContextualValueDeserializer(viewType, property));
    }

    @Override
    public Keyed<?> deserialize(JsonParser in, DeserializationContext context) {
      return deserialize(in, context, getEmptyValue(context));
    }

    @Override
    public Keyed<?> deserialize(JsonParser in, DeserializationContext context, Keyed<?> into) {
      requireNonNull(ofView).deserialize(in, context, Containers.viewOf(into));
      return into;
    }

    @Override
    public Object deserializeWithType(
        JsonParser in, DeserializationContext context, TypeDeserializer ids) {
      return ids.deserializeTypedFromAny(in, context);
    }

    @Override
    public Object deserializeWithType(
        JsonParser in, DeserializationContext context, TypeDeserializer ids, Keyed<?> into) {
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
