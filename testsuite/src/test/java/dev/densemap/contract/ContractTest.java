package dev.densemap.contract;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Named.named;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.google.common.testing.EqualsTester;
import dev.densemap.Hasher;
import dev.densemap.Item;
import dev.densemap.Keyed;
import dev.densemap.KeyedSet;
import dev.densemap.Mapping;
import dev.densemap.dict.Dict;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import java.util.AbstractMap.SimpleEntry;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The one {@code Keyed} contract and the one {@code Mapping} contract, on every implementation. */
class ContractTest {
  private static final int SIZE = 12;

  static Stream<Arguments> keyeds() {
    List<Arguments> all = new ArrayList<>();
    for (Subject subject : Subject.values()) {
      all.add(arguments(subject, named("itself", subject.filled(SIZE).keyed())));
      all.add(arguments(subject, named("keys()", subject.filled(SIZE).keyed().keys())));
      all.add(arguments(subject, named("Keyed.of(its set)", Keyed.of(subject.filled(SIZE).set()))));
    }
    Set<Object> model = Subject.KEY_SET.filled(SIZE).set();
    all.add(arguments(Subject.KEY_SET, named("HashSet", Keyed.of(new HashSet<>(model)))));
    all.add(arguments(Subject.KEY_SET, named("TreeSet", Keyed.of(new TreeSet<>(model)))));
    all.add(
        arguments(
            Subject.DICT,
            named("reversed()", ((Dict<?, ?>) Subject.DICT.filled(SIZE).storage()).reversed())));
    return Stream.concat(all.stream(), mappings());
  }

  static Stream<Arguments> mappings() {
    List<Arguments> all = new ArrayList<>();
    Subject.maps()
        .forEach(
            subject ->
                all.add(
                    arguments(subject, named("mapping", Mapping.of(subject.filled(SIZE).map())))));
    Handle model = Subject.DICT.filled(SIZE);
    all.add(arguments(Subject.DICT, named("HashMap", Mapping.of(new HashMap<>(model.map())))));
    all.add(arguments(Subject.DICT, named("TreeMap", Mapping.of(new TreeMap<>(model.map())))));
    return all.stream();
  }

  @ParameterizedTest
  @MethodSource("keyeds")
  void keyed(Subject subject, Keyed<Object> keyed) {
    List<Object> iterated = new ArrayList<>();
    keyed.forEach(iterated::add);
    assertEquals(subject.filled(SIZE).set(), new HashSet<>(iterated));
    assertEquals(iterated, keyed.toList());
    assertEquals(iterated, keyed.stream().parallel().toList());
    assertEquals(iterated, keyed.keys().toList());
    assertEquals(SIZE, keyed.spliterator().getExactSizeIfKnown());
    assertEquals(Hasher.natural(), keyed.keys().hasher());
    assertTrue(keyed.toString().contains("11") && keyed.keys().toString().contains("11"));
    assertFalse(
        keyed.has(null) || keyed.has("foreign") || keyed.discard(null) || keyed.discard("foreign"));

    Keyed<Object> keys = keyed.keys();
    Set<Object> set = keyed.asSet();
    Stream<Object> late = keyed.stream();
    assertTrue(keyed.discard(subject.key(3)) && keys.discard(subject.key(4)));
    assertFalse(
        keyed.discard(subject.key(3)) || keys.has(subject.key(3)) || set.contains(subject.key(4)));
    assertEquals(List.of(10, 10, 10), List.of(keyed.size(), keys.size(), late.toList().size()));
    if (keyed instanceof KeyedSet<Object> addable && !subject.isMap()) {
      assertTrue(addable.add(subject.key(3)) && !addable.add(subject.key(3)));
    }

    Iterator<Object> outdated = keyed.iterator();
    keyed.discard(subject.key(5));
    fails(ConcurrentModificationException.class, outdated::next);
    Iterator<Object> iterator = keyed.iterator();
    fails(IllegalStateException.class, iterator::remove);
    while (iterator.hasNext()) {
      Object key = iterator.next();
      iterator.remove();
      assertFalse(keyed.has(key));
    }
    fails(NoSuchElementException.class, iterator::next);
    assertTrue(keyed.isEmpty() && keys.isEmpty());
  }

  @ParameterizedTest
  @MethodSource("mappings")
  void mapping(Subject subject, Mapping<Object, Object> mapping) {
    Object fallback = subject.value(-1);
    assertEquals(subject.value(2), mapping.get(subject.key(2), fallback));
    assertEquals(fallback, mapping.get(subject.key(99), fallback));
    assertNull(mapping.get("foreign"));
    int version = mapping.keyVersion();
    assertEquals(subject.value(2), mapping.set(subject.key(2), subject.value(20)));
    assertEquals(version, mapping.keyVersion());
    assertNull(mapping.set(subject.key(99), subject.value(99)));
    assertNotEquals(version, mapping.keyVersion());
    if (subject.hasObjectValues()) {
      mapping.set(subject.key(5), null);
      assertNull(mapping.get(subject.key(5), fallback));
    }

    assertEquals(mapping.toList(), mapping.items().stream().map(Item::key).toList());
    assertEquals(mapping.stream().map(mapping::get).toList(), mapping.values().toList());
    assertEquals(mapping.values().toList().toString(), mapping.values().toString());
    assertEquals(mapping.items().toList(), mapping.items().toList());
    Item<Object, Object> item = mapping.items().iterator().next();
    Object before = item.value();
    Item<Object, Object> twin = Dict.of(item.key(), before).popItem();
    new EqualsTester()
        .addEqualityGroup(item, twin, Item.of(item.key(), before))
        .addEqualityGroup(Item.of("other", before))
        .addEqualityGroup(Item.of(item.key(), fallback))
        .addEqualityGroup(new SimpleEntry<>(item.key(), before))
        .testEquals();
    assertEquals(twin.toString(), item.toString());
    assertEquals(before, item.setValue(fallback));
    assertEquals(fallback, mapping.asMap().get(item.key()));
    assertEquals(Item.of(item.key(), fallback), item);

    Iterator<Object> values = mapping.values().iterator();
    values.next();
    values.remove();
    assertEquals(List.of(SIZE, SIZE), List.of(mapping.values().size(), mapping.items().size()));
  }
}
