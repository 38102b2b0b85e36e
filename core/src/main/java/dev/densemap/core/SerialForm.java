package dev.densemap.core;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.core.ordered.OrderedTable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OptionalDataException;
import java.io.StreamCorruptedException;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The serial form of every container: a version, the options, the entries and an end mark. It holds
 * nothing of the layout. docs/serial-form.md specifies it.
 */
public final class SerialForm {
  private static final int VERSION = 1;

  /**
   * The same layout, for a map in access order. All else is version 1, which every release reads.
   */
  private static final int ACCESS_ORDER_VERSION = 2;

  private static final int END_MARK = 0x454E4421;

  /** A lower factor would let a short stream demand a huge table. */
  private static final float MIN_LOAD_FACTOR = 0.05f;

  private SerialForm() {}

  /** Writes all the entries. */
  public interface EntriesWriter {
    /** Writes them in iteration order. */
    void writeAll() throws IOException;
  }

  /** Reads one entry. */
  public interface EntryReader {
    /** Reads the next entry into the table. */
    void readOne() throws IOException, ClassNotFoundException;
  }

  /** Writes a table whose entries the caller knows how to write. */
  public static void write(ObjectOutputStream out, Table table, EntriesWriter entries)
      throws IOException {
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
    int expected = table.modCount();
    entries.writeAll();
    table.checkUnchanged(expected);
    out.writeInt(END_MARK);
  }

  /** Writes an ordered table. */
  public static void write(ObjectOutputStream out, OrderedTable<?, ?> table) throws IOException {
    write(
        out,
        table,
        () -> {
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
        });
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

  /**
   * Fills a new table. The claimed size allocates nothing: the table grows as entries arrive.
   *
   * @param configure gives the table its options
   */
  public static void read(
      ObjectInputStream in, Table table, Consumer<Options<?>> configure, EntryReader entry)
      throws IOException, ClassNotFoundException {
    readEntries(
        in,
        readHeader(in, table, configure, null),
        () -> {
          int before = table.size();
          entry.readOne();
          if (table.size() == before) {
            throw new InvalidObjectException("entry " + before + " of the stream repeats a key");
          }
        });
  }

  /**
   * Fills a new ordered table, hashing each key afresh. Of keys that have become equal, the first
   * stays, with the last value.
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> void read(
      ObjectInputStream in, OrderedTable<K, V> table) throws IOException, ClassNotFoundException {
    read(in, table, (first, second) -> second);
  }

  /** Fills a new ordered table, and combines the values of keys that have become equal. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void read(
      ObjectInputStream in, OrderedTable<K, V> table, BinaryOperator<V> combine)
      throws IOException, ClassNotFoundException {
    readOrdered(in, readHeader(in, table, table::configure, null), table, combine);
  }

  /** Fills the new table of a map that may be in access order. */
  public static <K extends @Nullable Object, V extends @Nullable Object> void readInEitherOrder(
      ObjectInputStream in, OrderedTable<K, V> table) throws IOException, ClassNotFoundException {
    int claimed = readHeader(in, table, table::configure, () -> table.accessOrder(true));
    readOrdered(in, claimed, table, (first, second) -> second);
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // A set's V is Void.
  private static <K extends @Nullable Object, V extends @Nullable Object> void readOrdered(
      ObjectInputStream in, int claimed, OrderedTable<K, V> table, BinaryOperator<V> combine)
      throws IOException, ClassNotFoundException {
    DeferredEntries<K, V> deferred = new DeferredEntries<>(in, table, combine);
    readEntries(in, claimed, () -> deferred.add((K) in.readObject(), (V) readValue(in, table)));
    deferred.finish();
  }

  private static @Nullable Object readValue(ObjectInputStream in, OrderedTable<?, ?> table)
      throws IOException, ClassNotFoundException {
    return switch (table.values()) {
      case OBJECTS -> in.readObject();
      case INTS -> Integer.valueOf(in.readInt());
      case LONGS -> Long.valueOf(in.readLong());
      case DOUBLES -> Double.valueOf(in.readDouble());
      case NONE -> null;
    };
  }

  private static void readEntries(ObjectInputStream in, int claimed, EntryReader entry)
      throws IOException, ClassNotFoundException {
    int read = 0;
    try {
      ArrayLimit.check(in, claimed);
      for (; read < claimed; read++) {
        entry.readOne();
      }
      if (in.readInt() != END_MARK) {
        throw new InvalidObjectException(
            "the stream claims a size of " + claimed + " but its entries do not end there");
      }
    } catch (EOFException | OptionalDataException | StreamCorruptedException e) {
      throw because(
          new InvalidObjectException(
              "the stream is truncated or its size is wrong: it claims %s entries, and %s were read"
                  .formatted(claimed, read)),
          e);
    } catch (RuntimeException e) {
      throw DeferredEntries.unusable(read, e);
    }
  }

  /**
   * Configures the table, and returns the size that the stream claims.
   *
   * @param useAccessOrder null for a container that has no access order
   */
  private static int readHeader(
      ObjectInputStream in,
      Table table,
      Consumer<Options<?>> configure,
      @Nullable Runnable useAccessOrder)
      throws IOException, ClassNotFoundException {
    try {
      in.defaultReadObject();
      int version = in.readUnsignedByte();
      if (version == ACCESS_ORDER_VERSION && useAccessOrder != null) {
        useAccessOrder.run();
      } else if (version != VERSION) {
        throw new InvalidObjectException(
            "the stream has format version %s; for this container, this release reads %s"
                .formatted(version, useAccessOrder == null ? "1" : "1 and 2"));
      }
      configure.accept(readOptions(in));
      int claimed = in.readInt();
      if (claimed < 0 || claimed > table.maxSize()) {
        throw new InvalidObjectException(
            "the stream claims a size of " + claimed + "; it must be from 0 to " + table.maxSize());
      }
      return claimed;
    } catch (EOFException | OptionalDataException | StreamCorruptedException e) {
      throw because(
          new InvalidObjectException("the stream is truncated or damaged in its header"), e);
    } catch (RuntimeException e) {
      throw because(
          new InvalidObjectException("the stream has an impossible option: " + e.getMessage()), e);
    }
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
    return hasher == null ? options : withHasher(options, hasher);
  }

  private static <K> Options<K> withHasher(Options<Object> options, Hasher<K> hasher) {
    return options.hasher(hasher);
  }

  private static <T extends IOException> T because(T failure, Exception cause) {
    failure.initCause(cause);
    return failure;
  }
}
