package dev.densemap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.CollectionSerializer;
import com.esotericsoftware.kryo.serializers.MapSerializer;
import com.esotericsoftware.kryo.util.DefaultClassResolver;
import com.esotericsoftware.kryo.util.IntMap;
import dev.densemap.Storage;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Kryo picks a class's serializer as it is registered, which Spark does before it calls us. */
final class EarlierRegistrations {
  /** How far the ids of a class resolver are searched, if it will not list them. */
  private static final int SEARCHED_IDS = 1 << 16;

  private EarlierRegistrations() {}

  /** Gives our serializer to each subclass that has one of Kryo's. */
  static void takeOver(Kryo kryo, DensemapSerializer ours) {
    int firstFree = kryo.getNextRegistrationId();
    for (Registration known : all(kryo)) {
      Serializer<?> earlier = known.getSerializer();
      Class<?> kind = earlier.getClass();
      if (!Layouts.covers(known.getType())) {
        continue;
      }
      if (known.getId() < firstFree && kind.getName().startsWith(Kryo.class.getPackageName())) {
        known.setSerializer(ours);
      } else if (kind == MapSerializer.class || kind == CollectionSerializer.class) {
        known.setSerializer(new ReadingBoth(ours, earlier));
      }
    }
  }

  /** Kryo has no method that lists its registrations, and an id may be any number. */
  private static List<Registration> all(Kryo kryo) {
    try {
      Field byId = DefaultClassResolver.class.getDeclaredField("idToRegistration");
      byId.setAccessible(true);
      List<Registration> all = new ArrayList<>();
      for (Object known : ((IntMap<?>) byId.get(kryo.getClassResolver())).values()) {
        all.add((Registration) known);
      }
      return all;
    } catch (ReflectiveOperationException | RuntimeException anotherResolver) {
      return IntStream.range(0, SEARCHED_IDS)
          .mapToObj(kryo::getRegistration)
          .filter(Objects::nonNull)
          .toList();
    }
  }

  /** Release 0.2.0 left a subclass with a high id to Kryo, and those bytes must stay readable. */
  private static final class ReadingBoth extends Serializer<Storage> {
    private final DensemapSerializer ours;
    private final Serializer<Storage> earlier;
    private Class<?> @Nullable [] typeArguments;

    @SuppressWarnings("unchecked")
    ReadingBoth(DensemapSerializer ours, Serializer<?> earlier) {
      super(earlier.getAcceptsNull());
      this.ours = ours;
      this.earlier = (Serializer<Storage>) earlier;
    }

    /** Before Kryo 5, this overrides the method that tells a serializer the type of a field. */
    @SuppressWarnings({"UnusedMethod", "UnusedVariable", "EffectivelyPrivate"})
    public void setGenerics(Kryo kryo, Class<?>[] arguments) {
      typeArguments = arguments;
    }

    @Override
    public void write(Kryo kryo, Output output, @Nullable Storage container) {
      typeArguments = null;
      (container == null ? earlier : ours).write(kryo, output, container);
    }

    @Override
    public Storage read(Kryo kryo, Input input, Class<? extends Storage> type) {
      Class<?>[] arguments = typeArguments;
      typeArguments = null;
      input.canReadInt(); // Buffers the mark, so that it can be read twice.
      int start = input.position();
      boolean marked = input.readByte() == Subclass.MARK[0] && input.readByte() == Subclass.MARK[1];
      input.setPosition(start);
      if (!marked && arguments != null) {
        try {
          Serializer.class
              .getMethod("setGenerics", Kryo.class, Class[].class)
              .invoke(earlier, kryo, arguments);
        } catch (ReflectiveOperationException e) {
          throw new KryoException(e);
        }
      }
      return (marked ? ours : earlier).read(kryo, input, type);
    }

    @Override
    public Storage copy(Kryo kryo, Storage original) {
      typeArguments = null;
      return ours.copy(kryo, original);
    }
  }
}
