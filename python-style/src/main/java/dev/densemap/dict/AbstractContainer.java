package dev.densemap.dict;

import dev.densemap.KeyedContainer;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.Table;
import dev.densemap.core.hooks.BeanProperty;
import dev.densemap.core.ordered.OrderedTable;
import org.jspecify.annotations.Nullable;

/**
 * What every container of this package and of {@code dev.densemap.primitive} shares: its size, its
 * options and the control of its storage. Only this library can extend it usefully.
 *
 * @param <K> the type of key, boxed
 */
// Not serializable, so neither its name nor a subclass's table reaches a stream.
public abstract class AbstractContainer<K extends @Nullable Object>
    implements KeyedContainer<K>, JacksonGuard {
  /** Makes a container whose subclass holds the table. */
  protected AbstractContainer() {}

  /** Returns the table, to read. Until its first write, a container shares an empty one. */
  protected abstract Storage storage();

  /** Returns a table that is this container's alone, for whatever may write. */
  protected abstract Storage ownStorage();

  /** Returns the table of a container that is {@link OrderedKeyed}. */
  @SuppressWarnings("unchecked")
  final <T extends @Nullable Object, V extends @Nullable Object> OrderedTable<T, V> ordered() {
    return (OrderedTable<T, V>) storage();
  }

  @Override
  @SuppressWarnings("unchecked")
  public Options<K> options() {
    return (Options<K>) ((Table) storage()).options();
  }

  @Override
  public int size() {
    return storage().size();
  }

  @Override
  public int capacity() {
    return storage().capacity();
  }

  @Override
  public int bucketCount() {
    return storage().bucketCount();
  }

  @Override
  public int maxBucketCount() {
    return storage().maxBucketCount();
  }

  @Override
  public int maxSize() {
    return storage().maxSize();
  }

  @Override
  public float maxLoadFactor() {
    return storage().maxLoadFactor();
  }

  @Override
  public void maxLoadFactor(float factor) {
    ownStorage().maxLoadFactor(factor);
  }

  @Override
  public void reserve(int count) {
    ownStorage().reserve(count);
  }

  @Override
  public void rehash(int buckets) {
    ownStorage().rehash(buckets);
  }

  @Override
  public void shrinkToFit() {
    if (bucketCount() > 0) {
      storage().shrinkToFit();
    }
  }

  @Override
  public void clear() {
    if (bucketCount() > 0) {
      storage().clear();
    }
  }

  @Override
  public void clearAndFree() {
    if (bucketCount() > 0) {
      storage().clearAndFree();
    }
  }

  @Override
  public Pin pin() {
    return ownStorage().pin();
  }

  @Override
  public TableStats stats() {
    return storage().stats();
  }

  /** Returns {@code asMap()} or {@code asSet()}. It exists only for tools such as SnakeYAML. */
  public Object getContents() {
    return BeanProperty.get(this);
  }

  /** Replaces all the entries or none. It exists only for tools such as SnakeYAML. */
  public void setContents(Object contents) {
    BeanProperty.set(this, contents);
  }
}
