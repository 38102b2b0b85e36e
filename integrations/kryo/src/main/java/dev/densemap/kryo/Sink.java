package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Output;
import dev.densemap.Hasher;
import dev.densemap.Options;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes what {@link Source} reads, through only those methods that Kryo 2.24, 4 and 5 share. */
record Sink(Kryo kryo, Output output) {
  /** The hashers that are written as their index here. Any other is written as -1 and a part. */
  static final List<Hasher<?>> BUILT_IN =
      List.of(Hasher.natural(), Hasher.identity(), Hasher.ignoreCase(), Hasher.bytes());

  // The usual options, which take one byte. They stay as they are if a default changes.
  static final Options<Object> HALF_FULL = Options.defaults().maxLoadFactor(0.5f);
  static final Options<Object> THREE_QUARTERS_FULL = Options.defaults().maxLoadFactor(0.75f);

  Sink put(int value) {
    output.writeInt(value, false);
    return this;
  }

  Sink put(long value) {
    output.writeLong(value, false);
    return this;
  }

  Sink put(double value) {
    output.writeLong(Double.doubleToRawLongBits(value));
    return this;
  }

  Sink putObject(@Nullable Object value) {
    kryo.writeClassAndObject(output, value);
    return this;
  }

  void putOptions(Options<?> options) {
    if (options.equals(HALF_FULL)) {
      output.writeByte(0);
    } else if (options.equals(THREE_QUARTERS_FULL)) {
      output.writeByte(2);
    } else {
      output.writeByte(1);
      output.writeFloat(options.maxLoadFactor());
      put(options.inlineItems());
      output.writeBoolean(options.shrinksWhenSparse());
      output.writeBoolean(options.seed().isPresent());
      options.seed().ifPresent(this::put);
      int builtIn = BUILT_IN.indexOf(options.hasher());
      put(builtIn);
      if (builtIn < 0) {
        putPart("hasher", options.hasher());
      }
    }
  }

  /** Writes an object that may be a lambda or a record, which only Java's own form always takes. */
  void putPart(String role, Object part) {
    putPart(role, part, part instanceof Serializable || part.getClass().isHidden());
  }

  void putPart(String role, @Nullable Object part, boolean inJavaForm) {
    output.writeBoolean(inJavaForm);
    if (!inJavaForm) {
      putObject(part);
      return;
    }
    try {
      byte[] bytes = JavaForm.write(kryo, part);
      put(bytes.length);
      output.writeBytes(bytes);
    } catch (IOException e) {
      throw new KryoException(
          "the container's %s cannot be serialized (%s): make all that it holds Serializable or transient"
              .formatted(role, e),
          e);
    }
  }
}
