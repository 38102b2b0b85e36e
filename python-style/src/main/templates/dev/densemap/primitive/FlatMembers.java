// #fragment
package dev.densemap.primitive;

import com.fasterxml.jackson.annotation.JsonIgnore;
import dev.densemap.Options;
import dev.densemap.core.SerialForm;
import dev.densemap.core.flat.$Name$Table;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamField;

/** What the sets and the maps with unboxed keys do with their own type of table. */
class FlatMembers {
  private static final long serialVersionUID = 1;

  @SuppressWarnings("UnusedVariable") // Read by Java serialization: no field is written.
  private static final ObjectStreamField[] serialPersistentFields = {};

  @SuppressWarnings("rawtypes")
  private static final $Name$Table SHARED_EMPTY = new $Name$Table();

  // Not transient, so that reflective serializers meet its guard.
  @SuppressWarnings({"serial", "unchecked", "cast"})
  private $Table$ table = ($Table$) SHARED_EMPTY;

  /** Makes an empty $kind$, which owns no array until its first insert. */
  public $Class$() {}

  /**
   * Makes an empty $kind$ with room for this many keys.
   *
   * @throws IllegalArgumentException if the size is negative or above {@link #maxSize()}
   */
  @JsonIgnore
  public $Class$(int expectedSize) {
    this(Options.defaults().expectedSize(expectedSize));
  }

  /**
   * Makes an empty $kind$ with these options.
   *
   * @throws IllegalArgumentException if they have a custom hasher
   */
  public $Class$(Options<?> options) {
    ownTable().configure(options);
  }

  /** The field is null if no constructor ran, as in a mock. */
  @Override
  @SuppressWarnings({"unchecked", "cast"})
  $Table$ table() {
    return table != null ? table : ($Table$) SHARED_EMPTY;
  }

  @Override
  $Table$ ownTable() {
    if (table == null || table == SHARED_EMPTY) {
      table = new $Table$();
    }
    return table;
  }

  @Override
  int positionOf($key$ key) {
    return table().find(key);
  }

  @Override
  public boolean discard($key$ key) {
    return table().discard(key);
  }

  /** Returns a shallow copy with the same options, in time linear in the capacity. */
  @Override
  public $Class$<$T$> copy() {
    $Class$<$T$> copy = new $Class$<$T$>();
    copy.table = table().copy();
    return copy;
  }

  /**
   * Returns a shallow copy under other options, in O(n).
   *
   * @throws IllegalArgumentException if they have a custom hasher
   */
  @Override
  public $Class$<$T$> copy(Options<? super $KeyBox$> options) {
    $Class$<$T$> copy = new $Class$<$T$>(options);
    copy.ownTable().ensureCapacity(size());
    copy.update(this);
    return copy;
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    int modCount = SerialForm.writeHeader(out, table());
    for (int left = size(), slot = -1; left > 0; left--) {
      slot = table.nextPosition(slot);
      out.write$Key$(table.keyAt(slot));
      // #if map
      out.write$Value$(table.valueAt(slot));
      table.checkUnchanged(modCount);
      // #end
    }
    SerialForm.writeEnd(out, table(), modCount);
  }

  @SuppressWarnings({"unchecked", "cast"})
  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    table = new $Table$();
    SerialForm form = new SerialForm(in, table, table::configure, /* mayBeInAccessOrder= */ false);
    try {
      while (form.next(size())) {
        // #if map
        set(in.read$Key$(), ($value$) in.read$Value$());
        // #else
        add(in.read$Key$());
        // #end
      }
    } catch (IOException | RuntimeException e) {
      throw form.explain(e);
    }
  }
}
