package dev.densemap.dict;

import dev.densemap.core.ValuesForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.lang.invoke.VarHandle;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A list of a frozen tree. The JDK's own either refuse {@code null} or cannot be read back by Kryo.
 */
final class FrozenList extends AbstractList<@Nullable Object>
    implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;

  static final FrozenList EMPTY = new FrozenList(new Object[0]);

  /** {@link FrozenRow} says why it is not final. */
  private transient @Nullable Object[] elements;

  FrozenList(@Nullable Object[] elements) {
    this.elements = elements;
    VarHandle.releaseFence();
  }

  @Override
  public int size() {
    return elements.length;
  }

  @Override
  public @Nullable Object get(int index) {
    return elements[Objects.checkIndex(index, elements.length)];
  }

  @Override
  public List<@Nullable Object> subList(int from, int to) {
    return Collections.unmodifiableList(super.subList(from, to));
  }

  // The superclass refuses the other writes, but would let these pass if they changed nothing.

  @Override
  public boolean addAll(Collection<?> more) {
    throw FrozenRow.refusal();
  }

  @Override
  public boolean addAll(int index, Collection<?> more) {
    throw FrozenRow.refusal();
  }

  @Override
  public boolean remove(@Nullable Object element) {
    throw FrozenRow.refusal();
  }

  @Override
  public boolean removeAll(Collection<?> unwanted) {
    throw FrozenRow.refusal();
  }

  @Override
  public boolean retainAll(Collection<?> wanted) {
    throw FrozenRow.refusal();
  }

  @Override
  public boolean removeIf(Predicate<? super @Nullable Object> test) {
    throw FrozenRow.refusal();
  }

  @Override
  public void replaceAll(UnaryOperator<@Nullable Object> function) {
    throw FrozenRow.refusal();
  }

  @Override
  public void sort(@Nullable Comparator<? super @Nullable Object> order) {
    throw FrozenRow.refusal();
  }

  @Override
  public void clear() {
    throw FrozenRow.refusal();
  }

  private void writeObject(ObjectOutputStream out) throws IOException {
    ValuesForm.write(out, null, elements);
  }

  private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
    elements = EMPTY.elements; // To an element that refers back to it, this is empty for now.
    ValuesForm form = new ValuesForm(in);
    if (form.keys() != null) {
      throw new InvalidObjectException("the stream has keys for a frozen list");
    }
    elements = form.values();
    VarHandle.releaseFence();
  }
}
