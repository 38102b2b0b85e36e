package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import dev.densemap.Hasher;
import dev.densemap.KeyedContainer;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.kryo.DensemapSerializer;
import dev.densemap.neighbours.Everything.Sample;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.IntObjectMap;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** The build runs this on Kryo 5, on Spark's Kryo 4, and on Flink 1's Kryo 2.24. */
class KryoTest {
  private final Kryo kryo = bare();

  KryoTest() {
    DensemapSerializer.register(kryo);
  }

  static Kryo bare() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    kryo.setReferences(true);
    return kryo;
  }

  static byte[] write(Kryo kryo, Object object) {
    Output out = new Output(64, -1);
    kryo.writeClassAndObject(out, object);
    return out.toBytes();
  }

  @SuppressWarnings("unchecked")
  static <T> T through(Kryo kryo, T object) {
    return (T) kryo.readClassAndObject(new Input(write(kryo, object)));
  }

  private <T> List<T> readAndCopied(T object) {
    return List.of(through(kryo, object), kryo.copy(object));
  }

  @Test
  void everyContainerIsReadAndCopiedWithItsOptions() {
    kryo.setRegistrationRequired(true);
    kryo.register(Everything.class);
    for (Everything sent :
        List.of(new Everything(), new Everything().fill(), Everything.tuned().fill())) {
      List<String> before = sent.describe();
      for (Everything back : readAndCopied(sent)) {
        assertEquals(before, back.describe());
        assertEquals(42L, back.defaultDict.at("absent"));
        back.samples().forEach(sample -> sample.container().clear());
      }
      assertEquals(before, sent.describe());
    }
  }

  @Test
  void whatIsReadOrCopiedStillShrinks() {
    Dict<Integer, Integer> sent = new Dict<>(Options.defaults().shrinkWhenSparse(true));
    for (int key = 0; key < 2000; key++) {
      sent.set(key, key);
    }
    for (Dict<Integer, Integer> back : readAndCopied(sent)) {
      sent.stream().skip(1).forEach(back::discard);
      assertThat(back.capacity()).isLessThan(200);
    }
  }

  @Test
  void theBytesOfAnUnboxedMapAreItsNumbers() {
    Map.of(0.5f, "0100020601", 0.75f, "0102020601")
        .forEach(
            (load, hex) -> {
              IntIntMap map = new IntIntMap(Options.defaults().maxLoadFactor(load));
              map.set(3, -1);
              Output out = new Output(64, -1);
              new DensemapSerializer().write(kryo, out, map);
              assertEquals(hex, HexFormat.of().formatHex(out.toBytes()));
              assertEquals(load, through(kryo, map).maxLoadFactor());
            });
  }

  /** Neither this nor its hasher is Serializable. */
  static final class Name {
    String text = "";

    static Name of(String text) {
      Name name = new Name();
      name.text = text;
      return name;
    }
  }

  static final class ByText implements Hasher<Name> {
    @Override
    public int hash(Name key) {
      return key.text.hashCode();
    }

    @Override
    public boolean equal(Name a, Name b) {
      return a.text.equals(b.text);
    }
  }

  @Test
  void keysNeedNotBeSerializableAndAreCopiedDeeply() {
    for (Hasher<Name> hasher : List.of(new ByText(), Hasher.<Name>by(name -> name.text))) {
      Dict<Name, Name> sent = new Dict<>(Options.defaults().hasher(hasher));
      Name fig = Name.of("fig");
      sent.set(fig, fig);
      sent.set(null, null);
      for (Dict<Name, Name> back : readAndCopied(sent)) {
        assertNotSame(fig, back.at(Name.of("fig")));
        assertSame(back.iterator().next(), back.at(fig));
        assertThat(back.has(null)).isTrue();
      }
    }
  }

  @Test
  void aContainerMayHoldItself() {
    IntObjectMap<Object> sent = new IntObjectMap<>();
    sent.set(1, Dict.of("up", sent));
    for (IntObjectMap<Object> back : readAndCopied(sent)) {
      assertSame(back, ((Dict<?, ?>) back.at(1)).get("up"));
    }
  }

  static final class Lru extends DenseHashMap<Object, Integer> {
    private static final long serialVersionUID = 1;
    private final int limit;

    Lru(int limit) {
      super(16, 0.75f, true);
      this.limit = limit;
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<Object, Integer> eldest) {
      return size() > limit;
    }
  }

  @Test
  void accessOrderSurvives() {
    var sent =
        new DenseHashMap<String, Integer>(Options.defaults().hasher(Hasher.ignoreCase()), true);
    sent.put("a", 1);
    sent.put("b", 2);
    for (var back : readAndCopied(sent)) {
      assertEquals(1, back.get("A"));
      assertEquals("{b=2, a=1}", back.toString());
    }
    assertEquals("{a=1, b=2}", sent.toString());
  }

  @Test
  void aSubclassKeepsItsFieldsAndItsOrder() {
    Lru sent = new Lru(2);
    sent.put("a", 1);
    sent.put(Name.of("b"), 2);
    for (Lru back : readAndCopied(sent)) {
      assertEquals(2, back.size());
      assertEquals(1, back.get("a"));
      back.put("c", 3);
      assertEquals("{a=1, c=3}", back.toString());
    }
    assertEquals(2, sent.size());
  }

  static final class Words extends DenseHashSet<String> {
    private static final long serialVersionUID = 1;

    Words() {
      super(Options.defaults().hasher(Hasher.ignoreCase()));
      add("default");
    }
  }

  @Test
  void classesRegisteredEarlierKeepTheirIdsAndGetTheSerializer() {
    Kryo early = bare();
    int id = early.register(Dict.class).getId();
    early.register(Words.class);
    DensemapSerializer.register(early);
    assertEquals(id, early.getRegistration(Dict.class).getId());
    Words words = new Words();
    words.clear();
    words.add("fig");
    assertEquals("{words: [fig]}", through(early, Dict.of("words", words)).toString());
  }

  @Test
  void aPartThatCannotBeWrittenIsNamed() {
    var hashed =
        new KeySet<String>(Options.defaults().hasher(Hasher.of(String::length, String::equals)));
    assertThatThrownBy(() -> write(kryo, hashed)).hasMessageContainingAll("hasher", "Serializable");
    Supplier<String> factory = String::new;
    assertThatThrownBy(() -> write(kryo, new DefaultDict<>(factory)))
        .hasMessageContainingAll("factory", "Serializable");
    assertSame(hashed.hasher(), kryo.copy(hashed).hasher());
  }

  @Test
  void requiredRegistrationCoversWhatALambdaIsMadeOf() {
    byte[] bytes = write(kryo, new DefaultDict<>(() -> 1));
    kryo.setRegistrationRequired(true);
    assertThatThrownBy(() -> kryo.readClassAndObject(new Input(bytes)))
        .hasMessageContainingAll("not registered", "KryoTest");
  }

  @Test
  void damagedBytesFail() {
    byte[] bytes = write(kryo, Everything.tuned().fill(0, 2));
    for (int length = 1; length < bytes.length; length++) {
      Input cut = new Input(Arrays.copyOf(bytes, length));
      assertThatThrownBy(() -> kryo.readClassAndObject(cut)).isInstanceOf(KryoException.class);
    }
    UnaryOperator<String> failure =
        hex -> {
          Input in = new Input(HexFormat.of().parseHex(hex));
          return catchThrowable(() -> kryo.readObject(in, IntIntMap.class)).getMessage();
        };
    kryo.setReferences(false);
    assertThat(failure.apply("02")).contains("format version 2");
    assertThat(failure.apply("0103")).contains("form 3");
    assertThat(failure.apply("010001")).contains("size of -1");
    assertThat(failure.apply("01000406010601")).contains("repeats a key");
  }

  @Test
  void withoutTheSerializerKryoNamesItOrKeepsTheEntries() {
    for (Sample sample : new Everything().fill().samples()) {
      Storage sent = sample.container();
      if (sent instanceof KeyedContainer) {
        assertThatThrownBy(() -> write(bare(), sent), "%s", sample)
            .hasStackTraceContaining("densemap-kryo");
      } else {
        assertEquals(Contents.describe(sent), Contents.describe(through(bare(), sent)));
      }
    }
    assertThat(through(bare(), Everything.tuned().fill().denseHashMap))
        .containsKey("key1")
        .doesNotContainKey("KEY1");
  }

  @Test
  void kryosJavaSerializerWritesAndReadsButCannotCopy() {
    Kryo viaJava = bare();
    viaJava.addDefaultSerializer(Storage.class, JavaSerializer.class);
    Everything sent = Everything.tuned().fill();
    assertEquals(sent.describe(), through(viaJava, sent).describe());
    assertThatThrownBy(() -> viaJava.copy(sent.dict)).hasMessageContaining("copy");
  }
}
