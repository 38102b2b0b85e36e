package dev.densemap.jackson;

import dev.densemap.dict.Freezer;
import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A container that Jackson is filling through a {@code Map} or a {@code Collection}. Those write
 * through, because Jackson adds a forward reference long after it has returned the container.
 */
final class Draft {
  private final Class<?> type;
  private final Object container;
  private final Object view;
  private boolean frozen;

  /** Starts a new container. */
  Draft(Class<?> type) {
    this(type, Containers.make(type));
  }

  private Draft(Class<?> type, Object container) {
    this.type = type;
    this.container = container;
    view = Containers.viewOf(container);
  }

  /** Continues a container that exists, or a copy of it if it is frozen. */
  static Draft from(Object container) {
    return new Draft(container.getClass(), Containers.thaw(container));
  }

  /** Returns what to give Jackson to fill. */
  Target target() {
    return view instanceof Map ? new OfMap<>(this) : new OfCollection<>(this);
  }

  @SuppressWarnings("unchecked")
  Draft addAll(Object other) {
    if (view instanceof Map) {
      ((Map<Object, Object>) view).putAll((Map<?, ?>) Containers.viewOf(other));
    } else {
      ((Collection<Object>) view).addAll((Collection<?>) Containers.viewOf(other));
    }
    return this;
  }

  Object finish(Supplier<Freezer> freezer) {
    frozen = Containers.isFrozen(type);
    return frozen ? Containers.freeze(type, container, freezer.get()) : container;
  }

  private Object open() {
    if (frozen) {
      throw new UnsupportedOperationException(
          "a frozen container cannot hold a forward reference: read a Dict or a KeySet");
    }
    return view;
  }

  interface Target {
    Draft draft();
  }

  static final class OfMap<K, V> extends AbstractMap<K, V> implements Target {
    private final Draft draft;

    private OfMap(Draft draft) {
      this.draft = draft;
    }

    @Override
    public Draft draft() {
      return draft;
    }

    @SuppressWarnings("unchecked")
    private Map<K, V> view() {
      return (Map<K, V>) draft.open();
    }

    @Override
    public @Nullable V get(Object key) {
      return view().get(key);
    }

    @Override
    public @Nullable V put(K key, V value) {
      return view().put(key, value);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
      return view().entrySet();
    }
  }

  static final class OfCollection<E> extends AbstractCollection<E> implements Target {
    private final Draft draft;

    private OfCollection(Draft draft) {
      this.draft = draft;
    }

    @Override
    public Draft draft() {
      return draft;
    }

    @SuppressWarnings("unchecked")
    private Collection<E> view() {
      return (Collection<E>) draft.open();
    }

    @Override
    public boolean add(E element) {
      return view().add(element);
    }

    @Override
    public Iterator<E> iterator() {
      return view().iterator();
    }

    @Override
    public int size() {
      return view().size();
    }
  }
}
