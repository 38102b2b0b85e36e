package dev.densemap;

import java.util.Iterator;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keys of a mapping, with the values out of sight. */
final class MappingKeys<K extends @Nullable Object> implements Keyed<K> {
  private final Keyed<K> mapping;

  MappingKeys(Keyed<K> mapping) {
    this.mapping = mapping;
  }

  @Override
  public int size() {
    return mapping.size();
  }

  @Override
  public boolean has(@Nullable Object key) {
    return mapping.has(key);
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return mapping.discard(key);
  }

  @Override
  public Hasher<? super K> hasher() {
    return mapping.hasher();
  }

  @Override
  public Iterator<K> iterator() {
    return mapping.iterator();
  }

  @Override
  public Spliterator<K> spliterator() {
    return mapping.spliterator();
  }

  @Override
  public Stream<K> stream() {
    return mapping.stream();
  }

  @Override
  public String toString() {
    return toList().toString();
  }
}
