package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.core.SerialForm;
import dev.densemap.core.ordered.OrderedTable;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Python's {@code defaultdict}: a dict whose {@link #at} fills in a missing key. No other call
 * does. Copies, including those from {@code union}, {@code with} and {@code without}, keep the
 * factory.
 *
 * @param <K> the type of key
 * @param <V> the type of value
 */
@SuppressWarnings("overloads") // A lambda picks the constructor that takes a Factory.
public final class DefaultDict<K extends @Nullable Object, V extends @Nullable Object>
    extends Dict<K, V> {
  private static final long serialVersionUID = 1;

  private transient Supplier<? extends V> factory;

  /**
   * A serializable supplier of values, which lets the dict be serialized.
   *
   * @param <V> the type of value
   */
  @FunctionalInterface
  public interface Factory<V extends @Nullable Object> extends Supplier<V>, Serializable {}

  /** Makes an empty dict, as in {@code new DefaultDict<>(ArrayList::new)}. */
  public DefaultDict(Factory<? extends V> factory) {
    this(factory, Options.defaults());
  }

  /** Makes an empty dict, which is serializable only if the supplier is. */
  public DefaultDict(Supplier<? extends V> factory) {
    this(factory, Options.defaults());
  }

  /** Makes an empty dict with these options. */
  public DefaultDict(Factory<? extends V> factory, Options<? super K> options) {
    this((Supplier<? extends V>) factory, options);
  }

  /** Makes an empty dict with these options, which is serializable only if the supplier is. */
  public DefaultDict(Supplier<? extends V> factory, Options<? super K> options) {
    super(options);
    this.factory = requireNonNull(factory, "factory");
  }

  /** Makes an empty dict with room for this many entries. */
  public DefaultDict(Factory<? extends V> factory, int expectedSize) {
    this((Supplier<? extends V>) factory, expectedSize);
  }

  /**
   * Makes an empty dict with room for this many entries, which is serializable only if the supplier
   * is.
   */
  public DefaultDict(Supplier<? extends V> factory, int expectedSize) {
    this(factory, Options.defaults().expectedSize(expectedSize));
  }

  /** Makes a dict that starts with a map's entries. */
  public DefaultDict(Factory<? extends V> factory, Map<? extends K, ? extends V> entries) {
    this((Supplier<? extends V>) factory, entries);
  }

  /**
   * Makes a dict that starts with a map's entries, which is serializable only if the supplier is.
   */
  public DefaultDict(Supplier<? extends V> factory, Map<? extends K, ? extends V> entries) {
    this(factory);
    update(entries);
  }

  /** Makes a dict that starts with a mapping's entries. */
  public DefaultDict(Factory<? extends V> factory, Mapping<? extends K, ? extends V> entries) {
    this((Supplier<? extends V>) factory, entries);
  }

  /**
   * Makes a dict that starts with a mapping's entries, which is serializable only if the supplier
   * is.
   */
  public DefaultDict(Supplier<? extends V> factory, Mapping<? extends K, ? extends V> entries) {
    this(factory);
    update(entries);
  }

  /** Returns what makes the value of a missing key: {@code default_factory}. */
  public Supplier<? extends V> factory() {
    return factory;
  }

  /**
   * Returns the key's value, after giving it one from the factory if it is absent. As in Python,
   * the factory may itself change the dict.
   */
  @Override
  public V at(K key) {
    OrderedTable<K, V> table = ownTable();
    int hash = table.hash(key);
    int position = table.find(key, hash);
    if (position >= 0) {
      return table.valueAt(position);
    }
    int before = table.modCount();
    V value = factory.get();
    if (table.modCount() == before) {
      table.append(key, hash, value);
    } else {
      set(key, value);
    }
    return value;
  }

  @Override
  public DefaultDict<K, V> copy() {
    return copy(options());
  }

  @Override
  public DefaultDict<K, V> copy(Options<? super K> options) {
    DefaultDict<K, V> copy = new DefaultDict<>(factory, options);
    copy.copyFrom(this);
    return copy;
  }

  @JsonCreator
  @SuppressWarnings("UnusedMethod")
  private static <K extends @Nullable Object, V extends @Nullable Object>
      DefaultDict<K, V> fromJson(Map<K, V> entries) {
    return new DefaultDict<K, V>(
        () -> {
          throw new IllegalStateException(
              "this DefaultDict was read from JSON, which holds no factory: give it one with"
                  + " new DefaultDict<>(factory, dict)");
        },
        entries);
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    out.defaultWriteObject();
    SerialForm.writePart(out, "factory", factory);
  }

  @SuppressWarnings("unchecked")
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    if (table().isShared() || !(SerialForm.readPart(in, "factory") instanceof Supplier<?> read)) {
      throw new InvalidObjectException("the stream lacks the entries or the factory of the dict");
    }
    factory = (Supplier<? extends V>) read;
  }
}
