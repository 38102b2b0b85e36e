package dev.densemap;

import java.nio.CharBuffer;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The built-in lookups. */
final class Lookups {
  private Lookups() {}

  enum Chars implements Lookup<CharSequence, String> {
    INSTANCE;

    /** The formula that {@code String.hashCode} specifies. */
    @Override
    public int hash(CharSequence probe) {
      if (probe instanceof CharBuffer slice && slice.hasArray()) {
        return hash(slice.array(), slice.arrayOffset() + slice.position(), slice.remaining());
      }
      int hash = 0;
      for (int i = 0, length = probe.length(); i < length; i++) {
        hash = 31 * hash + probe.charAt(i);
      }
      return hash;
    }

    private static int hash(char[] chars, int start, int length) {
      int hash = 0;
      for (int i = start, end = start + length; i < end; i = after(i)) {
        hash = 31 * hash + chars[i];
      }
      return hash;
    }

    @Override
    public boolean matches(CharSequence probe, String key) {
      if (probe instanceof CharBuffer slice && slice.hasArray()) {
        return slice.remaining() == key.length()
            && spells(slice.array(), slice.arrayOffset() + slice.position(), key);
      }
      return key.contentEquals(probe);
    }

    private static boolean spells(char[] chars, int start, String key) {
      for (int i = 0, length = key.length(); i < length; i = after(i)) {
        if (chars[start + i] != key.charAt(i)) {
          return false;
        }
      }
      return true;
    }

    /**
     * The mask changes no index. It stops the JIT unrolling, which words are too short to repay.
     */
    private static int after(int index) {
      return (index + 1) & Integer.MAX_VALUE;
    }

    @Override
    public Object orderKey(CharSequence probe) {
      return probe.toString();
    }
  }

  record By<Q extends @Nullable Object, K>(Function<? super K, ? extends Q> part)
      implements Lookup<Q, K> {
    @Override
    public int hash(Q probe) {
      return Objects.hashCode(probe);
    }

    @Override
    public boolean matches(Q probe, K key) {
      return Objects.equals(probe, part.apply(key));
    }

    @Override
    public @Nullable Object orderKey(Q probe) {
      return probe;
    }
  }

  record Of<Q extends @Nullable Object, K>(
      ToIntFunction<? super Q> hashing, BiPredicate<? super Q, ? super K> matching)
      implements Lookup<Q, K> {
    @Override
    public int hash(Q probe) {
      return hashing.applyAsInt(probe);
    }

    @Override
    public boolean matches(Q probe, K key) {
      return matching.test(probe, key);
    }
  }
}
