package dev.densemap.util;

import java.util.Collection;
import java.util.Map;
import java.util.Set;

/**
 * Takes the place of the real class in the Javadoc run. The real interfaces must be public, and
 * Javadoc lists every public supertype, even one that is marked as hidden.
 */
final class Sequenced {
  interface AsCollection<E> extends Collection<E> {}

  interface AsSet<E> extends AsCollection<E>, Set<E> {}

  interface AsMap<K, V> extends Map<K, V> {}
}
