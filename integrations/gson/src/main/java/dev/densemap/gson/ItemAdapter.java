package dev.densemap.gson;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonIOException;
import com.google.gson.JsonSyntaxException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.densemap.Item;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Writes and reads an item as its key and its value, whatever Gson's settings for fields are. */
final class ItemAdapter extends TypeAdapter<Object> {
  private final Gson gson;
  private final Class<?> declared;
  private final Type keyType;
  private final Type valueType;

  ItemAdapter(Gson gson, TypeToken<?> type) {
    this.gson = gson;
    declared = type.getRawType();
    keyType = Generics.argument(type.getType(), Item.class, 0);
    valueType = Generics.argument(type.getType(), Item.class, 1);
  }

  @Override
  public void write(JsonWriter out, Object item) throws IOException {
    Item<?, ?> boxed =
        item instanceof Item<?, ?> same ? same : Item.of(call(item, "key"), call(item, "value"));
    out.beginObject();
    writePart(out.name("key"), boxed.key(), keyType);
    writePart(out.name("value"), boxed.value(), valueType);
    out.endObject();
  }

  /** Goes through a list, where Gson chooses between the declared type and the part's own class. */
  private void writePart(JsonWriter out, @Nullable Object part, Type type) throws IOException {
    Type list = TypeToken.getParameterized(List.class, type).getType();
    JsonElement json = gson.toJsonTree(Collections.singletonList(part), list);
    gson.getAdapter(JsonElement.class).write(out, json.getAsJsonArray().get(0));
  }

  private static Object call(Object item, String method) {
    try {
      return item.getClass().getMethod(method).invoke(item);
    } catch (ReflectiveOperationException e) {
      throw new JsonIOException(e);
    }
  }

  @Override
  @SuppressWarnings("NullAway") // An item may hold null.
  public Object read(JsonReader in) throws IOException {
    if (declared != Item.class) {
      throw new JsonIOException("cannot make a " + declared.getName() + ": declare it as an Item");
    }
    Object key = null;
    Object value = null;
    String unknown = null;
    in.beginObject();
    while (in.hasNext()) {
      String name = in.nextName();
      // Release 0.2.0 let a naming policy change the case of the two names.
      switch (name.toLowerCase(Locale.ROOT)) {
        case "key" -> key = gson.getAdapter(TypeToken.get(keyType)).read(in);
        case "value" -> value = gson.getAdapter(TypeToken.get(valueType)).read(in);
        default -> {
          unknown = name;
          in.skipValue();
        }
      }
    }
    in.endObject();
    if (unknown != null && key == null && value == null) {
      throw new JsonSyntaxException(
          "the item at %s has \"%s\"; it must have \"key\" or \"value\""
              .formatted(in.getPreviousPath(), unknown));
    }
    return Item.of(key, value);
  }
}
