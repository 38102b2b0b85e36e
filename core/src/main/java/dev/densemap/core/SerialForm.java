package dev.densemap.core;

import dev.densemap.FrozenKeyed;
import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.core.ordered.OrderedTable;
import dev.densemap.core.ordered.ValueKind;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.io.StreamCorruptedException;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of every container: a version, the options, the entries and an end mark. It holds
 * nothing of the layout. docs/serial-form.md specifies it. An instance reads one container.
 *
 * <p>The loops over entries take no callback, since each frame between a container and its keys or
 * values shortens the longest chain of objects that fits on the stack.
 */
public final class SerialForm {
  private static final int VERSION = 1;

  /**
   * The same layout, for a map in access order. All else is version 1, which every release reads.
   */
  private static final int ACCESS_ORDER_VERSION = 2;

  static final int END_MARK = 0x454E4421;

  /** A lower factor would let a short stream demand a huge table. */
  private static final float MIN_LOAD_FACTOR = 0.05f;

  private final ObjectInputStream in;
  private final Object descriptor;
  private final int claimed;
  private int entry = -1;

  /** Writes all that precedes the entries, and returns what {@link #writeEnd} needs. */
  public static int writeHeader(ObjectOutputStream out, Table table) throws IOException {
    Options<?> options = table.options();
    out.defaultWriteObject();
    out.writeByte(
        (table instanceof OrderedTable<?, ?> ordered && ordered.accessOrder())
            ? ACCESS_ORDER_VERSION
            : VERSION);
    out.writeFloat(Math.max(options.maxLoadFactor(), MIN_LOAD_FACTOR));
    out.writeShort(options.inlineItems());
    out.writeBoolean(options.shrinksWhenSparse());
    out.writeBoolean(options.seed().isPresent());
    out.writeLong(options.seed().orElse(0));
    writePart(out, "hasher", options.hasher() == Hasher.natural() ? null : options.hasher());
    out.writeInt(table.size());
    return table.modCount();
  }

  /** Follows the last entry. */
  public static void writeEnd(ObjectOutputStream out, Table table, int modCount)
      throws IOException {
    table.checkUnchanged(modCount);
    out.writeInt(END_MARK);
  }

  /** Writes an ordered table. */
  public static void write(ObjectOutputStream out, OrderedTable<?, ?> table) throws IOException {
    int modCount = writeHeader(out, table);
    for (int position = table.first(); position >= 0; position = table.after(position)) {
      out.writeObject(table.keyAt(position));
      switch (table.values()) {
        case OBJECTS -> out.writeObject(table.valueAt(position));
        case INTS -> out.writeInt(table.intAt(position));
        case LONGS -> out.writeLong(table.longAt(position));
        case DOUBLES -> out.writeDouble(table.doubleAt(position));
        case NONE -> {}
      }
    }
    writeEnd(out, table, modCount);
  }

  /** Writes a hasher or a factory, and names it if it cannot be serialized. */
  public static void writePart(ObjectOutputStream out, String role, @Nullable Object part)
      throws IOException {
    try {
      out.writeObject(part);
    } catch (NotSerializableException e) {
      throw because(
          new NotSerializableException(
              "the container's %s cannot be serialized: %s is not Serializable"
                  .formatted(role, e.getMessage())),
          e);
    }
  }

  /** Reads what a subclass added to a container's form with {@link #writePart}. */
  public static @Nullable Object readPart(ObjectInputStream in, String role)
      throws IOException, ClassNotFoundException {
    try {
      in.defaultReadObject();
      return in.readObject();
    } catch (RuntimeException e) {
      throw because(new InvalidObjectException("the stream's " + role + " is unusable: " + e), e);
    }
  }

  /** Returns what {@code readObjectNoData} throws, where the object would otherwise be empty. */
  public static InvalidObjectException noData(Object container) {
    return new InvalidObjectException(
        container.getClass().getName()
            + " was stored when it had another superclass, such as HashMap, so its entries cannot"
            + " be read: read it with the class as it was, copy the entries, and store them again");
  }

  /**
   * Fills a container's new ordered table, hashing each key afresh, and returns the number of
   * entries in the stream. Of keys that have become equal, the first stays, with the last value or
   * the sum of the counts. A frozen key set refuses them, since each has an index of its own.
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // A set's V is Void.
  public static <K extends @Nullable Object, V extends @Nullable Object> int read(
      ObjectInputStream in, Object container, OrderedTable<K, V> table)
      throws IOException, ClassNotFoundException {
    SerialForm form = new SerialForm(in, table, table::configure, container instanceof Map);
    DeferredEntries<K, V> entries =
        new DeferredEntries<>(table, !(container instanceof FrozenKeyed));
    try {
      while (form.next()) {
        entries.add(
            (K) in.readObject(),
            (V) (table.values() == ValueKind.OBJECTS ? in.readObject() : readNumber(in, table)));
      }
    } catch (IOException | RuntimeException e) {
      throw form.explain(e);
    }
    PendingTables.add(in, form.descriptor, entries);
    return form.claimed;
  }

  private static @Nullable Object readNumber(ObjectInputStream in, OrderedTable<?, ?> table)
      throws IOException {
    return switch (table.values()) {
      case INTS -> Integer.valueOf(in.readInt());
      case LONGS -> Long.valueOf(in.readLong());
      case DOUBLES -> Double.valueOf(in.readDouble());
      case OBJECTS, NONE -> null;
    };
  }

  /**
   * Reads all that precedes the entries, and configures the new table. The size that the stream
   * claims allocates nothing: the table grows as entries arrive.
   */
  public SerialForm(
      ObjectInputStream in, Table table, Consumer<Options<?>> configure, boolean mayBeInAccessOrder)
      throws IOException, ClassNotFoundException {
    this.in = in;
    try {
      descriptor = PendingTables.readNoFields(in);
      int version = in.readUnsignedByte();
      if (version == ACCESS_ORDER_VERSION && mayBeInAccessOrder) {
        ((OrderedTable<?, ?>) table).accessOrder(true);
      } else if (version != VERSION) {
        throw new InvalidObjectException(
            "the stream has format version %s; for this container, this release reads %s"
                .formatted(version, mayBeInAccessOrder ? "1 and 2" : "1"));
      }
      configure.accept(readOptions(in));
      claimed = in.readInt();
    } catch (EOFException | OptionalDataException | StreamCorruptedException e) {
      throw because(
          new InvalidObjectException("the stream is truncated or damaged in its header"), e);
    } catch (RuntimeException e) {
      throw because(
          new InvalidObjectException("the stream has an impossible option: " + e.getMessage()), e);
    }
    if (claimed < 0 || claimed > table.maxSize()) {
      throw new InvalidObjectException(
          "the stream claims a size of " + claimed + "; it must be from 0 to " + table.maxSize());
    }
  }

  /** As {@link #next()}, for a table whose size must grow with each entry. */
  public boolean next(int size) throws IOException {
    if (size <= entry) {
      throw new InvalidObjectException("entry " + entry + " of the stream repeats a key");
    }
    return next();
  }

  /** Returns whether an entry follows. After the last, it reads the end mark. */
  private boolean next() throws IOException {
    if (++entry == 0) {
      ArrayLimit.check(in, claimed);
    }
    if (entry == claimed && in.readInt() != END_MARK) {
      throw new InvalidObjectException(
          "the stream claims a size of " + claimed + " but its entries do not end there");
    }
    return entry < claimed;
  }

  /** Returns what to throw for a failure among the entries. */
  public IOException explain(Exception e) {
    if (e instanceof EOFException
        || e instanceof OptionalDataException
        || e instanceof StreamCorruptedException) {
      return because(
          new InvalidObjectException(
              "the stream is truncated or its size is wrong: it claims %s entries, and %s were read"
                  .formatted(claimed, entry)),
          e);
    }
    return e instanceof IOException other ? other : DeferredEntries.unusable(entry, e);
  }

  private static Options<?> readOptions(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    float factor = in.readFloat();
    Options<Object> options = Options.defaults().maxLoadFactor(factor);
    if (factor < MIN_LOAD_FACTOR || factor != options.maxLoadFactor()) {
      throw new IllegalArgumentException(
          "load factor is " + factor + "; it must be from " + MIN_LOAD_FACTOR + " to 0.9");
    }
    options = options.inlineItems(in.readShort()).shrinkWhenSparse(in.readBoolean());
    boolean seeded = in.readBoolean();
    long seed = in.readLong();
    if (seeded) {
      options = options.seed(seed);
    }
    Hasher<?> hasher = (Hasher<?>) in.readObject();
    return hasher == null ? options : options.hasher(hasher);
  }

  private static <T extends IOException> T because(T failure, Exception cause) {
    failure.initCause(cause);
    return failure;
  }
}
