package dev.densemap;

import java.io.Serializable;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** The built-in hashers. Their class, constant and component names are in the serial form. */
final class Hashers {
  private Hashers() {}

  enum Natural implements Hasher<@Nullable Object> {
    INSTANCE;

    @Override
    public int hash(@Nullable Object key) {
      return Objects.hashCode(key);
    }

    @Override
    public boolean equal(@Nullable Object a, @Nullable Object b) {
      return Objects.equals(a, b);
    }

    @Override
    public @Nullable Object orderKey(@Nullable Object key) {
      return key;
    }

    @Override
    public String toString() {
      return "Hasher.natural()";
    }
  }

  enum Identity implements Hasher<@Nullable Object> {
    INSTANCE;

    @Override
    public int hash(@Nullable Object key) {
      return System.identityHashCode(key);
    }

    @Override
    public boolean equal(@Nullable Object a, @Nullable Object b) {
      return a == b;
    }

    @Override
    public String toString() {
      return "Hasher.identity()";
    }
  }

  enum IgnoreCase implements Hasher<String> {
    INSTANCE;

    @Override
    public int hash(String key) {
      int hash = 0;
      for (int i = 0; i < key.length(); ) {
        int codePoint = key.codePointAt(i);
        i += Character.charCount(codePoint);
        hash = 31 * hash + fold(codePoint);
      }
      return hash;
    }

    @Override
    public boolean equal(String a, String b) {
      return a.equalsIgnoreCase(b);
    }

    @Override
    public Object orderKey(String key) {
      StringBuilder folded = new StringBuilder(key.length());
      key.codePoints().forEach(codePoint -> folded.appendCodePoint(fold(codePoint)));
      return folded.toString();
    }

    /** Up, then down: neither alone joins all the forms of letters such as sigma and dotless i. */
    private static int fold(int codePoint) {
      return Character.toLowerCase(Character.toUpperCase(codePoint));
    }

    @Override
    public String toString() {
      return "Hasher.ignoreCase()";
    }
  }

  enum Bytes implements Hasher<byte[]> {
    INSTANCE;

    @Override
    public int hash(byte[] key) {
      return Arrays.hashCode(key);
    }

    @Override
    public boolean equal(byte[] a, byte[] b) {
      return Arrays.equals(a, b);
    }

    @Override
    public Object orderKey(byte[] key) {
      return ByteBuffer.wrap(key);
    }

    @Override
    public String toString() {
      return "Hasher.bytes()";
    }
  }

  record By<K>(Function<? super K, ?> part) implements Hasher<K>, Serializable {
    @Override
    public int hash(K key) {
      return Objects.hashCode(part.apply(key));
    }

    @Override
    public boolean equal(K a, K b) {
      return Objects.equals(part.apply(a), part.apply(b));
    }

    @Override
    public @Nullable Object orderKey(K key) {
      return part.apply(key);
    }
  }

  record Of<K>(ToIntFunction<? super K> hashing, BiPredicate<? super K, ? super K> equality)
      implements Hasher<K>, Serializable {
    @Override
    public int hash(K key) {
      return hashing.applyAsInt(key);
    }

    @Override
    public boolean equal(K a, K b) {
      return equality.test(a, b);
    }
  }
}
