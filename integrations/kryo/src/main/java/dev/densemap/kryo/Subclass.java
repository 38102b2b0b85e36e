package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.KryoSerializable;
import dev.densemap.Storage;
import java.io.Serializable;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes, reads and copies a user's subclass of {@code DenseHashMap} or {@code DenseHashSet}.
 *
 * <p>Kryo makes a subclass of the JDK's classes with its constructor, and passes the entries
 * through its overrides. That rebuilds transient state, so it is done here too, and the options and
 * fields are kept besides. A class with nothing to rebuild gets its table back as it was, since an
 * override may evict or change an entry that it sees twice.
 */
final class Subclass<T extends Storage> {
  /** Starts the bytes. It is a padded zero, which no size that Kryo writes can look like. */
  static final byte[] MARK = {(byte) 0x80, 0};

  /** The class is {@link KryoSerializable}: its options, and then whatever it writes. */
  private static final int BY_ITSELF = 0;

  /** The class has a constructor to call: its options, its fields and its entries. */
  private static final int BY_FIELDS = 1;

  /** Only Java's serialization can make the class: an emptied clone, and then its entries. */
  private static final int BY_CLONE = 2;

  private final DropInShell<T> shell;
  private final Class<?> type;
  private final Members members;
  private final Kryo kryo;

  Subclass(DropInShell<T> shell, Class<?> type, Kryo kryo) {
    this.shell = shell;
    this.type = type;
    this.members = Members.OF.get(type);
    this.kryo = kryo;
  }

  private int form() {
    if (KryoSerializable.class.isAssignableFrom(type) && canConstruct()) {
      return BY_ITSELF;
    }
    return canConstruct() && !members.methods.contains("writeObject") ? BY_FIELDS : BY_CLONE;
  }

  private boolean canConstruct() {
    return members.constructible || hasInstantiator();
  }

  private boolean hasInstantiator() {
    var known = kryo.getClassResolver().getRegistration(type);
    return known != null && known.getInstantiator() != null;
  }

  void write(T container, Sink sink) {
    int form = form();
    sink.put(form);
    boolean rebuild = members.needsItsOverrides();
    if (form == BY_CLONE) {
      sink.putPart("subclass", withoutOuterObject(emptiedClone(container)));
      // Without this method nothing would set up the transient fields that the overrides use.
      rebuild &= members.methods.contains("readObject");
    } else {
      shell.write(container, sink);
      if (form == BY_ITSELF) {
        ((KryoSerializable) container).write(kryo, sink.output());
        return;
      }
      Map<String, @Nullable Object> values = storedValues(container);
      rebuild |= values.size() < members.stored.size();
      sink.put(values.size());
      values.forEach(
          (name, value) -> {
            sink.output().writeString(name);
            sink.putPart("field " + name, value, FieldValues.needsJavaForm(value));
          });
    }
    List<Object> parts = shell.parts(rebuild ? container : shell.plainCopy(container));
    sink.output().writeBoolean(rebuild);
    sink.put(parts.size());
    parts.forEach(sink::putObject);
  }

  T read(Source source) {
    int form = source.nextInt();
    Map<Field, @Nullable Object> values = new HashMap<>();
    T container;
    if (form == BY_CLONE) {
      container = readClone(source);
      members.stored.values().forEach(field -> values.put(field, Members.get(field, container)));
    } else if (form == BY_FIELDS) {
      container = make(shell.read(source));
      for (int left = source.nextSize(Integer.MAX_VALUE); left > 0; left--) {
        Field field = members.stored.get(source.input().readString());
        Object value = source.nextPart();
        if (field != null) {
          values.put(field, value);
        }
      }
    } else if (form == BY_ITSELF && KryoSerializable.class.isAssignableFrom(type)) {
      container = make(shell.read(source));
      ((KryoSerializable) container).read(kryo, source.input());
      return container;
    } else {
      throw new KryoException("the stream has form " + form + ", which cannot make a " + type);
    }
    boolean rebuild = source.input().readBoolean();
    fill(container, values, rebuild, source.nextSize(Integer.MAX_VALUE), source::nextObject);
    return container;
  }

  @SuppressWarnings("unchecked")
  T readClone(Source source) {
    Object clone = source.nextPart();
    if (clone.getClass() != type) {
      throw new KryoException("the stream holds a " + clone.getClass() + ", not a " + type);
    }
    kryo.reference(clone);
    return (T) clone;
  }

  T copy(T original) {
    Map<Field, @Nullable Object> values = new HashMap<>();
    boolean rebuild = false;
    T copy;
    if (form() != BY_CLONE) {
      copy = make(shell.emptyLike(original));
      storedValues(original).forEach((name, value) -> values.put(members.stored.get(name), value));
      rebuild = members.needsItsOverrides() || values.size() < members.stored.size();
    } else {
      copy = emptiedClone(original);
      kryo.reference(copy);
      members.fields.forEach(field -> values.put(field, Members.get(field, original)));
    }
    values.replaceAll((field, value) -> isOuter(field) ? value : FieldValues.copy(kryo, value));
    List<Object> parts = shell.parts(rebuild ? original : shell.plainCopy(original));
    Iterator<Object> next = parts.iterator();
    fill(copy, values, rebuild, parts.size(), () -> kryo.copy(next.next()));
    return copy;
  }

  @SuppressWarnings("unchecked")
  private T construct() {
    return (T) (hasInstantiator() ? kryo.newInstance(type) : members.construct());
  }

  /** Returns a new instance with the options of an empty container, which it uses up. */
  private T make(T empty) {
    T container = construct();
    kryo.reference(container);
    List<Object> initial = shell.parts(shell.plainCopy(container));
    for (Iterator<Object> next = initial.iterator(); next.hasNext(); ) {
      shell.add(empty, next::next);
    }
    shell.moveInto(container, empty);
    return container;
  }

  private T emptiedClone(T container) {
    T clone = shell.cloneOf(container);
    shell.moveInto(clone, shell.emptyLike(container));
    return clone;
  }

  private static boolean isOuter(Field field) {
    return field.isSynthetic() && field.getName().startsWith("this$");
  }

  /** Kryo leaves out the object around an inner class. Java's form would fail on it instead. */
  private T withoutOuterObject(T clone) {
    for (Field field : members.fields) {
      if (isOuter(field) && !(Members.get(field, clone) instanceof Serializable)) {
        Members.set(field, clone, null);
      }
    }
    return clone;
  }

  /** Leaves out each helper that cannot be written and that the constructor makes anyway. */
  private Map<String, @Nullable Object> storedValues(T container) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    members.stored.forEach(
        (name, field) -> {
          Object value = Members.get(field, container);
          boolean madeAnyway =
              value != null
                  && FieldValues.isUnwritableHelper(value)
                  && value.getClass().isInstance(Members.get(field, construct()));
          if (!madeAnyway) {
            values.put(name, value);
          }
        });
    return values;
  }

  private void fill(
      T container,
      Map<Field, @Nullable Object> values,
      boolean rebuild,
      int count,
      Supplier<Object> parts) {
    // The overrides need settings such as a limit, but must not add to a stored list a second time.
    values.forEach(
        (field, value) -> {
          if (!rebuild || FieldValues.isImmutable(value) || Members.get(field, container) == null) {
            Members.set(field, container, value);
          }
        });
    if (rebuild) {
      shell.removeAll(container);
      for (int left = count; left > 0; ) {
        left -= shell.add(container, parts);
      }
      values.forEach((field, value) -> Members.set(field, container, value));
    } else {
      T plain = shell.emptyLike(container);
      for (int left = count, entry = 0; left > 0; entry++) {
        left -= shell.add(plain, parts);
        Source.checkAdded(plain, entry);
      }
      shell.moveInto(container, plain);
    }
  }
}
