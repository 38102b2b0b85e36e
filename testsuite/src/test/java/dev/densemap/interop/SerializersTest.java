package dev.densemap.interop;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.gson.Gson;
import com.google.gson.reflect.TypeToken;
import dev.densemap.Storage;
import dev.densemap.dict.Counter;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.primitive.IntObjectMap;
import dev.densemap.suite.Golden;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.EnumSource.Mode;

/** Jackson, Gson and Kryo with nothing registered. The rest is in integrations/tests. */
class SerializersTest {
  private static final ObjectMapper JACKSON = new ObjectMapper();
  private static final Gson GSON = new Gson();

  static final class DropIns {
    public DenseHashMap<Integer, List<String>> map = new DenseHashMap<>();
    public DenseHashSet<Long> set = new DenseHashSet<>();

    DropIns filled() {
      for (int i = 20; i > 0; i--) {
        map.put(i * 7 % 23, List.of("v" + i));
        set.add(i * 7L % 23);
      }
      return this;
    }
  }

  record KeysFirst(
      Dict<Integer, KeySet<Long>> dict, Counter<String> counter, IntObjectMap<List<Long>> lists) {}

  private static Kryo kryo() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    return kryo;
  }

  @SuppressWarnings("unchecked")
  private static <T> T through(Kryo kryo, T object) {
    Output out = new Output(64, -1);
    kryo.writeClassAndObject(out, object);
    return (T) kryo.readClassAndObject(new Input(out.toBytes()));
  }

  private static void assertSameInOrder(Object expected, Object actual) {
    assertEquals(expected, actual);
    assertEquals(expected.getClass(), actual.getClass());
    assertEquals(expected.toString(), actual.toString());
  }

  @Test
  void theDropInsComeBackAsTypedFields() throws Exception {
    DropIns sent = new DropIns().filled();
    for (DropIns read :
        List.of(
            JACKSON.readValue(JACKSON.writeValueAsString(sent), DropIns.class),
            GSON.fromJson(GSON.toJson(sent), DropIns.class),
            through(kryo(), sent))) {
      assertSameInOrder(sent.map, read.map);
      assertSameInOrder(sent.set, read.set);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"DENSE_HASH_MAP", "DENSE_HASH_SET"})
  void theDropInsComeBackAloneThroughGsonAndKryo(Subject subject) {
    Storage sent = sample(subject).storage();
    TypeToken<?> type = TypeToken.getParameterized(sent.getClass(), typeArguments(subject));
    assertSameInOrder(sent, GSON.fromJson(GSON.toJson(sent), type));
    assertSameInOrder(sent, through(kryo(), sent));
    assertSameInOrder(sent, kryo().copy(sent));
  }

  private static Handle sample(Subject subject) {
    return subject.create().fill(10, 20).fill(-3, 3);
  }

  private static Class<?>[] typeArguments(Subject subject) {
    return Stream.of(
            subject.isOrdered() ? Long.class : null,
            subject.hasObjectValues() && subject.isMap() ? String.class : null)
        .filter(type -> type != null)
        .toArray(Class<?>[]::new);
  }

  @ParameterizedTest
  @EnumSource(mode = Mode.EXCLUDE, names = "DEFAULT_DICT")
  void jacksonRoundTripsMapsAsObjectsAndSetsAsArrays(Subject subject) throws Exception {
    for (Handle sent : List.of(sample(subject), subject.create())) {
      String json = JACKSON.writeValueAsString(sent.storage());
      assertEquals(JACKSON.writeValueAsString(subject.isMap() ? sent.map() : sent.set()), json);
      assertTrue(json.startsWith(subject.isMap() ? "{" : "["), json);
      JavaType type =
          JACKSON
              .getTypeFactory()
              .constructParametricType(sent.storage().getClass(), typeArguments(subject));
      Handle read = subject.wrap(JACKSON.readValue(json, type)).check();
      assertEquals(sent.storage(), read.storage());
      assertTrue(!subject.isOrdered() || sent.contents().equals(read.contents()));
    }
  }

  @Test
  void jacksonKeepsTheTypesOfNestedFields() throws Exception {
    IntObjectMap<List<Long>> lists = new IntObjectMap<>();
    lists.set(7, List.of(1L));
    KeysFirst sent = new KeysFirst(Dict.of(2, KeySet.of(5L, 1L)), Counter.of("a", "a"), lists);
    String json = JACKSON.writeValueAsString(sent);
    assertEquals("{\"dict\":{\"2\":[5,1]},\"counter\":{\"a\":2},\"lists\":{\"7\":[1]}}", json);
    assertEquals(sent, JACKSON.readValue(json, KeysFirst.class));
  }

  @Test
  void jacksonReadsADefaultDictsEntries() throws Exception {
    Storage dict = Subject.DEFAULT_DICT.filled(1).storage();
    String json = JACKSON.writeValueAsString(dict);
    assertEquals("{\"0\":\"v0\"}", json);
    assertEquals(json, JACKSON.writeValueAsString(JACKSON.readValue(json, dict.getClass())));
  }

  @ParameterizedTest
  @EnumSource(mode = Mode.MATCH_NONE, names = "DENSE_.*")
  void withoutAnAdapterGsonAndKryoRefuseRatherThanLoseEntries(Subject subject) {
    Storage sent = sample(subject).storage();
    Executable read = () -> assertNull(GSON.fromJson("{}", sent.getClass()));
    fails(RuntimeException.class, read, "NeedsATypeAdapter");
    fails(RuntimeException.class, () -> GSON.toJson(sent), "NeedsATypeAdapter");
    fails(RuntimeException.class, () -> through(kryo(), sent), "register an adapter");
  }

  @ParameterizedTest
  @EnumSource
  void kryoCarriesEveryContainerInItsSerialForm(Subject subject) {
    Kryo kryo = kryo();
    kryo.addDefaultSerializer(Storage.class, JavaSerializer.class);
    Storage sent = Golden.sample(subject).storage();
    Storage read = through(kryo, sent);
    assertEquals(sent, read);
    assertEquals(sent.maxLoadFactor(), read.maxLoadFactor());
  }
}
