package dev.densemap.core;

import java.util.AbstractCollection;
import java.util.Iterator;

/**
 * A field value that stops serializers which copy field by field, such as Gson's and Kryo's
 * defaults. They would otherwise drop the entries or copy a layout that is wrong in another JVM. It
 * is a collection because that is the one kind of value whose methods they all call.
 */
public final class ReflectionGuard extends AbstractCollection<Object> {
  /** The only instance. */
  public static final Object INSTANCE = new ReflectionGuard();

  private ReflectionGuard() {}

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
        "a Densemap container cannot be copied field by field: register an adapter that goes"
            + " through asMap() or asSet(), or use Java serialization");
  }

  @Override
  public String toString() {
    return "ReflectionGuard";
  }
}
