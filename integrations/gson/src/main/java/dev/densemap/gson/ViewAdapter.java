package dev.densemap.gson;

import com.google.gson.Gson;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import dev.densemap.FrozenKeyed;
import dev.densemap.Keyed;
import dev.densemap.Mapping;
import dev.densemap.UnboxedMap;
import dev.densemap.View;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenKeySet;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Hands a container or a view to Gson as a plain map or list, so its settings for those hold. */
final class ViewAdapter extends TypeAdapter<View<Object>> {
  /** Makes the empty container to read into. */
  interface Maker {
    Object make(boolean isMap);
  }

  private final Maker maker;
  private final boolean declaredAsMap;
  private final boolean mayBeMap;
  private final boolean frozen;
  private final TypeAdapter<Map<Object, Object>> maps;
  private final TypeAdapter<List<Object>> lists;

  /** The frozen maps of one document share their keys. A reader is used by one thread. */
  private final Map<JsonReader, Freezer> freezers =
      Collections.synchronizedMap(new WeakHashMap<>());

  @SuppressWarnings("unchecked")
  ViewAdapter(Gson gson, TypeToken<?> type, Maker maker) {
    this.maker = maker;
    Class<?> raw = type.getRawType();
    Class<?> mapType = UnboxedMap.class.isAssignableFrom(raw) ? UnboxedMap.class : Mapping.class;
    declaredAsMap = mapType.isAssignableFrom(raw);
    mayBeMap = raw.isInterface();
    frozen = FrozenKeyed.class.isAssignableFrom(raw);
    Type key = Generics.argument(type.getType(), View.class, 0);
    Type value = Generics.argument(type.getType(), mapType, 1);
    maps =
        (TypeAdapter<Map<Object, Object>>)
            gson.getAdapter(TypeToken.getParameterized(LinkedHashMap.class, key, value));
    lists =
        (TypeAdapter<List<Object>>) gson.getAdapter(TypeToken.getParameterized(List.class, key));
  }

  @SuppressWarnings("unchecked")
  private static @Nullable Map<Object, Object> asMap(Object view) {
    if (view instanceof UnboxedMap<?, ?> unboxed) {
      return (Map<Object, Object>) unboxed.asMap();
    }
    return view instanceof Mapping<?, ?> mapping ? (Map<Object, Object>) mapping.asMap() : null;
  }

  @Override
  public void write(JsonWriter out, View<Object> view) throws IOException {
    Map<Object, Object> map = asMap(view);
    if (map != null) {
      maps.write(out, map);
    } else {
      lists.write(out, view.toList());
    }
  }

  @Override
  @SuppressWarnings("unchecked")
  public View<Object> read(JsonReader in) throws IOException {
    boolean isMap = declaredAsMap || (mayBeMap && in.peek() == JsonToken.BEGIN_OBJECT);
    Keyed<Object> container = (Keyed<Object>) maker.make(isMap);
    Map<Object, Object> map = asMap(container);
    String path = in.getPath();
    if (map != null) {
      Map<Object, Object> read = maps.read(in);
      store(path, () -> map.putAll(read));
    } else {
      List<Object> read = lists.read(in);
      store(path, () -> container.asSet().addAll(read));
    }
    if (!frozen) {
      return container;
    }
    return map == null
        ? FrozenKeySet.from(container)
        : freezers.computeIfAbsent(in, unused -> new Freezer()).freeze(map);
  }

  private static void store(String path, Runnable storing) {
    try {
      storing.run();
    } catch (RuntimeException e) {
      throw new JsonSyntaxException("the container cannot hold what is at " + path + ": " + e, e);
    }
  }
}
