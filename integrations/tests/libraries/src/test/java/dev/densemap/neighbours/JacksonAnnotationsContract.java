package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonAnySetter;
import com.fasterxml.jackson.annotation.JsonBackReference;
import com.fasterxml.jackson.annotation.JsonManagedReference;
import dev.densemap.dict.Dict;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.dict.KeySet;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** With the module, an annotated field of ours does what the same field of the JDK's class does. */
abstract class JacksonAnnotationsContract extends JacksonContract {
  @TestFactory
  Stream<DynamicTest> annotationsMeanWhatTheyDoOnTheJdksClasses() {
    return Stream.of(AnnotatedBeans.class.getDeclaredClasses())
        .filter(bean -> bean.isAnnotationPresent(AnnotatedBeans.Case.class))
        .map(bean -> dynamicTest(bean.getSimpleName(), () -> compare(mapper(Setup.MODULE), bean)));
  }

  private static void compare(Mapper mapper, Class<?> bean) throws Exception {
    AnnotatedBeans.Case expected = bean.getAnnotation(AnnotatedBeans.Case.class);
    assertThat(bean.getFields()).hasSizeGreaterThan(1);
    for (Field field : bean.getFields()) {
      String json = "{'%s':%s}".formatted(field.getName(), expected.json()).replace('\'', '"');
      Object read = mapper.read(json, bean);
      assertThat(field.get(read)).isInstanceOf(field.getType());
      assertEquals(expected.holds(), contents(field.get(read)), field.getName());
      String written = expected.written().isEmpty() ? expected.json() : expected.written();
      assertEquals(
          written.equals("nothing") ? "{}" : "{'%s':%s}".formatted(field.getName(), written),
          mapper.write(read).replace('"', '\''));
    }
  }

  private static String contents(Object container) {
    return AllViews.plain(container).toString();
  }

  @Test
  void forwardReferencesAreTheSameObjects() throws Exception {
    String json = "{\"ours\":{\"a\":1,\"b\":{\"id\":1}}}";
    var read = mapper(Setup.MODULE).read(json, AnnotatedBeans.ForwardInMap.class);
    assertSame(read.ours.at("a"), read.ours.at("b"));
  }

  public static class ForwardInFrozen {
    public FrozenDict<String, AnnotatedBeans.Node> row;
    public FrozenKeySet<AnnotatedBeans.Node> keys;
    public AnnotatedBeans.Node later;
  }

  @Test
  void aFrozenContainerRefusesAReferenceThatIsResolvedAfterIt() {
    for (String field : List.of("\"row\":{\"a\":1}", "\"keys\":[1]")) {
      String json = "{" + field + ",\"later\":{\"id\":1}}";
      assertThatThrownBy(() -> mapper(Setup.MODULE).read(json, ForwardInFrozen.class))
          .hasMessageContaining("cannot hold a forward reference");
    }
  }

  @Test
  void viewsFollowTheAnnotationsOfTheirGetters() throws Exception {
    Mapper mapper = mapper(Setup.MODULE);
    Dict<String, AnnotatedBeans.Pet> pets = Dict.of("a", new AnnotatedBeans.Dog());
    assertEquals(
        mapper.write(
            new AnnotatedBeans.JdkViews(
                pets.asMap().keySet(), pets.asMap().values(), pets.asMap().values())),
        mapper.write(new AnnotatedBeans.OurViews(pets.keys(), pets.values(), pets.values())));
  }

  public static class AnyField {
    @JsonAnyGetter @JsonAnySetter public Dict<String, Object> rest = Dict.of("a", 1);
  }

  public static class AnyMethods {
    private final Dict<String, Object> rest = new Dict<>();

    @JsonAnyGetter
    Map<String, Object> rest() {
      return rest.asMap();
    }

    @JsonAnySetter
    void set(String name, Object value) {
      rest.set(name, value);
    }
  }

  public static class Parent {
    @JsonManagedReference public KeySet<Child> children;
  }

  public static class ParentWithMethods {
    private final KeySet<Child> kept = new KeySet<>();

    @JsonManagedReference
    public Set<Child> getChildren() {
      return kept.asSet();
    }

    public void setChildren(Set<Child> children) {
      kept.asSet().addAll(children);
    }
  }

  public static class Child {
    @JsonBackReference public Object parent;
  }

  @Test
  void theAnnotationsThatDemandAJavaUtilClassFailLoudly() throws Exception {
    Mapper mapper = mapper(Setup.MODULE);
    assertThatThrownBy(() -> mapper.write(new AnyField())).hasMessageContaining("Map");
    assertThatThrownBy(() -> mapper.read("{\"b\":2}", AnyField.class)).hasMessageContaining("Map");
    assertThatThrownBy(() -> mapper.read("{\"children\":[{}]}", Parent.class))
        .hasMessageContaining("Unsupported container type");
    assertEquals("{\"b\":2}", mapper.write(mapper.read("{\"b\":2}", AnyMethods.class)));
    ParentWithMethods parent = mapper.read("{\"children\":[{}]}", ParentWithMethods.class);
    assertSame(parent, parent.kept.iterator().next().parent);
  }
}
