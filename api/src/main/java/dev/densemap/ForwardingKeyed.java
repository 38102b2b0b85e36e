package dev.densemap;

import org.jspecify.annotations.Nullable;

/** Answers every question about keys by asking another {@link Keyed}. */
abstract class ForwardingKeyed<K extends @Nullable Object> extends ConvertedView<K, K>
    implements Keyed<K> {
  final Keyed<K> keys;

  ForwardingKeyed(Keyed<K> keys) {
    super(ViewAsCollection.of(keys), key -> key);
    this.keys = keys;
  }

  @Override
  public boolean has(@Nullable Object key) {
    return keys.has(key);
  }

  @Override
  public boolean discard(@Nullable Object key) {
    return keys.discard(key);
  }

  @Override
  public Hasher<? super K> hasher() {
    return keys.hasher();
  }

  /** The keys of a mapping, with the values out of sight. */
  static final class MappingKeys<K extends @Nullable Object> extends ForwardingKeyed<K>
      implements SetLike<K> {
    MappingKeys(Mapping<K, ?> mapping) {
      super(mapping);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return SetLike.equal(this, other);
    }

    @Override
    public int hashCode() {
      return SetLike.hash(this);
    }
  }
}
