package dev.densemap.gson;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.densemap.FrozenKeyed;
import dev.densemap.Item;
import dev.densemap.KeyedContainer;
import dev.densemap.View;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Has Gson write maps as JSON objects, sets and views as arrays, and items as objects with a {@code
 * key} and a {@code value}. Register it with {@code GsonBuilder.registerTypeAdapterFactory}.
 *
 * <p>It leaves {@code DenseHashMap} and {@code DenseHashSet} to Gson, which knows them as a {@code
 * Map} and a {@code Set}. A factory is immutable.
 */
public final class DensemapTypeAdapterFactory implements TypeAdapterFactory {
  private final Map<TypeToken<?>, Supplier<?>> makers;

  /** Makes a factory that reads into containers with the default options. */
  public DensemapTypeAdapterFactory() {
    this(Map.of());
  }

  private DensemapTypeAdapterFactory(Map<TypeToken<?>, Supplier<?>> makers) {
    this.makers = makers;
  }

  /**
   * Returns a factory that reads this type into what the maker gives, which must be a new container
   * each time. JSON has no place for a hasher, options or a {@code DefaultDict}'s factory, so they
   * come from here. A type without arguments stands for all its uses.
   */
  public <T extends KeyedContainer<?>> DensemapTypeAdapterFactory making(
      TypeToken<T> type, Supplier<? extends T> maker) {
    Map<TypeToken<?>, Supplier<?>> more = new HashMap<>(makers);
    more.put(requireNonNull(type, "type"), requireNonNull(maker, "maker"));
    return new DensemapTypeAdapterFactory(more);
  }

  /** Returns the adapter of a container, view or item, and {@code null} for any other type. */
  @Override
  @SuppressWarnings("unchecked")
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    Class<?> raw = type.getRawType();
    if (!raw.getName().startsWith("dev.densemap.")
        || Map.class.isAssignableFrom(raw)
        || Collection.class.isAssignableFrom(raw)) {
      return null;
    }
    if (View.class.isAssignableFrom(raw)) {
      return (TypeAdapter<T>) new ViewAdapter(gson, type, maker(type)).nullSafe();
    }
    // The items of unboxed maps share no interface.
    boolean item = Item.class.isAssignableFrom(raw) || raw.getName().matches(".*primitive.*Item");
    return item ? (TypeAdapter<T>) new ItemAdapter(gson, type).nullSafe() : null;
  }

  private ViewAdapter.Maker maker(TypeToken<?> type) {
    Class<?> raw = type.getRawType();
    Supplier<?> given = makers.getOrDefault(type, makers.get(TypeToken.get(raw)));
    return isMap -> {
      if (given != null) {
        return given.get();
      } else if (raw == DefaultDict.class) {
        return new DefaultDict<>(DensemapTypeAdapterFactory::noFactory);
      } else if (raw.isAssignableFrom(isMap ? Dict.class : KeySet.class)
          || FrozenKeyed.class.isAssignableFrom(raw)) {
        return isMap ? new Dict<>() : new KeySet<>();
      }
      try {
        return raw.getConstructor().newInstance();
      } catch (ReflectiveOperationException e) {
        throw new JsonIOException(
            "cannot make a " + type + ": declare it as a container, or a view as a List", e);
      }
    };
  }

  private static Object noFactory() {
    throw new IllegalStateException(
        "this DefaultDict was read from JSON, which holds no factory: give it one with"
            + " DensemapTypeAdapterFactory.making");
  }
}
