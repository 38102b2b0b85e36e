package dev.densemap.neighbours;

import static com.google.gson.reflect.TypeToken.getParameterized;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonSerializationContext;
import com.google.gson.JsonSerializer;
import com.google.gson.JsonSyntaxException;
import com.google.gson.ReflectionAccessFilter.FilterResult;
import com.google.gson.reflect.TypeToken;
import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Keyed;
import dev.densemap.KeyedContainer;
import dev.densemap.Mapping;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.KeysView;
import dev.densemap.gson.DensemapTypeAdapterFactory;
import dev.densemap.neighbours.Everything.Sample;
import dev.densemap.primitive.IntIntMap;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GsonTest {
  private static final DensemapTypeAdapterFactory FACTORY = new DensemapTypeAdapterFactory();
  private final Gson gson = with(FACTORY);

  private static Gson with(DensemapTypeAdapterFactory factory) {
    return new GsonBuilder()
        .registerTypeAdapterFactory(factory)
        .enableComplexMapKeySerialization()
        .create();
  }

  @Test
  void everyContainerComesBackAsAFieldAndIsWrittenLikeItsView() {
    for (Everything sent : List.of(new Everything().fill(), new Everything())) {
      assertEquals(sent.describe(), gson.fromJson(gson.toJson(sent), Everything.class).describe());
      for (Sample sample : sent.samples()) {
        assertEquals(
            gson.toJson(Contents.view(sample.container())), gson.toJson(sample.container()));
      }
    }
  }

  @Test
  void withoutTheFactoryGsonNamesIt() {
    for (Sample sample : new Everything().fill().samples()) {
      if (sample.container() instanceof KeyedContainer) {
        assertThatThrownBy(() -> new Gson().toJson(sample.container()), "%s", sample)
            .hasMessageContaining("DensemapTypeAdapterFactory");
      }
    }
  }

  @Test
  void withoutTheFactoryAViewIsRefusedToo() {
    Dict<String, Integer> dict = Dict.of("a", 1);
    IntIntMap unboxed = new IntIntMap(Map.of(1, 2));
    for (Object view :
        List.of(
            dict.keys(),
            dict.values(),
            dict.items(),
            dict.freeze().values(),
            dict.freeze().items(),
            dict.freeze().find("a").orElseThrow(),
            unboxed.keys(),
            unboxed.values(),
            unboxed.items(),
            unboxed.asMapping().values())) {
      assertThatThrownBy(() -> new Gson().toJson(view), "%s", view.getClass())
          .hasMessageContaining("DensemapTypeAdapterFactory");
    }
  }

  @Test
  void frozenContainersArePlainJsonAndRowsThatAreReadShareTheirKeys() {
    Frozen sent = Frozen.of(Hasher.natural());
    String json = gson.toJson(sent);
    assertEquals(
        "{'columns':['id','age'],'first':{'id':1,'age':2},'second':{'id':3,'age':4},'tree':[{'a':['x',null]},{'a':[]},{}]}",
        json.replace('"', '\''));
    Frozen read = gson.fromJson(json, Frozen.class);
    assertEquals(
        List.of(sent.columns, sent.first, sent.second),
        List.of(read.columns, read.first, read.second));
    assertSame(read.first.keys(), read.second.keys());
    assertEquals(sent.tree, new Freezer().freezeTree(read.tree));
    assertEquals(gson.toJson(sent.tree), new Gson().toJson(sent.tree));
    for (Object part : List.of(sent.columns, sent.first)) {
      assertThatThrownBy(() -> new Gson().toJson(part))
          .hasMessageContaining("DensemapTypeAdapterFactory");
    }
    assertThatThrownBy(() -> new Gson().fromJson("{}", FrozenDict.class))
        .hasMessageContaining("DensemapTypeAdapterFactory");
  }

  record Point(int x, int y) {}

  record Nested(
      Dict<Point, KeySet<Long>> places,
      Mapping<Integer, ? extends Long> mapping,
      Keyed<Long> keyed,
      List<Item<Integer, Long>> top,
      Dict<String, Nested> children) {}

  @Test
  void nestedTypesInterfacesItemsAndComplexKeysComeBack() {
    Nested leaf = new Nested(null, null, null, null, null);
    Nested sent =
        new Nested(
            Dict.of(new Point(1, 2), KeySet.of(3L)),
            Dict.of(4, 5L),
            KeySet.of(6L),
            Counter.of(7, 7).mostCommon(),
            Dict.of("leaf", leaf));
    assertEquals(sent, gson.fromJson(gson.toJson(sent), Nested.class));
    assertNull(gson.fromJson("null", Dict.class));
  }

  @Test
  void viewsAreArraysAndItemsAreObjects() {
    Everything one = new Everything().fill(1, 2);
    assertEquals(
        "[[\"key1\"],[3],[5]]",
        gson.toJson(List.of(one.dict.keys(), one.dict.values(), one.intInt.values())));
    for (Object items : List.of(Dict.of(1, 5).items(), one.intInt.items())) {
      assertEquals("[{\"key\":1,\"value\":5}]", gson.toJson(items));
    }
    assertThatThrownBy(() -> gson.fromJson("[1]", KeysView.class))
        .hasMessageContaining("as a List");
  }

  /** Old versions write {@code null} for an anonymous class, before they ask any factory. */
  @Test
  void everyViewIsWrittenLikeAPlainCopyOfIt() {
    AllViews.of(new Everything().fill(1, 3))
        .forEach(
            (name, view) ->
                assertEquals(gson.toJson(AllViews.plain(view)), gson.toJson(view), name));
  }

  private static List<Gson> withSettingsForFields() {
    return Stream.<UnaryOperator<GsonBuilder>>of(
            GsonBuilder::excludeFieldsWithoutExposeAnnotation,
            builder -> builder.excludeFieldsWithModifiers(Modifier.PRIVATE, Modifier.FINAL),
            builder -> builder.setFieldNamingPolicy(FieldNamingPolicy.UPPER_CAMEL_CASE),
            builder ->
                builder.addReflectionAccessFilter(
                    type ->
                        type.getName().startsWith("dev.")
                            ? FilterResult.BLOCK_ALL
                            : FilterResult.ALLOW))
        .map(
            setting ->
                setting.apply(new GsonBuilder().registerTypeAdapterFactory(FACTORY)).create())
        .toList();
  }

  @Test
  void itemsAndViewsDoNotDependOnTheSettingsForFields() {
    var type = new TypeToken<List<Item<Integer, Long>>>() {};
    List<Item<Integer, Long>> top = Counter.of(7, 7).mostCommon();
    for (Gson strict : withSettingsForFields()) {
      assertEquals("[{\"key\":7,\"value\":2}]", strict.toJson(top));
      assertEquals(top, strict.fromJson(strict.toJson(top), type));
      AllViews.of(new Everything().fill(1, 3))
          .forEach((name, view) -> assertEquals(gson.toJson(view), strict.toJson(view), name));
    }
    assertEquals(top, gson.fromJson("[{\"Value\":2,\"note\":[1],\"Key\":7}]", type));
    assertThatThrownBy(() -> gson.fromJson("[{\"k\":7}]", type))
        .hasMessageContainingAll("$[0]", "\"k\"", "\"key\"");
  }

  static class Animal {
    int legs = 4;
  }

  static class Dog extends Animal {
    boolean barks = true;
  }

  @Test
  void anItemWritesASubclassAndANullAsAFieldDoes() {
    Type type = new TypeToken<Item<String, Animal>>() {}.getType();
    String json = gson.toJson(Item.of(null, new Dog()), type);
    assertEquals("{\"value\":" + gson.toJson(new Dog()) + "}", json);
    assertNull(gson.<Item<String, Animal>>fromJson(json, type).key());
  }

  @Test
  void aMakerGivesTheHasherAndTheFactory() {
    var type = new TypeToken<DefaultDict<String, Long>>() {};
    var read =
        with(FACTORY.making(type, () -> Everything.tuned().defaultDict))
            .fromJson("{\"a\":1}", type);
    assertEquals(1L, read.at("A"));
    assertEquals(42L, read.at("b"));
    assertThatThrownBy(() -> gson.fromJson("{}", type).at("b")).hasMessageContaining("making");
  }

  @Test
  void badInputFails() {
    for (String json : List.of("{\"1\":null}", "{\"a\":1}", "{\"1\":1,\"1\":2}", "7")) {
      assertThatThrownBy(() -> gson.fromJson(json, IntIntMap.class), "%s", json)
          .isInstanceOf(JsonSyntaxException.class);
    }
  }

  /** The adapter that the manual of release 0.1.0 gave, and that programs therefore hold. */
  record Via<T, P>(Function<T, P> view, Function<P, T> make, Function<Type[], TypeToken<?>> plain)
      implements JsonSerializer<T>, JsonDeserializer<T> {
    @Override
    public JsonElement serialize(T table, Type type, JsonSerializationContext gson) {
      return gson.serialize(view.apply(table));
    }

    @Override
    public T deserialize(JsonElement json, Type type, JsonDeserializationContext gson) {
      Type[] arguments = type instanceof ParameterizedType p ? p.getActualTypeArguments() : null;
      P read = gson.deserialize(json, plain.apply(arguments).getType());
      return make.apply(read);
    }
  }

  @Test
  void aUsersOwnAdaptersThroughTheViewsWork() {
    Gson own =
        new GsonBuilder()
            .registerTypeAdapter(
                Dict.class,
                new Via<Dict<?, ?>, Map<?, ?>>(
                    Dict::asMap, Dict::from, a -> getParameterized(Map.class, a)))
            .registerTypeAdapter(
                KeySet.class,
                new Via<KeySet<?>, Set<?>>(
                    KeySet::asSet, KeySet::from, a -> getParameterized(Set.class, a)))
            .registerTypeAdapter(
                Counter.class,
                new Via<Counter<?>, Map<?, Long>>(
                    Counter::asMap,
                    m -> new Counter<>(m),
                    a -> getParameterized(Map.class, a[0], Long.class)))
            .registerTypeAdapter(
                IntIntMap.class,
                new Via<IntIntMap, Map<Integer, Integer>>(
                    IntIntMap::asMap,
                    IntIntMap::new,
                    a -> new TypeToken<Map<Integer, Integer>>() {}))
            .create();
    var dict = Dict.of(2, KeySet.of("b", "a"));
    assertEquals(
        dict, own.fromJson(own.toJson(dict), new TypeToken<Dict<Integer, KeySet<String>>>() {}));
    var counter = Counter.of(5, 5);
    assertEquals(counter, own.fromJson(own.toJson(counter), new TypeToken<Counter<Integer>>() {}));
    assertEquals("{\"1\":2}", own.toJson(own.fromJson("{\"1\": 2}", IntIntMap.class)));
  }
}
