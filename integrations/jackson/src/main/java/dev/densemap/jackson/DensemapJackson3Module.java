package dev.densemap.jackson;

import com.fasterxml.jackson.annotation.JsonFormat;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.Version;
import tools.jackson.databind.BeanDescription;
import tools.jackson.databind.DeserializationConfig;
import tools.jackson.databind.JacksonModule;
import tools.jackson.databind.JavaType;
import tools.jackson.databind.KeyDeserializer;
import tools.jackson.databind.SerializationConfig;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.deser.Deserializers;
import tools.jackson.databind.jsontype.TypeDeserializer;
import tools.jackson.databind.jsontype.TypeSerializer;
import tools.jackson.databind.ser.Serializers;
import tools.jackson.databind.type.CollectionLikeType;
import tools.jackson.databind.type.CollectionType;
import tools.jackson.databind.type.MapLikeType;
import tools.jackson.databind.type.MapType;

/**
 * Has Jackson 3 treat the containers and their views as maps and collections. Annotations on their
 * keys and contents need it, and so do forward references, default typing and reading into a
 * container that exists. {@code MapperBuilder.findAndAddModules()} finds it.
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

  /** Adds the type, the serializer and the deserializer of every container. */
  @Override
  public void setupModule(SetupContext setup) {
    setup.addTypeModifier(new Jackson3Types());
    setup.addSerializers(new Writers());
    setup.addDeserializers(new Readers());
  }

  private static final class Writers extends Serializers.Base {
    private static @Nullable ValueSerializer<?> of(JavaType type) {
      return Containers.shapeOf(type.getRawClass()) == null ? null : new Jackson3Writer(type, null);
    }

    /** Jackson asks no type modifier when it narrows a declared type to the class of a value. */
    @Override
    public @Nullable ValueSerializer<?> findSerializer(
        SerializationConfig config,
        JavaType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format) {
      return of(Jackson3Types.describe(type));
    }

    @Override
    public @Nullable ValueSerializer<?> findMapLikeSerializer(
        SerializationConfig config,
        MapLikeType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format,
        ValueSerializer<Object> keys,
        TypeSerializer ids,
        ValueSerializer<Object> contents) {
      return of(type);
    }

    @Override
    public @Nullable ValueSerializer<?> findCollectionLikeSerializer(
        SerializationConfig config,
        CollectionLikeType type,
        BeanDescription.Supplier bean,
        JsonFormat.Value format,
        TypeSerializer ids,
        ValueSerializer<Object> contents) {
      return of(type);
    }
  }

  private static final class Readers extends Deserializers.Base {
    @Override
    public @Nullable ValueDeserializer<?> findMapLikeDeserializer(
        MapLikeType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        KeyDeserializer keys,
        TypeDeserializer ids,
        ValueDeserializer<?> contents) {
      return Containers.isMap(type.getRawClass())
          ? Jackson3Reader.of(type, keys, ids, contents)
          : null;
    }

    @Override
    public @Nullable ValueDeserializer<?> findCollectionLikeDeserializer(
        CollectionLikeType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        TypeDeserializer ids,
        ValueDeserializer<?> contents) {
      return Containers.isCollection(type.getRawClass())
          ? Jackson3Reader.of(type, null, ids, contents)
          : null;
    }

    @Override
    public @Nullable ValueDeserializer<?> findMapDeserializer(
        MapType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        KeyDeserializer keys,
        TypeDeserializer ids,
        ValueDeserializer<?> contents) {
      return type.hasRawClass(Containers.TREE_MAP)
          ? Jackson3Reader.of(type, keys, ids, contents)
          : null;
    }

    @Override
    public @Nullable ValueDeserializer<?> findCollectionDeserializer(
        CollectionType type,
        DeserializationConfig config,
        BeanDescription.Supplier bean,
        TypeDeserializer ids,
        ValueDeserializer<?> contents) {
      return type.hasRawClass(Containers.TREE_LIST)
          ? Jackson3Reader.of(type, null, ids, contents)
          : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return Containers.shapeOf(type) != null;
    }
  }
}
