package dev.densemap.core;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotActiveException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * The tables of one stream that wait for the end of its object graph. They share one validation,
 * because each validation that the program registers must pass all of ours.
 */
final class PendingTables implements ObjectInputValidation {
  /** The stream holds its instance for as long as the validation is registered. */
  private static final ThreadLocal<Map<ObjectInputStream, WeakReference<PendingTables>>> BY_STREAM =
      ThreadLocal.withInitial(WeakHashMap::new);

  /** A reset drops a stream's validations unannounced. A new class descriptor is the only sign. */
  private final Set<Object> descriptors = new HashSet<>();

  private List<DeferredEntries<?, ?>> tables = new ArrayList<>();

  /** Does what {@code defaultReadObject} does for a container, and returns its class descriptor. */
  static Object readNoFields(ObjectInputStream in) throws IOException, ClassNotFoundException {
    try {
      if (in.getClass().getMethod("readFields").getDeclaringClass() == ObjectInputStream.class) {
        return in.readFields().getObjectStreamClass();
      }
    } catch (NoSuchMethodException withoutReflection) {
      // The stream is then treated like another serializer's, which has no descriptors.
    }
    in.defaultReadObject();
    return new Object();
  }

  /** Takes a table whose last entry has been read. */
  static void add(ObjectInputStream in, Object descriptor, DeferredEntries<?, ?> table)
      throws InvalidObjectException {
    WeakReference<PendingTables> known = BY_STREAM.get().get(in);
    PendingTables pending = known == null ? null : known.get();
    if (pending == null) {
      pending = new PendingTables();
      BY_STREAM.get().put(in, new WeakReference<>(pending));
    }
    pending.tables.add(table);
    try {
      if (pending.descriptors.add(descriptor)) {
        // The program's own validations, which have lower priorities, must see finished tables.
        in.registerValidation(pending, Integer.MAX_VALUE);
      }
    } catch (NotActiveException anotherSerializersStream) {
      pending.validateObject();
    }
  }

  @Override
  public void validateObject() throws InvalidObjectException {
    List<DeferredEntries<?, ?>> due = tables;
    tables = new ArrayList<>();
    descriptors.clear();
    // A table may be part of another's key, whose hash is wrong until the first pass has filled it.
    for (boolean last : new boolean[] {false, true}) {
      for (DeferredEntries<?, ?> table : due) {
        table.settle(last);
      }
    }
  }
}
