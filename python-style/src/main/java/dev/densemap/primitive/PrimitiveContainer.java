package dev.densemap.primitive;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.densemap.KeyedContainer;
import dev.densemap.Options;
import dev.densemap.TableStats;
import dev.densemap.core.Table;
import dev.densemap.core.hooks.BeanProperty;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.dict.KeyError;
import org.jspecify.annotations.Nullable;

/**
 * What every container of this package shares, whatever its types: its size, its options and the
 * control of its storage. Only this package can extend it.
 *
 * @param <K> the type of key, boxed
 */
public abstract class PrimitiveContainer<K extends @Nullable Object> implements KeyedContainer<K> {
  PrimitiveContainer() {}

  /**
   * Returns the live {@code Map} or {@code Set}, for JavaBeans tools such as SnakeYAML and {@code
   * XMLEncoder}. A program calls {@code asMap()} or {@code asSet()}, which have types.
   */
  public Object getContents() {
    return BeanProperty.get(this);
  }

  /**
   * Replaces the entries with those of a {@code Map}, or a set's with those of a {@code
   * Collection}, for JavaBeans tools. An entry that is refused changes nothing.
   */
  public void setContents(Object contents) {
    BeanProperty.set(this, contents);
  }

  /** Jackson calls this when it reads into a container as if into a bean, which loses entries. */
  @JsonUnwrapped
  @SuppressWarnings({"UnusedMethod", "UnusedVariable"})
  private void setByJackson(ReflectionGuard.NoProperties none) {
    throw ReflectionGuard.updateRefused();
  }

  /** Jackson 3 calls this instead, for a map. */
  @JsonAnySetter
  @SuppressWarnings({"UnusedMethod", "UnusedVariable"})
  private void putByJackson(String name, Object value) {
    throw ReflectionGuard.updateRefused();
  }

  /**
   * Returns the table, to read or to remove from. A new container points at one that all empty
   * containers of its class share, so making it costs a single small object.
   */
  abstract Table table();

  /** Returns a table that is this container's alone, for whatever may write. */
  abstract Table ownTable();

  /** Returns the position of a key that is boxed as a {@code K}, or -1. */
  abstract int positionOfBoxed(@Nullable Object key);

  abstract K boxedKeyAt(int position);

  /** Returns what a spliterator can say of the keys, beyond their order and number. */
  abstract int keyCharacteristics();

  /** Throws unless there is something to pop. */
  final void checkNotEmpty(String call) {
    if (isEmpty()) {
      throw new KeyError(null, call + ": the container is empty");
    }
  }

  /** Returns the options in force. Their expected size is always 0. */
  @Override
  @SuppressWarnings("unchecked")
  public Options<K> options() {
    return (Options<K>) table().options();
  }

  /** Returns the number of entries. */
  @Override
  public int size() {
    return table().size();
  }

  /** Returns how many entries, counting those present, fit before the table next grows. */
  @Override
  public int capacity() {
    return table().capacity();
  }

  /** Returns the number of slots, or 0 while the table owns no array. */
  @Override
  public int bucketCount() {
    return table().bucketCount();
  }

  /** Returns the most slots that the table can have. */
  @Override
  public int maxBucketCount() {
    return table().maxBucketCount();
  }

  /** Returns the most entries that the table can hold at its maximum load factor. */
  @Override
  public int maxSize() {
    return table().maxSize();
  }

  /** Returns the load factor above which the table grows. */
  @Override
  public float maxLoadFactor() {
    return table().maxLoadFactor();
  }

  /**
   * Sets the load factor above which the table grows, and rebuilds at once if the load is above it.
   * A factor above 0.9 is taken as 0.9.
   *
   * @throws IllegalArgumentException if it is not above 0, or too small for the present entries
   */
  @Override
  public void maxLoadFactor(float factor) {
    ownTable().maxLoadFactor(factor);
  }

  /**
   * Makes room for this many entries in all, so that inserting up to that size allocates nothing.
   *
   * @throws IllegalArgumentException if the count is negative or above {@link #maxSize()}
   */
  @Override
  public void reserve(int count) {
    ownTable().reserve(count);
  }

  /**
   * Sweeps away what removals left behind, and grows to at least this many slots.
   *
   * @throws IllegalArgumentException if the count is negative or above {@link #maxBucketCount()}
   */
  @Override
  public void rehash(int buckets) {
    ownTable().rehash(buckets);
  }

  /** Rebuilds the table in the least memory that holds its entries. */
  @Override
  public void shrinkToFit() {
    ownTable().shrinkToFit();
  }

  /**
   * Removes every entry and keeps the arrays, though a table with primitive keys trades nearly
   * empty ones for smaller.
   */
  @Override
  public void clear() {
    ownTable().clear();
  }

  /** Removes every entry and gives up the arrays. */
  @Override
  public void clearAndFree() {
    ownTable().clearAndFree();
  }

  /**
   * Freezes the keys until the returned pin is closed: a call that would add, remove or reorder a
   * key throws {@link IllegalStateException} instead. Values may still change.
   */
  @Override
  public Pin pin() {
    return ownTable().pin();
  }

  /** Measures the table, in time linear in its capacity. */
  @Override
  public TableStats stats() {
    return table().stats();
  }
}
