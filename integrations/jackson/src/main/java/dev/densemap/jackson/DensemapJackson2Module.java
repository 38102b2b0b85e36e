package dev.densemap.jackson;

import com.fasterxml.jackson.core.Version;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.Module;
import com.fasterxml.jackson.databind.SerializationConfig;
import com.fasterxml.jackson.databind.deser.Deserializers;
import com.fasterxml.jackson.databind.jsontype.TypeDeserializer;
import com.fasterxml.jackson.databind.jsontype.TypeSerializer;
import com.fasterxml.jackson.databind.ser.Serializers;
import com.fasterxml.jackson.databind.type.CollectionLikeType;
import com.fasterxml.jackson.databind.type.CollectionType;
import com.fasterxml.jackson.databind.type.MapLikeType;
import com.fasterxml.jackson.databind.type.MapType;
import org.jspecify.annotations.Nullable;

/**
 * Has Jackson 2 treat the containers and their views as maps and collections. Annotations on their
 * keys and contents need it, and so do forward references, default typing and reading into a
 * container that exists. {@code ObjectMapper.findAndRegisterModules()} finds it.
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

  /** Adds the type, the serializer and the deserializer of every container. */
  @Override
  public void setupModule(SetupContext setup) {
    setup.addTypeModifier(new Jackson2Types());
    setup.addSerializers(new Writers());
    setup.addDeserializers(new Readers());
  }

  private static final class Writers extends Serializers.Base {
    private static @Nullable JsonSerializer<?> of(JavaType type) {
      return Containers.shapeOf(type.getRawClass()) == null ? null : new Jackson2Writer(type, null);
    }

    /** Jackson asks no type modifier when it narrows a declared type to the class of a value. */
    @Override
    public @Nullable JsonSerializer<?> findSerializer(
        SerializationConfig config, JavaType type, BeanDescription bean) {
      return of(Jackson2Types.describe(type));
    }

    @Override
    public @Nullable JsonSerializer<?> findMapLikeSerializer(
        SerializationConfig config,
        MapLikeType type,
        BeanDescription bean,
        JsonSerializer<Object> keys,
        TypeSerializer ids,
        JsonSerializer<Object> contents) {
      return of(type);
    }

    @Override
    public @Nullable JsonSerializer<?> findCollectionLikeSerializer(
        SerializationConfig config,
        CollectionLikeType type,
        BeanDescription bean,
        TypeSerializer ids,
        JsonSerializer<Object> contents) {
      return of(type);
    }
  }

  private static final class Readers extends Deserializers.Base {
    @Override
    public @Nullable JsonDeserializer<?> findMapLikeDeserializer(
        MapLikeType type,
        DeserializationConfig config,
        BeanDescription bean,
        KeyDeserializer keys,
        TypeDeserializer ids,
        JsonDeserializer<?> contents) {
      return Containers.isMap(type.getRawClass())
          ? Jackson2Reader.of(type, keys, ids, contents)
          : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findCollectionLikeDeserializer(
        CollectionLikeType type,
        DeserializationConfig config,
        BeanDescription bean,
        TypeDeserializer ids,
        JsonDeserializer<?> contents) {
      return Containers.isCollection(type.getRawClass())
          ? Jackson2Reader.of(type, null, ids, contents)
          : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findMapDeserializer(
        MapType type,
        DeserializationConfig config,
        BeanDescription bean,
        KeyDeserializer keys,
        TypeDeserializer ids,
        JsonDeserializer<?> contents) {
      return type.hasRawClass(Containers.TREE_MAP)
          ? Jackson2Reader.of(type, keys, ids, contents)
          : null;
    }

    @Override
    public @Nullable JsonDeserializer<?> findCollectionDeserializer(
        CollectionType type,
        DeserializationConfig config,
        BeanDescription bean,
        TypeDeserializer ids,
        JsonDeserializer<?> contents) {
      return type.hasRawClass(Containers.TREE_LIST)
          ? Jackson2Reader.of(type, null, ids, contents)
          : null;
    }

    @Override
    public boolean hasDeserializerFor(DeserializationConfig config, Class<?> type) {
      return Containers.shapeOf(type) != null;
    }
  }
}
