package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import dev.densemap.Hasher;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.kryo.DensemapSerializer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The build runs this on each Kryo. */
public class KryoFrozenTest {
  private final Kryo kryo = KryoTest.bare();

  KryoFrozenTest() {
    DensemapSerializer.register(kryo);
  }

  private <T> List<T> readAndCopied(T object) {
    return List.of(KryoTest.through(kryo, object), kryo.copy(object));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void keySetsStaySharedInEachOfSeveralGraphs(boolean references) {
    kryo.setReferences(references);
    kryo.setRegistrationRequired(true);
    kryo.register(Frozen.class);
    Frozen sent = Frozen.of(Hasher.ignoreCase());
    assertThat(sent.describe()).endsWith("shared: true true true");
    for (int graph = 0; graph < 2; graph++) {
      for (Frozen back : readAndCopied(sent)) {
        assertEquals(sent.describe(), back.describe());
        assertEquals(4L, back.second.at("AGE"));
      }
    }
  }

  @Test
  void aRowAfterTheFirstHoldsNoKeys() {
    kryo.setReferences(false);
    FrozenKeySet<String> columns = FrozenKeySet.of("a rather long name", "another long name");
    Object[] rows = IntStream.range(0, 1000).mapToObj(row -> columns.withValues(1, 2)).toArray();
    assertThat(KryoTest.write(kryo, rows).length).isLessThan(11 * rows.length);
  }

  public static class Link {
    Object target;
  }

  @Test
  void aValueOrAKeyMayReferBackToItsContainer() {
    List<UnaryOperator<Object>> makers =
        List.of(
            link -> FrozenKeySet.of("a").withValues(link),
            link -> FrozenKeySet.of(link).withValues(link).asMap(),
            link -> FrozenKeySet.of(link),
            link -> new Freezer().freezeTree(List.of(link)));
    for (UnaryOperator<Object> maker : makers) {
      Link link = new Link();
      link.target = maker.apply(link);
      for (Object back : readAndCopied(link.target)) {
        Object plain = AllViews.plain(back);
        Iterable<?> parts = plain instanceof Map<?, ?> map ? map.values() : (Iterable<?>) plain;
        Link copy = (Link) parts.iterator().next();
        assertNotSame(link, copy);
        assertSame(back, copy.target);
      }
    }
  }

  @Test
  void copiedKeysAreFoundAndStillShared() {
    FrozenKeySet<Link> keys = FrozenKeySet.of(new Link());
    for (Object[] back :
        readAndCopied(new Object[] {keys.withValues(1), keys.withValues(2), keys})) {
      var copy = (FrozenKeySet<?>) back[2];
      assertSame(copy, ((FrozenDict<?, ?>) back[0]).keys());
      assertEquals(2, ((FrozenDict<?, ?>) back[1]).get(copy.keyAt(0)));
      assertNotSame(keys.keyAt(0), copy.keyAt(0));
    }
  }

  @Test
  void aKeyThatLeadsToAnotherRowOfItsOwnSetIsRefused() {
    Link key = new Link();
    FrozenKeySet<Link> keys = FrozenKeySet.of(key);
    key.target = keys.withValues(1);
    assertThatThrownBy(() -> KryoTest.through(kryo, keys)).hasMessageContaining("same key set");
  }

  @Test
  void registrationMovesAndReplacesNoOtherClass() {
    Kryo early = KryoTest.bare();
    early.register(FrozenDict.class, 500);
    early.register(Link.class, 2_090_000);
    DensemapSerializer.register(early);
    assertEquals(kryo.getNextRegistrationId(), early.getNextRegistrationId());
    assertEquals(FrozenDict.class, early.getRegistration(500).getType());
    assertEquals(Link.class, early.getRegistration(2_090_000).getType());
    Frozen sent = Frozen.of(Hasher.natural());
    assertEquals(sent.describe(), KryoTest.through(early, sent).describe());
  }

  @Test
  void damagedBytesFail() {
    kryo.setReferences(false);
    byte[] bytes = KryoTest.write(kryo, Frozen.of(Hasher.ignoreCase()));
    for (int length = 1; length < bytes.length; length++) {
      Input cut = new Input(Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> kryo.readClassAndObject(cut)).isInstanceOf(KryoException.class);
    }
    Map.of(
            "02", "format version 2",
            "0106", "key set 3",
            "010100040000", "repeats a key",
            "010100020000", "0 values for 1 keys",
            "010100feffffff0f00", "Buffer underflow")
        .forEach(
            (hex, message) ->
                assertThatThrownBy(
                        () ->
                            kryo.readObject(
                                new Input(HexFormat.of().parseHex(hex)), FrozenDict.class))
                    .hasMessageContaining(message));
  }

  @Test
  void withoutTheSerializerNothingComesBackWrong() {
    Frozen sent = Frozen.of(Hasher.natural());
    for (Object part : List.of(sent.columns, sent.first)) {
      assertThatThrownBy(() -> KryoTest.write(KryoTest.bare(), part))
          .hasStackTraceContaining("densemap-kryo");
    }
    for (Object part : List.of(sent.first.asMap(), sent.tree)) {
      assertThatThrownBy(() -> KryoTest.through(KryoTest.bare(), part))
          .isInstanceOf(RuntimeException.class);
    }
  }
}
