// #expand maps as $Name$Map
package dev.densemap.primitive;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonValue;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.UnboxedMap;
import dev.densemap.core.$engine$.$Engine$;
import dev.densemap.core.Repr;
import dev.densemap.core.SerialForm;
import dev.densemap.core.hooks.ReflectionGuard;
import dev.densemap.core.ordered.ValueKind;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;
import java.io.Serializable;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A map from $keyWords$ to $valueWords$. The package page has the common rules. */
public final class $Name$Map<$T$ extends @Nullable Object> extends $Keyed$
    implements UnboxedMap<$KeyBox$, $ValueBox$>, Serializable {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("UnusedVariable") // Read by Java serialization: no field is written.
  private static final ObjectStreamField[] serialPersistentFields = {};

  // #if ordered
  @SuppressWarnings({"UnusedVariable", "serial"}) // The ordered engine has none of its own.
  private final ReflectionGuard guard = ReflectionGuard.INSTANCE;

  private transient $Table$ table = OrderedTable.blank(ValueKind.$VALUES$);

  // #elif object
  private static final $Engine$<?> SHARED_EMPTY = new $Engine$<>();

  @SuppressWarnings({"serial", "unchecked"}) // Not transient: reflection must meet its guard.
  private $Table$ table = ($Table$) SHARED_EMPTY;

  // #else
  private static final $Table$ SHARED_EMPTY = new $Table$();

  @SuppressWarnings("serial") // Not transient: reflection must meet its guard.
  private $Table$ table = SHARED_EMPTY;

  // #end
  /** Makes an empty map, which owns no array until its first insert. */
  public $Name$Map() {}

  /**
   * Makes an empty map with room for this many entries.
   *
   * @throws IllegalArgumentException if the size is negative or above {@link #maxSize()}
   */
  @JsonIgnore // Jackson would read a number as an empty container.
  public $Name$Map(int expectedSize) {
    this(Options.defaults().expectedSize(expectedSize));
  }

  // #if ordered
  /** Makes an empty map with these options, which may have a hasher. */
  public $Name$Map(Options<? super K> options) {
    ownTable().configure(options);
  }

  // #else
  /**
   * Makes an empty map with these options.
   *
   * @throws IllegalArgumentException if they have a custom hasher
   */
  public $Name$Map(Options<?> options) {
    ownTable().configure(options);
  }

  // #end
  /** Makes a map of a boxed map's entries, in O(n). */
  @JsonCreator
  public $Name$Map(Map<$keyBound$, ? extends $ValueBox$> source) {
    asMap().putAll(source);
  }

  @Override
  $Table$ table() {
    return table;
  }

  @Override
  $Table$ ownTable() {
    // #if ordered
    if (table.isShared()) {
      table = table.owned();
    }
    // #else
    if (table == SHARED_EMPTY) {
      table = new $Table$();
    }
    // #end
    return table;
  }

  // #if flat
  @Override
  int positionOf($key$ key) {
    return table.find(key);
  }

  // #end
  /**
   * Returns the key's value.
   *
   * @throws dev.densemap.dict.KeyError if the key is absent
   */
  public $value$ at($probe$ key) {
    return table.$valueAt$(positionOfPresent(key));
  }

  /** Returns the key's value, or the fallback if the key is absent. */
  public $value$ get($probe$ key, $value$ fallback) {
    $Table$ table = this.table;
    // #if ordered
    int position = table.findEqual(key);
    // #else
    int position = table.find(key);
    // #end
    return position < 0 ? fallback : table.$valueAt$(position);
  }

  /** Returns the key's item, which writes through, if the key is present. */
  public Optional<$Name$Item<$T$>> find($probe$ key) {
    return itemAt(table.find(key));
  }

  private Optional<$Name$Item<$T$>> itemAt(int position) {
    return position < 0 ? Optional.empty() : Optional.of(new $Name$Item<$T$>(this, position, true));
  }

  /** Gives the key this value. */
  public void set($key$ key, $value$ value) {
    // #if ordered
    int position = claim(key, value);
    if (position >= 0) {
      table.$setValueAt$(position, value);
    }
    // #else
    $Table$ own = ownTable();
    int position = own.claim(key);
    own.setValueAt(position < 0 ? ~position : position, value);
    // #end
  }

  /** Adds the entry unless the key is present, and returns whether it did. */
  public boolean emplace($key$ key, $value$ value) {
    return claim(key, value) < 0;
  }

  /** Returns the key's value, after giving it this one if it is absent. */
  public $value$ setDefault($key$ key, $value$ value) {
    int position = claim(key, value);
    return position < 0 ? value : table.$valueAt$(position);
  }

  /** Returns the position of a present key, or a negative number after adding the entry. */
  private int claim($key$ key, $value$ value) {
    // #if ordered
    int hash = table.hash(key);
    int position = table.findEqual(key, hash);
    if (position < 0) {
      append(key, hash, value);
    }
    // #else
    $Table$ own = ownTable();
    int position = own.claim(key);
    if (position < 0) {
      own.setValueAt(~position, value);
    }
    // #end
    return position;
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
    int expected = table.modCount();
    $value$ combined = combine.$apply$(table.$valueAt$(position), value);
    table.checkUnchanged(expected);
    table.$setValueAt$(position, combined);
    return combined;
  }

  // #if object
  /**
   * Returns the key's value, after giving it the function's result if it is absent. A {@code null}
   * is a value like any other, whether present or computed.
   */
  // #else
  /** Returns the key's value, after giving it the function's result if it is absent. */
  // #end
  public $value$ computeIfAbsent($key$ key, java.util.function.$Maker$ function) {
    requireNonNull(function, "function");
    int position = ownTable().find(key);
    if (position >= 0) {
      return table.$valueAt$(position);
    }
    int expected = table.modCount();
    $value$ value = function.$apply$(key);
    table.checkUnchanged(expected);
    set(key, value);
    return value;
  }

  // #if object
  /** Returns the key's value, or {@code null} if the key is absent. */
  public @Nullable V get($key$ key) {
    int position = table.find(key);
    return position < 0 ? null : table.valueAt(position);
  }

  /** Returns a live view of the values, in the order of the keys. */
  public dev.densemap.View<V> values() {
    return new ElementView<>(this, false) {
      @Override
      public Iterator<V> iterator() {
        return new Scan<>(owner) {
          @Override
          public V next() {
            return table.valueAt(advance(table));
          }
        };
      }
    };
  }

  // #else
  /**
   * Adds to the key's value as {@code +} does, or gives an absent key the delta itself, and returns
   * the new value.
   */
  public $value$ addTo($key$ key, $value$ delta) {
    // #if ordered
    int position = claim(key, delta);
    return position < 0 ? delta : addAt(position, delta);
    // #else
    return ownTable().addTo(key, delta);
    // #end
  }

  // #if ordered
  private $value$ addAt(int position, $value$ delta) {
    $value$ sum = table.$valueAt$(position) + delta;
    table.$setValueAt$(position, sum);
    return sum;
  }

  // #end
  /** Returns a live view of the values, in the order of the keys. */
  public $Value$View values() {
    return new $Value$View(this) {
      @Override
      public java.util.PrimitiveIterator.Of$Value$ iterator() {
        return new Elements(owner) {
          @Override
          public $value$ next$Value$() {
            return table.$valueAt$(advance(table));
          }
        };
      }
    };
  }

  // #end
  // #if ordered
  /** Adds an entry whose key is known to be absent. */
  private void append(K key, int hash, $value$ value) {
    $Table$ own = ownTable();
    own.$setValueAt$(own.append(key, hash), value);
  }

  /** Returns the item of the key that the probe describes, if that key is present. */
  public <Q extends @Nullable Object> Optional<$Name$Item<K>> find(
      Q probe, dev.densemap.Lookup<? super Q, ? super K> lookup) {
    return itemAt(positionOf(probe, lookup));
  }

  /**
   * Adds to the value of the key that the probe describes, as {@link #addTo(Object, $value$)} does.
   * The key is made only if it is absent, so slices of a text are counted without copying each.
   *
   * @throws IllegalArgumentException if the key that is made does not match the probe
   */
  public <Q extends @Nullable Object> $value$ addTo(
      Q probe,
      dev.densemap.Lookup<? super Q, ? super K> lookup,
      java.util.function.Function<? super Q, ? extends K> makeKey,
      $value$ delta) {
    requireNonNull(makeKey, "makeKey");
    int hash = table.hash(probe, lookup);
    int position = table.find(probe, hash, lookup);
    if (position >= 0) {
      return addAt(position, delta);
    }
    append(ownTable().buildKey(probe, hash, lookup, makeKey), hash, delta);
    return delta;
  }

  /** Sets each entry of the other map, in its order, in O(m). */
  public void update($Name$Map<? extends K> other) {
    ownTable().putAll(other.table);
  }

  /**
   * Removes and returns the oldest item.
   *
   * @throws dev.densemap.dict.KeyError if the map is empty
   */
  public $Name$Item<K> popFirst() {
    checkNotEmpty("popFirst()");
    return popAt(table.first());
  }

  /**
   * Removes and returns the newest item.
   *
   * @throws dev.densemap.dict.KeyError if the map is empty
   */
  public $Name$Item<K> popItem() {
    checkNotEmpty("popItem()");
    return popAt(table.last());
  }

  // #else
  /** Sets each entry of the other map, in O(m). */
  public void update($Name$Map<? extends $T$> other) {
    other.forEach((key, value) -> set(key, value));
  }

  /** Removes the key with its value, and returns whether it was present. */
  @Override
  public boolean discard($key$ key) {
    return table.discard(key);
  }

  /**
   * Removes and returns some item. A table left nearly empty may trade its arrays for smaller ones.
   *
   * @throws dev.densemap.dict.KeyError if the map is empty
   */
  public $Name$Item<$T$> popItem() {
    checkNotEmpty("popItem()");
    return popAt(table.slotToPop());
  }

  // #end
  private $Name$Item<$T$> popAt(int position) {
    $Name$Item<$T$> item = new $Name$Item<$T$>(this, position, false);
    table.removeAt(position);
    return item;
  }

  /**
   * Removes the key.
   *
   * @throws dev.densemap.dict.KeyError if it is absent
   */
  public void delete($probe$ key) {
    table.removeAt(positionOfPresent(key));
  }

  /**
   * Removes the key and returns its value.
   *
   * @throws dev.densemap.dict.KeyError if it is absent
   */
  public $value$ pop($probe$ key) {
    return take(positionOfPresent(key));
  }

  /** Removes the key and returns its value, or returns the fallback if it is absent. */
  public $value$ pop($probe$ key, $value$ fallback) {
    int position = table.find(key);
    return position < 0 ? fallback : take(position);
  }

  private $value$ take(int position) {
    $value$ value = table.$valueAt$(position);
    table.removeAt(position);
    return value;
  }

  /** Removes the entries whose key and value pass the test, and returns how many, in O(n). */
  public int removeIf(EntryPredicate<? super $T$> test) {
    requireNonNull(test, "test");
    return table.removeIf(at -> test.test(table.keyAt(at), table.$valueAt$(at)));
  }

  /** Returns a live view of the items, in the order of the keys. */
  public ItemView<$Name$Item<$T$>> items() {
    return new ItemView<>(this, $Name$Item.NONE) {
      @Override
      public Iterator<$Name$Item<$T$>> iterator() {
        return $Name$Item.allOf($Name$Map.this);
      }
    };
  }

  /** Calls the action with each key and value, in O(n). */
  public void forEach(EntryAction<? super $T$> action) {
    requireNonNull(action, "action");
    $Table$ table = this.table;
    int expected = table.modCount();
    for (int left = table.size(), position = -1; left > 0; left--) {
      position = Scan.after(table, position);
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

  // #if ordered
  /** Returns a shallow copy with the same order and options, in O(n). */
  @Override
  public $Name$Map<K> copy() {
    return copy(options());
  }

  /**
   * Returns a shallow copy under other options, in O(n). Keys that the new hasher cannot tell apart
   * become one: the first key, with the last value.
   */
  @Override
  public $Name$Map<K> copy(Options<? super K> options) {
    $Name$Map<K> copy = new $Name$Map<>(options);
    copy.update(this);
    return copy;
  }

  // #else
  /** Returns a shallow copy with the same options, in time linear in the capacity. */
  @Override
  public $Name$Map<$T$> copy() {
    $Name$Map<$T$> copy = new $Name$Map<$T$>();
    copy.table = table.copy();
    return copy;
  }

  /**
   * Returns a shallow copy under other options, in O(n).
   *
   * @throws IllegalArgumentException if they have a custom hasher
   */
  @Override
  public $Name$Map<$T$> copy(Options<? super $KeyBox$> options) {
    $Name$Map<$T$> copy = new $Name$Map<$T$>(options);
    copy.reserve(size());
    copy.update(this);
    return copy;
  }

  // #end
  /**
   * Returns whether the other is a map of this class and each has the other's entries, in any
   * order, in O(n). Values compare as their boxes do.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof $Name$Map<$any$> map
        && map.size() == size()
        // #if ordered
        && (hasher().equals(map.hasher()) || map.isWithin(this))
        // #end
        && isWithin(map);
  }

  private boolean isWithin($Name$Map<$any$> other) {
    for (var item : items()) {
      int position = other.table.find(item.key());
      if (position < 0 || !item.hasValue(other.table.$valueAt$(position))) {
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

  private void writeObject(ObjectOutputStream out) throws IOException {
    // #if ordered
    SerialForm.write(out, table);
    // #else
    int modCount = SerialForm.writeHeader(out, table);
    for (var item : items()) {
      out.write$Key$(item.key());
      out.write$Value$(item.value());
    }
    SerialForm.writeEnd(out, table, modCount);
    // #end
  }

  // #if object
  @SuppressWarnings("unchecked")
  // #elif flat
  @SuppressWarnings("cast")
  // #end
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    // #if ordered
    table = new OrderedTable<>(ValueKind.$VALUES$);
    SerialForm.read(in, table, /* mayBeInAccessOrder= */ false);
    // #else
    table = new $Table$();
    SerialForm form = new SerialForm(in, table, table::configure, /* mayBeInAccessOrder= */ false);
    try {
      while (form.next(size())) {
        set(in.read$Key$(), ($value$) in.read$Value$());
      }
    } catch (IOException | RuntimeException e) {
      throw form.explain(e);
    }
    // #end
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
      return map.table.$valueAt$(position);
    }

    @Override
    void setValueAt(int position, $ValueBox$ value) {
      map.table.$setValueAt$(position, value);
    }

    // #if object
    @Override
    V checked(V value) {
      return value;
    }

    // #end
    @Override
    public @Nullable $ValueBox$ set($KeyBox$ key, $ValueBox$ value) {
      // #if flat
      requireNonNull(key, "key");
      // #end
      int position = map.claim(key, checked(value));
      if (position < 0) {
        return null;
      }
      $ValueBox$ before = valueAt(position);
      setValueAt(position, value);
      return before;
    }
  }
}
