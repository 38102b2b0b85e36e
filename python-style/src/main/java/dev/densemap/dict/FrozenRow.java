package dev.densemap.dict;

import static java.util.Objects.requireNonNull;

import dev.densemap.core.ValuesForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The fields and the serial form of a {@link FrozenDict} and a {@link FrozenMap}: 24 bytes and an
 * array. The name of this class is in their streams.
 *
 * <p>The fields are not final, because {@code readObject} must set them: a stand-in that is
 * resolved later could not be part of a cycle. A fence does what {@code final} would, so a thread
 * that gets the object through a race still sees all of it.
 */
@SuppressWarnings("serial") // The fields are not transient, so that reflection meets the guard.
abstract class FrozenRow<K extends @Nullable Object, V extends @Nullable Object>
    implements Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("UnusedVariable") // Read by Java serialization: no field is written.
  private static final ObjectStreamField[] serialPersistentFields = {};

  private static final FrozenKeySet<?> NO_KEYS = FrozenKeySet.of();

  FrozenKeySet<K> keys;

  /** One for each key. Nothing writes to it, so a dict and its map share it. */
  @Nullable Object[] values;

  FrozenRow(FrozenKeySet<K> keys, @Nullable Object[] values) {
    this.keys = keys;
    this.values = values;
    VarHandle.releaseFence();
  }

  /** Returns what every write throws. */
  static UnsupportedOperationException refusal() {
    return new UnsupportedOperationException("a frozen container cannot change: write to a copy");
  }

  @SuppressWarnings({"unchecked", "NullAway"})
  final V value(int index) {
    return (V) values[index];
  }

  final @Nullable V valueOr(@Nullable Object key, @Nullable V fallback) {
    int index = keys.indexOf(key);
    return index < 0 ? fallback : value(index);
  }

  final void forEachEntry(BiConsumer<? super K, ? super V> action) {
    requireNonNull(action, "action");
    for (int index = 0; index < keys.size(); index++) {
      action.accept(keys.keyAt(index), value(index));
    }
  }

  final boolean hasEntry(@Nullable Object key, @Nullable Object value) {
    int index = keys.indexOf(key);
    return index >= 0 && Objects.equals(values[index], value);
  }

  /** Returns the hash code of any {@code Map} with these entries. */
  final int hashOfEntries() {
    int sum = 0;
    for (int index = 0; index < keys.size(); index++) {
      sum += Objects.hashCode(keys.keyAt(index)) ^ Objects.hashCode(values[index]);
    }
    return sum;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    ValuesForm.write(out, keys, values);
  }

  @SuppressWarnings("unchecked")
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    keys = (FrozenKeySet<K>) NO_KEYS; // To a value that refers back to it, this is empty for now.
    values = new Object[0];
    ValuesForm form = new ValuesForm(in);
    if (!(form.keys() instanceof FrozenKeySet<?> read)) {
      throw new InvalidObjectException("the stream lacks the keys of a frozen map");
    }
    keys = (FrozenKeySet<K>) read;
    values = form.values();
    VarHandle.releaseFence();
    if (keys.finalSize() >= 0) {
      checkSizes();
    } else {
      in.registerValidation(this::checkSizes, Integer.MAX_VALUE); // One of the keys refers to this.
    }
  }

  private void checkSizes() throws InvalidObjectException {
    if (keys.finalSize() != values.length) {
      throw new InvalidObjectException(
          "the stream has %s values for %s keys".formatted(values.length, keys.finalSize()));
    }
  }

  @SuppressWarnings("UnusedMethod")
  private void readObjectNoData() throws InvalidObjectException {
    throw new InvalidObjectException("the stream lacks the entries of a frozen map");
  }
}
