package dev.densemap.dict;

import dev.densemap.Item;
import dev.densemap.Lookup;
import dev.densemap.Mapping;
import dev.densemap.core.BoxedValues;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a {@link Dict} and a {@link Counter} do alike, though one keeps its values unboxed. */
abstract sealed class OrderedMapping<K extends @Nullable Object, V extends @Nullable Object>
    extends OrderedContainer<K, V> implements Mapping<K, V> permits Dict, Counter {
  /** Returns the key's item, which has the stored key and writes through, if the key is present. */
  public Optional<Item<K, V>> find(@Nullable Object key) {
    return itemAt(table().find(key));
  }

  /** Returns the item of the key that the probe describes, if present, without building the key. */
  public <Q extends @Nullable Object> Optional<Item<K, V>> find(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return itemAt(table().find(probe, lookup));
  }

  private Optional<Item<K, V>> itemAt(int position) {
    return position < 0 ? Optional.empty() : Optional.of(ItemsView.itemAt(table(), position));
  }

  @Override
  public @Nullable V alter(K key, UnaryOperator<@Nullable V> function) {
    return BoxedValues.alter(ownTable(), key, function);
  }

  /**
   * Removes and returns the newest item.
   *
   * @throws KeyError if there is none
   */
  public Item<K, V> popItem() {
    return takeItem(positionToPop("popItem()", true));
  }

  /**
   * Removes and returns the oldest item, as {@code OrderedDict.popitem(last=False)} does.
   *
   * @throws KeyError if there is none
   */
  public Item<K, V> popFirst() {
    return takeItem(positionToPop("popFirst()", false));
  }

  private Item<K, V> takeItem(int position) {
    return Item.of(table().keyAt(position), takeValue(position));
  }

  /** Removes the entry at a position, and returns its value. */
  final V takeValue(int position) {
    V value = table().boxedAt(position);
    table().removeAt(position);
    return value;
  }

  @Override
  public int keyVersion() {
    return table().modCount();
  }
}
