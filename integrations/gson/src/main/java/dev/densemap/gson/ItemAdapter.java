package dev.densemap.gson;

import com.google.gson.Gson;
import com.google.gson.JsonIOException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.densemap.Item;
import java.io.IOException;

/** Carries an item as its key and its value, without the map that it may be tied to. */
final class ItemAdapter extends TypeAdapter<Object> {
  private final Class<?> declared;
  private final TypeAdapter<Plain<Object, Object>> plain;

  record Plain<K, V>(K key, V value) {}

  @SuppressWarnings("unchecked")
  ItemAdapter(Gson gson, TypeToken<?> type) {
    declared = type.getRawType();
    plain =
        (TypeAdapter<Plain<Object, Object>>)
            gson.getAdapter(
                TypeToken.getParameterized(
                    Plain.class,
                    Generics.argument(type.getType(), Item.class, 0),
                    Generics.argument(type.getType(), Item.class, 1)));
  }

  @Override
  public void write(JsonWriter out, Object item) throws IOException {
    plain.write(
        out,
        item instanceof Item<?, ?> boxed
            ? new Plain<>(boxed.key(), boxed.value())
            : new Plain<>(call(item, "key"), call(item, "value")));
  }

  private static Object call(Object item, String method) {
    try {
      return item.getClass().getMethod(method).invoke(item);
    } catch (ReflectiveOperationException e) {
      throw new JsonIOException(e);
    }
  }

  @Override
  public Object read(JsonReader in) throws IOException {
    if (declared != Item.class) {
      throw new JsonIOException("cannot make a " + declared.getName() + ": declare it as an Item");
    }
    Plain<Object, Object> read = plain.read(in);
    return Item.of(read.key(), read.value());
  }
}
