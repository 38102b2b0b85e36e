package dev.densemap.kryo;

import static java.util.Objects.requireNonNull;

import com.esotericsoftware.kryo.KryoException;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;

/**
 * Makes a frozen container first and gives it its contents later, as Java serialization does. Kryo
 * would read {@code null} for a reference back to a container that does not exist yet.
 */
final class Blanks {
  private static final Class<?> MAP = FrozenKeySet.of().withValues().asMap().getClass();
  private static final Class<?> LIST = newList().getClass();

  /** Registration ids follow this order. */
  static final List<Class<?>> TYPES = List.of(FrozenKeySet.class, FrozenDict.class, MAP, LIST);

  /** Found at first use, so that a program with no frozen container needs no access to them. */
  private static final class Fields {
    static final List<Field> OF_KEYS = in(FrozenKeySet.class);
    static final List<Field> OF_ROW = in(FrozenDict.class.getSuperclass());
    static final Field ELEMENTS = in(LIST).get(0);

    private static List<Field> in(Class<?> type) {
      List<Field> fields =
          Stream.of(type.getDeclaredFields())
              .filter(field -> (field.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0)
              .toList();
      fields.forEach(field -> field.setAccessible(true));
      return fields;
    }
  }

  private static final FrozenKeySet<Object> NO_KEYS = FrozenKeySet.of();

  private Blanks() {}

  /** Returns a new instance that nothing else refers to. */
  static Object of(Class<?> type) {
    if (type == FrozenKeySet.class) {
      return FrozenKeySet.of();
    } else if (type == FrozenDict.class || type == MAP) {
      return type == MAP ? NO_KEYS.withValues().asMap() : NO_KEYS.withValues();
    } else if (type == LIST) {
      return fillList(newList(), List.of());
    }
    throw new KryoException(type.getName() + " is not one of Densemap's frozen containers");
  }

  /** An empty list would be the one that all trees share. */
  private static Object newList() {
    return requireNonNull(new Freezer().freezeTree(List.of(0)));
  }

  /** Gives a key set the contents of a key set, or a dict or a map those of a dict. */
  static Object fill(Object blank, Object whole) {
    for (Field field : whole instanceof FrozenKeySet ? Fields.OF_KEYS : Fields.OF_ROW) {
      Members.set(field, blank, Members.get(field, whole));
    }
    VarHandle.releaseFence();
    return blank;
  }

  static Object fillList(Object blank, List<Object> elements) {
    Members.set(Fields.ELEMENTS, blank, elements.toArray());
    VarHandle.releaseFence();
    return blank;
  }
}
