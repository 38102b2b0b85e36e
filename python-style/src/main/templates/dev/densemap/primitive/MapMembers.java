// #fragment
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.densemap.Mapping;
import dev.densemap.core.Repr;
import dev.densemap.dict.KeyError;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What every unboxed map does alike, on either engine, given its {@code claim}. */
class MapMembers {
  /** Makes a map of a boxed map's entries, in O(n). */
  @JsonCreator
  public $Name$Map(Map<$keyBound$, ? extends $ValueBox$> source) {
    asMap().putAll(source);
  }

  /**
   * Returns the key's value.
   *
   * @throws KeyError if the key is absent
   */
  public $value$ at($probe$ key) {
    return table().$valueAt$(positionOfPresent(key));
  }

  private int positionOfPresent($probe$ key) {
    int position = positionOf(key);
    if (position < 0) {
      throw new KeyError(key);
    }
    return position;
  }

  /** Returns the key's value, or the fallback if the key is absent. */
  public $value$ get($probe$ key, $value$ fallback) {
    int position = positionOf(key);
    return position < 0 ? fallback : table().$valueAt$(position);
  }

  /** Returns the key's item, which writes through, if the key is present. */
  public Optional<$Name$Item<$T$>> find($probe$ key) {
    return itemAt(positionOf(key));
  }

  private Optional<$Name$Item<$T$>> itemAt(int position) {
    return position < 0 ? Optional.empty() : Optional.of(new $Name$Item<$T$>(this, position));
  }

  /** Adds the entry unless the key is present, and returns whether it did. */
  public boolean emplace($key$ key, $value$ value) {
    return claim(key, value) < 0;
  }

  /** Returns the key's value, after giving it this one if it is absent. */
  public $value$ setDefault($key$ key, $value$ value) {
    int position = claim(key, value);
    return position < 0 ? value : table().$valueAt$(position);
  }

  /**
   * Gives an absent key this value, or a present one {@code combine(its value, this value)}, and
   * returns what was stored.
   */
  public $value$ upsert($key$ key, $value$ value, java.util.function.$Combiner$ combine) {
    requireNonNull(combine, "combine");
    int position = claim(key, value);
    if (position < 0) {
      return value;
    }
    int expected = table().modCount();
    $value$ combined = combine.$apply$(table().$valueAt$(position), value);
    table().checkUnchanged(expected);
    table().$setValueAt$(position, combined);
    return combined;
  }

  /** Returns a live view of the values, in the order of the keys. */
  public $ValueView$ values() {
    return new Values();
  }

  private final class Values extends $ValueViewBase$ {
    Values() {
      super($Name$Map.this, false);
    }

    @Override
    public $ValueIterator$ iterator() {
      return new $ValueIterator$(owner) {
        @Override
        public $value$ $nextValue$() {
          return table().$valueAt$(advance(table()));
        }
      };
    }
  }

  private $Name$Item<$T$> popAt(int position) {
    $Name$Item<$T$> item = new $Name$Item<$T$>(this, position);
    table().removeAt(position);
    return item.detach();
  }

  /**
   * Removes the key.
   *
   * @throws KeyError if it is absent
   */
  public void delete($probe$ key) {
    table().removeAt(positionOfPresent(key));
  }

  /**
   * Removes the key and returns its value.
   *
   * @throws KeyError if it is absent
   */
  public $value$ pop($probe$ key) {
    return take(positionOfPresent(key));
  }

  /** Removes the key and returns its value, or returns the fallback if it is absent. */
  public $value$ pop($probe$ key, $value$ fallback) {
    int position = positionOf(key);
    return position < 0 ? fallback : take(position);
  }

  private $value$ take(int position) {
    $value$ value = table().$valueAt$(position);
    table().removeAt(position);
    return value;
  }

  /** Removes the entries whose key and value pass the test, and returns how many, in O(n). */
  public int removeIf(EntryPredicate<? super $T$> test) {
    requireNonNull(test, "test");
    return table().removeIf(at -> test.test(table().keyAt(at), table().$valueAt$(at)));
  }

  /** Returns a live view of the items, in the order of the keys. */
  public ItemView<$Name$Item<$T$>> items() {
    return new Items();
  }

  private final class Items extends ItemView<$Name$Item<$T$>> {
    Items() {
      super($Name$Map.this, $Name$Item.NONE);
    }

    @Override
    public Iterator<$Name$Item<$T$>> iterator() {
      return $Name$Item.allOf($Name$Map.this);
    }
  }

  /** Calls the action with each key and value, in O(n). */
  public void forEach(EntryAction<? super $T$> action) {
    requireNonNull(action, "action");
    $Table$ table = table();
    int expected = table.modCount();
    for (int left = table.size(), position = -1; left > 0; left--) {
      position = table.nextPosition(position);
      action.accept(table.keyAt(position), table.$valueAt$(position));
      table.checkUnchanged(expected);
    }
  }

  /** Returns this as a live, serializable {@code Mapping} of boxes, as {@link #asMap()} does. */
  @Override
  public Mapping<$KeyBox$, $ValueBox$> asMapping() {
    return new Boxed<$T$>(this);
  }

  /**
   * Returns this as a live, serializable {@code Map} of boxes. A key of any other class is absent,
   * and a write of a {@code null} that cannot be unboxed throws {@link NullPointerException}.
   */
  @JsonValue
  @Override
  public Map<$KeyBox$, $ValueBox$> asMap() {
    return asMapping().asMap();
  }

  /**
   * Returns whether the other is a map of this class and each has the other's entries, in any
   * order, in O(n). Values compare as their boxes do.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof $Name$Map<$any$> map
        && map.size() == size()
        && (hasher().equals(map.hasher()) || map.isWithin(this))
        && isWithin(map);
  }

  @SuppressWarnings("ObjectEqualsForPrimitives") // The values may be doubles or objects.
  private boolean isWithin($Name$Map<$any$> other) {
    for (var item : items()) {
      int position = other.table().find(item.key());
      if (position < 0 || !Objects.equals(item.value(), other.table().$valueAt$(position))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the hash code of {@link #asMap()}, made of the keys' own hash codes, in O(n). */
  @Override
  public int hashCode() {
    return items().stream().mapToInt(Object::hashCode).sum();
  }

  /** Returns the entries as in <code>{1: 10, 2: 20}</code>, in O(n). */
  @Override
  public String toString() {
    return Repr.join(this, "{", "}", text -> forEach((key, value) -> text.add(key + ": " + value)));
  }

  /** A callback that takes a key and its value. */
  @FunctionalInterface
  public interface EntryAction<$T$ extends @Nullable Object> {
    /** Takes one entry. */
    void accept($key$ key, $value$ value);
  }

  /** A test of a key and its value. */
  @FunctionalInterface
  public interface EntryPredicate<$T$ extends @Nullable Object> {
    /** Returns whether the entry passes. */
    boolean test($key$ key, $value$ value);
  }

  /** Its name and its field are in the serial form of {@code asMap()}. */
  private static final class Boxed<$T$ extends @Nullable Object>
      extends BoxedMapping<$KeyBox$, $ValueBox$> implements Serializable {
    private static final long serialVersionUID = 1;

    private final $Name$Map<$T$> map;

    Boxed($Name$Map<$T$> map) {
      this.map = map;
    }

    @Override
    PrimitiveContainer<$KeyBox$> owner() {
      return map;
    }

    @Override
    $ValueBox$ valueAt(int position) {
      return map.table().$valueAt$(position);
    }

    @Override
    void setValueAt(int position, $ValueBox$ value) {
      map.table().$setValueAt$(position, value);
    }

    @Override
    public @Nullable $ValueBox$ set($KeyBox$ key, $ValueBox$ value) {
      int position = map.claim(checkedKey(key), checked(value));
      if (position < 0) {
        return null;
      }
      $ValueBox$ before = valueAt(position);
      setValueAt(position, value);
      return before;
    }
  }
}
