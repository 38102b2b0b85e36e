package dev.densemap.kryo;

import dev.densemap.KeyedContainer;
import dev.densemap.Options;
import dev.densemap.dict.DefaultDict;
import java.util.function.Function;
import java.util.function.Supplier;

/** All of a container but its entries. */
interface Shell<T> {
  void write(T container, Sink sink);

  /** Returns an empty container. */
  T read(Source source);

  T emptyLike(T container);

  static <T extends KeyedContainer<?>> Shell<T> of(Function<Options<Object>, T> constructor) {
    return new OptionsOnly<>(constructor);
  }

  /** The shell of a container that its options describe. */
  record OptionsOnly<T extends KeyedContainer<?>>(Function<Options<Object>, T> constructor)
      implements Shell<T> {
    @Override
    public void write(T container, Sink sink) {
      sink.putOptions(container.options());
    }

    @Override
    public T read(Source source) {
      return constructor.apply(source.nextOptions());
    }

    @Override
    @SuppressWarnings("unchecked") // The copy gets keys of the same type.
    public T emptyLike(T container) {
      return constructor.apply((Options<Object>) container.options());
    }
  }

  /** The shell of a {@code DefaultDict}. */
  final class WithFactory implements Shell<DefaultDict<Object, Object>> {
    @Override
    public void write(DefaultDict<Object, Object> dict, Sink sink) {
      sink.putPart("factory", dict.factory());
      sink.putOptions(dict.options());
    }

    @Override
    public DefaultDict<Object, Object> read(Source source) {
      return new DefaultDict<>((Supplier<?>) source.nextPart(), source.nextOptions());
    }

    @Override
    public DefaultDict<Object, Object> emptyLike(DefaultDict<Object, Object> dict) {
      return new DefaultDict<>(dict.factory(), dict.options());
    }
  }
}
