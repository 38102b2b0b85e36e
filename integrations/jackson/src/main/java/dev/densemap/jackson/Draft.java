package dev.densemap.jackson;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;

/**
 * The {@code Map} or {@code Set} that Jackson fills in place of a new container. It writes through,
 * because Jackson adds a forward reference long after it has returned the container.
 */
interface Draft {
  Object container();

  static Draft of(Class<?> type) {
    Object container = Containers.make(type);
    return Containers.isMap(type) ? new OfMap<>(container) : new OfSet<>(container);
  }

  final class OfMap<K, V> extends AbstractMap<K, V> implements Draft {
    private final Object container;
    private final Map<K, V> view;

    @SuppressWarnings("unchecked")
    private OfMap(Object container) {
      this.container = container;
      view = (Map<K, V>) Containers.viewOf(container);
    }

    @Override
    public Object container() {
      return container;
    }

    @Override
    public V put(K key, V value) {
      return view.put(key, value);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
      return view.entrySet();
    }
  }

  final class OfSet<E> extends AbstractSet<E> implements Draft {
    private final Object container;
    private final Set<E> view;

    @SuppressWarnings("unchecked")
    private OfSet(Object container) {
      this.container = container;
      view = (Set<E>) Containers.viewOf(container);
    }

    @Override
    public Object container() {
      return container;
    }

    @Override
    public boolean add(E element) {
      return view.add(element);
    }

    @Override
    public Iterator<E> iterator() {
      return view.iterator();
    }

    @Override
    public int size() {
      return view.size();
    }
  }
}
