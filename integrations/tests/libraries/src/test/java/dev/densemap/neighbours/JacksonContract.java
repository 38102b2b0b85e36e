package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonMerge;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.KeyedContainer;
import dev.densemap.KeyedSet;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.KeysView;
import dev.densemap.neighbours.Everything.Sample;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.IntSet;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What holds in both Jacksons. Their mappers ignore unknown properties, as Spring's do. */
abstract class JacksonContract {
  /** For a set, Jackson 3 stops at the array before it calls any code of ours. */
  private static final String REFUSAL = "densemap-jackson|Unexpected token .*START_ARRAY";

  enum Setup {
    PLAIN,
    MODULE,
    DEFAULT_TYPING,
    TYPING_WITHOUT_MODULE;

    boolean hasModule() {
      return this == MODULE || this == DEFAULT_TYPING;
    }

    boolean hasTyping() {
      return this == DEFAULT_TYPING || this == TYPING_WITHOUT_MODULE;
    }
  }

  interface Mapper {
    String write(Object value) throws Exception;

    Object read(String json, Type type) throws Exception;

    default <T> T read(String json, Class<T> type) throws Exception {
      return type.cast(read(json, (Type) type));
    }

    void update(Object target, String json, Type type) throws Exception;
  }

  abstract Mapper mapper(Setup setup);

  abstract Class<? extends Exception> mismatch();

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MODULE", "DEFAULT_TYPING"})
  void everyContainerComesBackAsAField(Setup setup) throws Exception {
    Mapper mapper = mapper(setup);
    for (Everything sent : List.of(new Everything().fill(), new Everything())) {
      Everything read = mapper.read(mapper.write(sent), Everything.class);
      assertEquals(sent.describe(), read.describe());
    }
  }

  @Test
  void theModuleWritesWhatTheAnnotationsDo() throws Exception {
    Everything sent = new Everything().fill();
    assertEquals(mapper(Setup.PLAIN).write(sent), mapper(Setup.MODULE).write(sent));
  }

  @Test
  void updatingAddsEntriesAndKeepsOptions() throws Exception {
    Mapper mapper = mapper(Setup.MODULE);
    Everything target = Everything.tuned().fill(5, 9);
    List<Sample> more = new Everything().fill(0, 6).samples();
    for (int i = 0; i < more.size(); i++) {
      Sample sample = target.samples().get(i);
      mapper.update(sample.container(), mapper.write(more.get(i).container()), sample.type());
    }
    assertEquals(Everything.tuned().fill(5, 9).fill(0, 5).describe(), target.describe());
  }

  @Test
  void withoutTheModuleUpdatingIsRefused() throws Exception {
    Mapper mapper = mapper(Setup.PLAIN);
    for (Sample sample : new Everything().fill().samples()) {
      if (sample.container() instanceof KeyedContainer) {
        String json = mapper.write(sample.container());
        assertThatThrownBy(
                () -> mapper.update(sample.container(), json, sample.type()), "%s", sample)
            .hasMessageFindingMatch(REFUSAL);
      }
    }
    assertThatThrownBy(() -> mapper.read("{\"tags\":[\"b\"],\"after\":1}", Merged.class))
        .hasMessageFindingMatch(REFUSAL);
  }

  static class Merged {
    @JsonMerge
    public KeySet<String> tags = new KeySet<>(Options.defaults().hasher(Hasher.ignoreCase()));

    public int after;
    @JsonMerge public IntSet ids = IntSet.of(1);
    @JsonMerge public DefaultDict<Integer, List<Long>> groups = new DefaultDict<>(ArrayList::new);

    Merged() {
      tags.add("a");
      groups.at(1).add(1L);
    }
  }

  @Test
  void mergedFieldsKeepTheirEntriesAndTheFieldAfterThem() throws Exception {
    String json = "{\"tags\":[\"A\",\"b\"],\"after\":7,\"ids\":[2],\"groups\":{\"1\":[2]}}";
    Merged read = mapper(Setup.MODULE).read(json, Merged.class);
    assertEquals(List.of("a", "b"), read.tags.toList());
    assertEquals(7, read.after);
    assertEquals(IntSet.of(1, 2), read.ids);
    assertEquals(List.of(1L, 2L), read.groups.at(1));
    assertEquals(List.of(), read.groups.at(2));
  }

  static class WithoutSetters {
    private final Dict<String, Long> kept = Dict.of("a", 1L);

    @JsonMerge
    public Dict<String, Long> getCounts() {
      return kept;
    }
  }

  @Test
  void aPropertyThatHasOnlyAGetterIsReadByMerging() throws Exception {
    WithoutSetters read = mapper(Setup.MODULE).read("{\"counts\":{\"b\":2}}", WithoutSetters.class);
    assertEquals(Dict.of("a", 1L, "b", 2L), read.kept);
  }

  @Test
  void mergingWorksUnderDefaultTyping() throws Exception {
    Mapper mapper = mapper(Setup.DEFAULT_TYPING);
    Merged sent = new Merged();
    sent.tags.add("b");
    Merged read = mapper.read(mapper.write(sent), Merged.class);
    assertThat(read.tags.has("B")).isTrue();
  }

  static class Untyped {
    public Object any;
  }

  @Test
  void withoutTheModuleDefaultTypingWritesWhatItCannotRead() throws Exception {
    Mapper mapper = mapper(Setup.TYPING_WITHOUT_MODULE);
    String json = mapper.write(new Everything().fill());
    assertThatThrownBy(() -> mapper.read(json, Everything.class))
        .hasMessageContaining("dev.densemap.");
  }

  static class Tagged {
    @JsonMerge
    @JsonTypeInfo(use = JsonTypeInfo.Id.CLASS, include = JsonTypeInfo.As.WRAPPER_ARRAY)
    public Map<String, Dict<String, Integer>> nested =
        new HashMap<>(Map.of("a", Dict.of("old", 1)));
  }

  @Test
  void mergingFollowsTypeIds() throws Exception {
    String json = "{\"nested\":{\"a\":[\"dev.densemap.dict.Dict\",{\"new\":2}]}}";
    assertEquals(
        "{a={old: 1, new: 2}}", mapper(Setup.MODULE).read(json, Tagged.class).nested.toString());
  }

  @Test
  void defaultTypingRestoresTheClassOfAnUntypedField() throws Exception {
    Mapper mapper = mapper(Setup.DEFAULT_TYPING);
    Untyped sent = new Untyped();
    sent.any = Dict.of("a", KeySet.of(1L), "b", IntSet.of(2), "c", Counter.of("x"));
    Untyped read = mapper.read(mapper.write(sent), Untyped.class);
    assertEquals(sent.any, read.any);
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MODULE"})
  void viewsAreArraysAndItemsAreObjects(Setup setup) throws Exception {
    Mapper mapper = mapper(setup);
    Everything one = new Everything().fill(1, 2);
    assertEquals(
        "[[\"key1\"],[\"key1\"],[\"key1\"],[\"key1\"],[1],[1],[\"a\"],[3],[5],[6],[1]]",
        mapper.write(
            List.of(
                one.dict.keys(),
                one.keySet.reversed(),
                one.objectInt.keys(),
                one.denseHashMap.keys(),
                one.intInt.keys(),
                one.intInt.asMapping().keys(),
                Mapping.of(Map.of("a", 1)).keys(),
                one.dict.values(),
                one.intInt.values(),
                one.intObject.values(),
                Counter.of("a").values())));
    String item = "[{\"key\":1,\"value\":5}]";
    Counter<Integer> counter = new Counter<>(Map.of(1, 5L));
    for (Object items :
        List.of(
            Dict.of(1, 5).items(),
            counter.items(),
            counter.mostCommon(),
            one.intInt.items(),
            one.intInt.asMapping().items(),
            Mapping.of(Map.of(1, 5)).items())) {
      assertEquals(item, mapper.write(items), items.getClass().getName());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MODULE"})
  void frozenContainersArePlainJson(Setup setup) throws Exception {
    Mapper mapper = mapper(setup);
    Frozen sent = Frozen.of(Hasher.natural());
    String json = mapper.write(sent);
    assertEquals(
        "{'columns':['id','age'],'first':{'id':1,'age':2},'second':{'id':3,'age':4},'tree':[{'a':['x',null]},{'a':[]},{}]}",
        json.replace('"', '\''));
    Frozen read = mapper.read(json, Frozen.class);
    assertEquals(
        List.of(sent.columns, sent.first, sent.second, sent.tree),
        List.of(read.columns, read.first, read.second, read.tree));
    assertEquals(setup.hasModule(), read.first.keys() == read.second.keys());
    for (Class<?> type : List.of(FrozenDict.class, FrozenKeySet.class)) {
      assertThatThrownBy(() -> mapper.read("42", type)).isInstanceOf(mismatch());
    }
  }

  @Test
  void defaultTypingRestoresFrozenContainersAndTrees() throws Exception {
    Mapper mapper = mapper(Setup.DEFAULT_TYPING);
    Frozen frozen = Frozen.of(Hasher.natural());
    for (Object part : List.of(frozen.columns, frozen.first, frozen.first.asMap(), frozen.tree)) {
      Untyped sent = new Untyped();
      sent.any = part;
      Object read = mapper.read(mapper.write(sent), Untyped.class).any;
      assertEquals(part, read);
      assertSame(part.getClass(), read.getClass());
    }
  }

  static class MergedFrozen {
    @JsonMerge
    public FrozenKeySet<String> tags = FrozenKeySet.from(List.of("a"), Hasher.ignoreCase());

    @JsonMerge public FrozenDict<String, Integer> row = tags.withValues(1);
  }

  @Test
  void mergingReplacesAFrozenContainerWithALargerOne() throws Exception {
    String tags = "{\"tags\":[\"A\",\"b\"]}";
    String row = "{\"row\":{\"A\":2,\"b\":3}}";
    assertEquals("{a, b}", mapper(Setup.MODULE).read(tags, MergedFrozen.class).tags.toString());
    assertEquals("{a: 2, b: 3}", mapper(Setup.MODULE).read(row, MergedFrozen.class).row.toString());
    for (String json : List.of(tags, row)) {
      assertThatThrownBy(() -> mapper(Setup.PLAIN).read(json, MergedFrozen.class))
          .hasMessageFindingMatch(REFUSAL);
    }
  }

  record Ranking(List<Item<Integer, Long>> top) {}

  @Test
  void itemsComeBackWithTheirTypes() throws Exception {
    Mapper mapper = mapper(Setup.PLAIN);
    Ranking sent = new Ranking(Counter.of(7, 7, 8).mostCommon());
    assertEquals(sent, mapper.read(mapper.write(sent), Ranking.class));
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MODULE"})
  void aDefaultDictThatIsReadSaysThatItHasNoFactory(Setup setup) throws Exception {
    @SuppressWarnings("unchecked")
    DefaultDict<String, Object> read = mapper(setup).read("{\"a\":1}", DefaultDict.class);
    assertEquals(1, read.at("a"));
    assertThatThrownBy(() -> read.at("b")).hasMessageContaining("holds no factory");
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MODULE"})
  void inputOfTheWrongShapeFails(Setup setup) {
    Mapper mapper = mapper(setup);
    assertThatThrownBy(() -> mapper.read("[1]", Dict.class)).hasMessageContaining("START_ARRAY");
    assertThatThrownBy(() -> mapper.read("{\"a\":1}", KeySet.class))
        .hasMessageFindingMatch("START_OBJECT|wrong shape");
    assertThatThrownBy(() -> mapper.read("{\"1\":null}", IntIntMap.class))
        .hasMessageContaining("value");
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MODULE"})
  void aScalarIsNoContainer(Setup setup) {
    Mapper mapper = mapper(setup);
    for (Sample sample : new Everything().samples()) {
      for (String json : List.of("42", "0", "4200000000", "0.5", "\"42\"", "true")) {
        assertThatThrownBy(() -> mapper.read(json, sample.type()), "%s from %s", sample, json)
            .isInstanceOf(mismatch());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PLAIN", "MODULE"})
  void everyViewIsWrittenLikeAPlainCopyOfIt(Setup setup) throws Exception {
    Mapper mapper = mapper(setup);
    for (var view : AllViews.of(new Everything().fill(1, 3)).entrySet()) {
      assertEquals(
          mapper.write(AllViews.plain(view.getValue())),
          mapper.write(view.getValue()),
          view.getKey());
    }
  }

  @Test
  void aViewCannotBeRead() {
    assertThatThrownBy(() -> mapper(Setup.MODULE).read("[1]", KeysView.class))
        .hasMessageContaining("as a List");
  }

  /** A user's own class, which the module must leave to its annotations. */
  public static class Interval implements KeyedSet<Integer> {
    public int end;

    @Override
    public boolean add(Integer key) {
      throw new UnsupportedOperationException();
    }

    @Override
    public boolean has(Object key) {
      return key instanceof Integer number && number >= 0 && number < end;
    }

    @Override
    public boolean discard(Object key) {
      throw new UnsupportedOperationException();
    }

    @Override
    public int size() {
      return end;
    }

    @Override
    public Iterator<Integer> iterator() {
      return IntStream.range(0, end).iterator();
    }
  }

  @Test
  void aUsersImplementationOfAnInterfaceStaysABean() throws Exception {
    Mapper mapper = mapper(Setup.MODULE);
    assertEquals("{\"end\":2}", mapper.write(mapper.read("{\"end\":2}", Interval.class)));
  }

  @Test
  void typeIdsKeepTheFormOfTheLastRelease() throws Exception {
    Untyped sent = new Untyped();
    sent.any = Dict.of("a", KeySet.of("b"));
    assertThat(mapper(Setup.DEFAULT_TYPING).write(sent))
        .contains("[\"dev.densemap.dict.Dict\",{\"a\":[\"dev.densemap.dict.KeySet\",[\"b\"]]}]");
  }

  @JsonInclude(JsonInclude.Include.NON_EMPTY)
  record Node(Dict<String, Node> children) {}

  @Test
  void aRecursiveTypeWorksAndAnEmptyContainerCountsAsEmpty() throws Exception {
    Mapper mapper = mapper(Setup.MODULE);
    String json = mapper.write(new Node(Dict.of("a", new Node(Dict.of()))));
    assertEquals("{\"children\":{\"a\":{}}}", json);
    assertEquals(new Node(Dict.of("a", new Node(null))), mapper.read(json, Node.class));
  }
}
