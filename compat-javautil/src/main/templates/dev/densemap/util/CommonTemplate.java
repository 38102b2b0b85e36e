// #expand javaUtil as Common$Kind$
package dev.densemap.util;

import static java.util.Objects.requireNonNull;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.TableStats;
import dev.densemap.core.hooks.KotlinGuard;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.lang.invoke.VarHandle;
import java.util.Abstract$Kind$;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@link DenseHashMap} and {@link DenseHashSet} have in common: the table, storage control,
 * and the C++ calls that involve no value. They must extend different JDK classes, so each gets a
 * copy. It is not serializable, so neither its name nor the table reaches a stream.
 */
abstract class Common$Kind$<$BoundedVars$> extends Abstract$Kind$<$Vars$> implements Storage {
  /**
   * The only field, so that a set fills 16 bytes and a map 24. It is null or a shared blank until
   * the first write, and the same table from then on. A key's {@code hashCode} may be that write,
   * so an insert reads it after hashing.
   */
  transient @Nullable $Table$ table;

  /** Returns the table, to read or to remove from. */
  final $Table$ table() {
    $Table$ mine = table;
    return mine != null ? mine : OrderedTable.blank(ValueKind.$VALUES$);
  }

  /** Returns the table, made ready for any write. */
  final $Table$ ownTable() {
    $Table$ mine = table;
    if (mine == null || mine.isShared()) {
      mine = table().owned();
      VarHandle.releaseFence();
      table = mine;
    }
    return mine;
  }

  /**
   * Returns whether a method may be overridden, and so must be called wherever the JDK calls it.
   */
  final boolean isSubclass() {
    return getClass() != DenseHash$Kind$.class;
  }

  /** Returns a cursor to a position, or for -1 the table's one end cursor. */
  final $Cursor$ cursor(int position) {
    if (position < 0 && table().isShared()) {
      EndAndPlacement.unshare(this::ownTable);
    }
    return position < 0 ? EndAndPlacement.endOf(table()) : new $Cursor$(table(), position);
  }

  @Override
  public int capacity() {
    return table().capacity();
  }

  @Override
  public int bucketCount() {
    return table().bucketCount();
  }

  @Override
  public int maxBucketCount() {
    return table().maxBucketCount();
  }

  @Override
  public int maxSize() {
    return table().maxSize();
  }

  @Override
  public float maxLoadFactor() {
    return table().maxLoadFactor();
  }

  @Override
  public void maxLoadFactor(float factor) {
    ownTable().maxLoadFactor(factor);
  }

  @Override
  public void reserve(int count) {
    ownTable().reserve(count);
  }

  @Override
  public void rehash(int buckets) {
    ownTable().rehash(buckets);
  }

  @Override
  public void shrinkToFit() {
    release();
  }

  /** Leaves the table in the least memory, which for a shared one is none. */
  private void release() {
    if (table().isShared()) {
      table = null;
    } else {
      table().shrinkToFit();
    }
  }

  /** Removes all the $entries$ and keeps the arrays, in time linear in the number added. */
  @Override
  public void clear() {
    table().clear();
  }

  @Override
  public void clearAndFree() {
    table().clear();
    release();
  }

  // #if map
  /** {@inheritDoc} In access order, a {@code get} reorders. */
  // #end
  @Override
  public Pin pin() {
    return ownTable().pin();
  }

  @Override
  public TableStats stats() {
    return table().stats();
  }

  /** Returns the number of $entries$. */
  @Override
  public int size() {
    return table().size();
  }

  /** Returns whether there are no $entries$. */
  @Override
  public boolean isEmpty() {
    return table().size() == 0;
  }

  /** Returns whether the $noun$ that the probe describes is present, without building it. */
  public <Q extends @Nullable Object> boolean contains(
      Q probe, Lookup<? super Q, ? super K> lookup) {
    return table().find(probe, lookup) >= 0;
  }

  /** Returns 1 if the $noun$ is present, otherwise 0. */
  public int count(@Nullable Object key) {
    KotlinGuard.checkCounted(key, this);
    return table().find(key) >= 0 ? 1 : 0;
  }

  /**
   * Removes the $noun$, and returns 1 if it was present, otherwise 0. Given one of this table's
   * cursors, it erases there, as {@link #eraseAt} does.
   */
  public int erase(@Nullable Object key) {
    return table().removeFound(Tables.locateKeyOrCursor(table(), key)) ? 1 : 0;
  }

  /** Removes the $noun$ that the probe describes, and returns 1 if it was present, otherwise 0. */
  public <Q extends @Nullable Object> int erase(Q probe, Lookup<? super Q, ? super K> lookup) {
    return table().removeFound(table().find(probe, lookup)) ? 1 : 0;
  }

  /**
   * Returns a shallow copy with the same order, options and any access order, in O(n). It hashes no
   * $noun$, so one whose hash has changed stays lost: {@code clone()} finds it again.
   */
  public DenseHash$Kind$<$Vars$> copy() {
    return copy(table().options());
  }

  /**
   * Returns a shallow copy under other options, in O(n). Of $noun$s that the new hasher cannot tell
   * apart, the first is kept. In a map it gets the last of their values.
   */
  public DenseHash$Kind$<$Vars$> copy(Options<? super K> options) {
    DenseHash$Kind$<$Vars$> copy = new DenseHash$Kind$<>();
    copy.table = Tables.with(ValueKind.$VALUES$, options, table().accessOrder());
    if (table().size() > 0) {
      copy.ownTable().putAll(table());
    }
    return copy;
  }

  /** Returns the hasher. */
  public Hasher<? super K> hashFunction() {
    return table().hasher();
  }

  /** Returns the test of whether two $noun$s, which may be {@code null}, are the same $noun$. */
  public BiPredicate<K, K> keyEq() {
    Hasher<? super K> hasher = table().hasher();
    return (a, b) -> (a == null || b == null) ? a == b : hasher.equal(a, b);
  }

  /** Returns a cursor to the first $entry$, or the end if there is none. */
  public $Cursor$ begin() {
    return cursor(table().first());
  }

  /** Returns the cursor past the last $entry$. It is always the same object. */
  public $Cursor$ end() {
    return cursor(-1);
  }

  /** Returns a cursor to the $noun$, or the end if it is absent. */
  public $Cursor$ find(@Nullable Object key) {
    return cursor(table().find(key));
  }

  /** Returns a cursor to the $noun$ that the probe describes, or the end. */
  public <Q extends @Nullable Object> $Cursor$ find(Q probe, Lookup<? super Q, ? super K> lookup) {
    return cursor(table().find(probe, lookup));
  }

  /** Returns the range of the $noun$, which is empty and at the end if it is absent. */
  public Range<$Cursor$> equalRange(@Nullable Object key) {
    $Cursor$ first = find(key);
    return new Range<>(first, first.isEnd() ? first : first.next());
  }

  /**
   * Erases the cursor's $entry$ without hashing, and returns a cursor to the next.
   *
   * @throws IllegalArgumentException if the cursor is another table's
   * @throws java.util.NoSuchElementException if it is the end
   * @throws java.util.ConcurrentModificationException if it is stale
   */
  public $Cursor$ eraseAt($AnyCursor$ cursor) {
    int position = requireNonNull(cursor, "cursor").entryIn(table());
    table().removeInPlace(position);
    return cursor(table().after(position));
  }

  /**
   * Erases from {@code first} up to but not including {@code last}, in time linear in the range,
   * and returns a cursor equal to {@code last}.
   *
   * @throws IllegalArgumentException if a cursor is another table's, or the range is backwards
   * @throws java.util.ConcurrentModificationException if a cursor is stale
   */
  public $Cursor$ eraseRange($AnyCursor$ first, $AnyCursor$ last) {
    int from = requireNonNull(first, "first").positionIn(table());
    int to = requireNonNull(last, "last").positionIn(table());
    // In access order, a higher position need not be a later one.
    for (int position = from; to >= 0 && position != to; position = table().after(position)) {
      if (position < 0) {
        throw new IllegalArgumentException("the range is backwards: first comes after last");
      }
    }
    for (int position = from; position != to; position = table().after(position)) {
      table().removeInPlace(position);
    }
    return cursor(to);
  }

  /**
   * Exchanges $entries$ and options with the other $kind$. Views stay where they are, as does
   * access order.
   */
  public void swap(DenseHash$Kind$<$Vars$> other) {
    ownTable().swap(other.ownTable());
  }

  /** Drops this $kind$'s $entries$ and takes the other's, with its options, leaving it empty. */
  public void moveFrom(DenseHash$Kind$<$Vars$> other) {
    ownTable().moveFrom(other.ownTable());
  }
}
