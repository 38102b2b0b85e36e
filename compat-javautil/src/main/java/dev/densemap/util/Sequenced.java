package dev.densemap.util;

import java.util.Collection;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The roots of the reversible interfaces, as Java 17 sees them. The jar holds a second version of
 * this class, from {@code src/main/java21}, whose interfaces extend the JDK's sequenced ones.
 *
 * <p>They are nested because the {@code jar} tool demands that the versions of a top-level class
 * have the same methods. They are public so that a method reference can link to one of theirs.
 */
final class Sequenced {
  private Sequenced() {}

  /** A {@code SequencedCollection} on Java 21 and later. */
  public interface AsCollection<E extends @Nullable Object> extends Collection<E> {}

  /** A {@code SequencedSet} on Java 21 and later. */
  public interface AsSet<E extends @Nullable Object> extends AsCollection<E>, Set<E> {}

  /** A {@code SequencedMap} on Java 21 and later. */
  public interface AsMap<K extends @Nullable Object, V extends @Nullable Object>
      extends Map<K, V> {}
}
