package dev.densemap.core.hooks;

import java.util.AbstractCollection;
import java.util.Iterator;

/**
 * A field value that stops serializers which copy field by field, such as Gson's and Kryo's
 * defaults. They would otherwise drop the entries or copy a layout that is wrong in another JVM.
 */
@SuppressWarnings("UnusedVariable") // The fields are there for reflection to meet.
public final class ReflectionGuard {
  /** The only instance. */
  public static final ReflectionGuard INSTANCE = new ReflectionGuard();

  private final NeedsATypeAdapter forGson = new NeedsATypeAdapter();
  private final Object forKryo = new Refusal();

  private ReflectionGuard() {}

  /** What Jackson makes of any input, on its way to a setter that refuses it. */
  public static final class NoProperties {
    /** Makes one, as Jackson does. */
    public NoProperties() {}
  }

  /** Returns what to throw when Jackson reads into a container without the module. */
  public static UnsupportedOperationException updateRefused() {
    return new UnsupportedOperationException(
        "either the JSON has the wrong shape, or it is being read into a Densemap container that"
            + " exists, which needs the module of dev.densemap:densemap-jackson");
  }

  /** Returns what to throw when a library deep-copies a table that caches its keys' hashes. */
  public static UnsupportedOperationException copyRefused() {
    return new UnsupportedOperationException(
        "a Densemap container cannot be copied field by field: serialize and deserialize it, as in"
            + " fory.deserialize(fory.serialize(container))");
  }

  private static class Named {
    private byte registerDensemapTypeAdapterFactory;
  }

  /** Gson will neither write nor read a class with two fields of one name, and prints the names. */
  private static final class NeedsATypeAdapter extends Named {
    private byte registerDensemapTypeAdapterFactory;
  }

  /** A collection is the one kind of value whose methods every serializer calls. */
  private static final class Refusal extends AbstractCollection<Object> {
    @Override
    public Iterator<Object> iterator() {
      throw refusal();
    }

    @Override
    public int size() {
      throw refusal();
    }

    private static UnsupportedOperationException refusal() {
      return new UnsupportedOperationException(
          "a Densemap container cannot be copied field by field: register an adapter, such as that of"
              + " dev.densemap:densemap-kryo, or write asMap() or asSet()");
    }

    @Override
    public String toString() {
      return "ReflectionGuard";
    }
  }
}
