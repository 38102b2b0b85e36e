package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import dev.densemap.FrozenKeyed;
import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.dict.DefaultDict;
import dev.densemap.kryo.DensemapSerializer;
import dev.densemap.kryo.FrozenSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What released versions wrote on each Kryo. A line of a golden file has a {@link Setup}, what the
 * stream holds, and the stream in Base64. Those files must never be written anew.
 */
class KryoGoldenTest {
  /** The build sets the property where it puts an older Kryo on the class path. */
  private static final int KRYO = Integer.getInteger("kryo", 5);

  enum Setup {
    REGISTERED,
    REGISTERED_WITH_REFERENCES,
    /** As in Flink. */
    BY_NAME;

    Kryo kryo() {
      Kryo kryo = new Kryo();
      kryo.setRegistrationRequired(false);
      kryo.setReferences(this != REGISTERED);
      if (this == BY_NAME) {
        kryo.addDefaultSerializer(Storage.class, DensemapSerializer.class);
        Frozen frozen = Frozen.of(Hasher.natural());
        for (Class<?> type :
            List.of(FrozenKeyed.class, frozen.first.asMap().getClass(), frozen.tree.getClass())) {
          kryo.addDefaultSerializer(type, FrozenSerializer.class);
        }
      } else {
        kryo.register(Stored.FarMap.class, 100);
        kryo.register(Stored.FarTags.class, 101);
        DensemapSerializer.register(kryo);
        kryo.register(Stored.Later.class);
      }
      return kryo;
    }
  }

  private static List<String> lines(String name) throws IOException {
    String path = "/golden/kryo" + KRYO + "-" + name + ".txt";
    try (InputStream in = KryoGoldenTest.class.getResourceAsStream(path)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.2.0", "0.3.0"})
  void everyGoldenStreamOpensWhole(String release) throws IOException {
    assertThat(lines(release))
        .isNotEmpty()
        .allSatisfy(
            line -> {
              String[] parts = line.split("\t", -1);
              Input in = new Input(Base64.getDecoder().decode(parts[2]));
              assertEquals(
                  parts[1], describe(Setup.valueOf(parts[0]).kryo().readClassAndObject(in)));
              assertEquals(in.limit(), in.position());
            });
  }

  @Test
  void theIdsOfTheContainersAndOfTheNextClassStay() throws IOException {
    assertEquals(lines("ids"), ids());
  }

  static List<String> ids() {
    Kryo kryo = Setup.REGISTERED.kryo();
    return IntStream.range(new Kryo().getNextRegistrationId(), kryo.getNextRegistrationId())
        .mapToObj(id -> id + " " + kryo.getRegistration(id).getType().getName())
        .toList();
  }

  static String describe(Object read) {
    if (read instanceof Frozen frozen) {
      return frozen.describe();
    }
    Storage container = (Storage) read;
    Options<?> options = Contents.options(container);
    String text =
        "%s load=%s inline=%s shrinks=%s seed=%s hasher=%s%s %s"
            .formatted(
                read.getClass().getSimpleName(),
                container.maxLoadFactor(),
                options.inlineItems(),
                options.shrinksWhenSparse(),
                options.seed().isPresent() ? options.seed().getAsLong() : "none",
                options.hasher().getClass().getSimpleName(),
                Contents.isAccessOrdered(container) ? " by access" : "",
                Contents.entries(container));
    if (read instanceof DefaultDict<?, ?> dict) {
      return text + " default " + dict.factory().get();
    }
    return read.getClass().getEnclosingClass() == Stored.class ? text + " " + read : text;
  }
}
