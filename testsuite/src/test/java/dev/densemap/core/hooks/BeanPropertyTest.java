package dev.densemap.core.hooks;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.KeyedContainer;
import dev.densemap.dict.Dict;
import dev.densemap.primitive.IntIntMap;
import dev.densemap.primitive.LongDoubleMap;
import dev.densemap.primitive.LongSet;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The property through which JavaBeans tools read and write a keys-first container. */
class BeanPropertyTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "DENSE_HASH_.*")
  void settingItReplacesTheEntriesEvenWithTheirOwnView(Subject subject) {
    Handle handle = subject.filled(5);
    var container = (KeyedContainer<?>) handle.storage();
    var source = (KeyedContainer<?>) subject.create().fill(3, 8).storage();
    BeanProperty.set(container, BeanProperty.get(source));
    assertEquals(source, container);
    BeanProperty.set(container, BeanProperty.get(container));
    assertEquals(source, container);
    assertEquals(subject.isMap() ? handle.map() : handle.set(), BeanProperty.get(container));
  }

  @Test
  void anIntegerIsWidenedOnlyWhereTheTypeAsks() {
    LongDoubleMap wide = new LongDoubleMap();
    wide.setContents(Map.of(1, 2, 3L, 0.5));
    assertEquals(Map.of(1L, 2.0, 3L, 0.5), wide.getContents());
    LongSet ids = new LongSet();
    ids.setContents(List.of(7, 7L));
    assertEquals(Set.of(7L), ids.getContents());
    Dict<Object, Object> any = new Dict<>();
    any.setContents(Map.of(1, 2));
    assertEquals(Map.of(1, 2), any.getContents());
  }

  @Test
  void badContentsChangeNothing() {
    IntIntMap map = new IntIntMap();
    map.set(1, 2);
    fails(ClassCastException.class, () -> map.setContents(Map.of(3, 4, 5, "six")));
    fails(IllegalArgumentException.class, () -> map.setContents(List.of(3)), "must be a Map");
    fails(NullPointerException.class, () -> map.setContents(null), "contents");
    assertEquals(Map.of(1, 2), map.getContents());
    LongSet set = new LongSet();
    fails(IllegalArgumentException.class, () -> set.setContents(Map.of()), "must be a Collection");
  }
}
