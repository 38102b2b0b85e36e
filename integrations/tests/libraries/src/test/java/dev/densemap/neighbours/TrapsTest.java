package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.densemap.KeyedContainer;
import dev.densemap.dict.Dict;
import groovy.json.JsonOutput;
import groovy.util.Eval;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each trap that docs/serializers.md names is real, and the line beside it avoids it. */
class TrapsTest {
  private final Dict<String, Integer> dict = Dict.of("a", 1);

  @Test
  void groovyWritesTheKeysAlone() {
    assertEquals("[\"a\"]", JsonOutput.toJson(dict));
    assertEquals("{\"a\":1}", JsonOutput.toJson(dict.asMap()));
    String script =
        """
        new groovy.json.JsonGenerator.Options()
            .addConverter(dev.densemap.Mapping) { it.asMap() }
            .addConverter(dev.densemap.UnboxedMap) { it.asMap() }.build().toJson(x)
        """;
    assertEquals(
        "[{\"a\":1},{\"1\":5}]", Eval.x(List.of(dict, new Everything().fill(1, 2).intInt), script));
  }

  @Test
  void assertJComparesTheKeysAlone() {
    record Holder(Object dict) {}
    var comparison = assertThat(new Holder(dict)).usingRecursiveComparison();
    comparison.isEqualTo(new Holder(Dict.of("a", 999)));
    comparison
        .withEqualsForType(Object::equals, KeyedContainer.class)
        .isEqualTo(new Holder(Dict.of("a", 1)));
    assertThrows(AssertionError.class, () -> comparison.isEqualTo(new Holder(Dict.of("a", 999))));
  }
}
