package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.FrozenDict;
import dev.densemap.neighbours.Everything.Sample;
import dev.densemap.primitive.LongDoubleMap;
import java.beans.XMLDecoder;
import java.beans.XMLEncoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;

/** SnakeYAML and XMLEncoder, which see an object as its JavaBeans properties. */
class BeanWritersTest {
  private final Yaml yaml = new Yaml(trustingOurTags());
  private final List<Exception> reported = new ArrayList<>();

  private static LoaderOptions trustingOurTags() {
    LoaderOptions options = new LoaderOptions();
    options.setTagInspector(tag -> tag.getClassName().startsWith("dev.densemap."));
    return options;
  }

  private byte[] encode(Object object) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XMLEncoder encoder = new XMLEncoder(bytes)) {
      encoder.setExceptionListener(reported::add);
      encoder.writeObject(object);
    }
    return bytes.toByteArray();
  }

  private static List<Sample> withAConstructor() {
    return new Everything()
        .fill().samples().stream().filter(s -> !(s.container() instanceof DefaultDict)).toList();
  }

  @Test
  void xmlEncoderKeepsEveryEntry() {
    for (Sample sample : withAConstructor()) {
      try (XMLDecoder in = new XMLDecoder(new ByteArrayInputStream(encode(sample.container())))) {
        assertEquals(Contents.describe(sample.container()), Contents.describe(in.readObject()));
      }
    }
    assertThat(reported).isEmpty();
  }

  @Test
  void snakeYamlKeepsEveryEntry() {
    for (Sample sample : withAConstructor()) {
      Storage sent = sample.container();
      Object back = yaml.loadAs(yaml.dump(sent), sent.getClass());
      // Where the values are objects, YAML does not say that they were Longs.
      assertEquals(untyped(sent), untyped(back));
    }
  }

  @Test
  void optionsAreNotKept() {
    Dict<String, Long> sent = Everything.tuned().fill(1, 2).dict;
    try (XMLDecoder in = new XMLDecoder(new ByteArrayInputStream(encode(sent)))) {
      for (Object back : List.of(in.readObject(), yaml.<Object>load(yaml.dump(sent)))) {
        assertEquals(Options.defaults(), ((Dict<?, ?>) back).options());
      }
    }
  }

  private static String untyped(Object container) {
    return Contents.describe(container).replace("=Long:", "=Integer:");
  }

  @Test
  void aDefaultDictIsNotReadWithoutItsFactory() {
    DefaultDict<String, Long> sent = new Everything().fill(1, 2).defaultDict;
    String text = yaml.dump(sent);
    assertThat(text).contains("contents: {key1: 4}");
    assertThatThrownBy(() -> yaml.load(text)).hasMessageContaining("DefaultDict");
    encode(sent);
    assertThat(reported).isNotEmpty();
  }

  @Test
  void aViewIsWrittenOnlyAsItsList() {
    Dict<String, Integer> dict = Dict.of("fig", 1);
    assertThat(yaml.dump(dict.keys())).doesNotContain("fig");
    assertEquals("[fig]\n", yaml.dump(dict.keys().toList()));
    assertEquals("{fig: 1}\n", yaml.dump(dict.asMap()));
  }

  @Test
  void aFrozenDictIsWrittenOnlyAsItsMap() {
    FrozenDict<String, Integer> row = Dict.of("fig", 1).freeze();
    assertThat(yaml.dump(row)).doesNotContain("fig");
    assertEquals("{fig: 1}\n", yaml.dump(row.asMap()));
    encode(row);
    assertThat(reported).isNotEmpty();
  }

  @Test
  void settingTheContentsReplacesThemOrChangesNothing() {
    LongDoubleMap map = new Everything().fill().longDouble;
    map.setContents(Map.of(1, 2));
    map.setContents(map.getContents());
    Map<Object, Object> bad = new LinkedHashMap<>(Map.of(3, 4));
    bad.put("five", 6);
    assertThatThrownBy(() -> map.setContents(bad)).isInstanceOf(ClassCastException.class);
    assertThatThrownBy(() -> map.setContents(List.of(1))).hasMessageContaining("must be a Map");
    assertEquals(Map.of(1L, 2.0), map.asMap());
  }
}
