package java.util;

/** Stands in for Java 21's interface while {@code src/main/java21} compiles. It is in no jar. */
public interface SequencedMap<K, V> extends Map<K, V> {
  SequencedMap<K, V> reversed();

  SequencedSet<K> sequencedKeySet();

  SequencedCollection<V> sequencedValues();

  SequencedSet<Map.Entry<K, V>> sequencedEntrySet();
}
