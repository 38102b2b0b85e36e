package dev.densemap.util;

import java.util.Map;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.SequencedSet;
import org.jspecify.annotations.Nullable;

/**
 * The roots of the reversible interfaces, as Java 21 and later see them.
 *
 * <p>The rest of the package is compiled against the other version, so it has no bridge from a
 * method that returns one of the JDK's types to ours. The methods here are those bridges.
 */
final class Sequenced {
  private Sequenced() {}

  /** The root of {@link ReversibleCollection}. */
  public interface AsCollection<E extends @Nullable Object> extends SequencedCollection<E> {
    @Override
    default SequencedCollection<E> reversed() {
      return ((ReversibleCollection<E>) this).reversed();
    }
  }

  /** The root of {@link ReversibleSet}. */
  public interface AsSet<E extends @Nullable Object> extends AsCollection<E>, SequencedSet<E> {
    @Override
    default SequencedSet<E> reversed() {
      return ((ReversibleSet<E>) this).reversed();
    }
  }

  /** The root of {@link ReversibleMap}. */
  public interface AsMap<K extends @Nullable Object, V extends @Nullable Object>
      extends SequencedMap<K, V> {
    @Override
    default SequencedMap<K, V> reversed() {
      return ((ReversibleMap<K, V>) this).reversed();
    }

    @Override
    default SequencedSet<K> sequencedKeySet() {
      return ((ReversibleMap<K, V>) this).sequencedKeySet();
    }

    @Override
    default SequencedCollection<V> sequencedValues() {
      return ((ReversibleMap<K, V>) this).sequencedValues();
    }

    @Override
    default SequencedSet<Map.Entry<K, V>> sequencedEntrySet() {
      return ((ReversibleMap<K, V>) this).sequencedEntrySet();
    }
  }
}
