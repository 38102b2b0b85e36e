package dev.densemap.core.ordered;

import static dev.densemap.suite.Support.collidingString;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Lookup;
import dev.densemap.Options;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Spliterator;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded scripts on the bare engine, with every kind of value, against a list and a map. */
class OrderedModelTest {
  private static final Lookup<Object, Object> SAME = Lookup.of(Object::hashCode, Object::equals);

  private final Random random = new Random(1);
  private final List<Object> order = new ArrayList<>();
  private final Map<Object, Object> values = new HashMap<>();
  private OrderedTable<Object, Object> table;

  static Stream<Arguments> tables() {
    Options<Object> plain = Options.defaults();
    return Stream.concat(
        Stream.of(ValueKind.values()).map(kind -> Arguments.of(kind, plain)),
        Stream.of(
                plain.inlineItems(0).seed(1),
                plain.inlineItems(40).shrinkWhenSparse(true).seed(2),
                plain.maxLoadFactor(0.9f).seed(3),
                plain.hasher(Hasher.of(Object::hashCode, Object::equals)).seed(4))
            .map(options -> Arguments.of(ValueKind.OBJECTS, options)));
  }

  @ParameterizedTest
  @MethodSource("tables")
  void anyScriptLeavesWhatTheModelHas(ValueKind kind, Options<Object> options) {
    table = new OrderedTable<>(kind);
    table.configure(options);
    runScript();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soDoesAnyScriptOnARing(boolean shrinks) {
    table = new OrderedTable<>(ValueKind.OBJECTS);
    table.configure(Options.defaults().shrinkWhenSparse(shrinks).seed(5));
    table.accessOrder(true);
    runScript();
    assertTrue(OrderedInternals.hasRing(table));
  }

  private void runScript() {
    for (int range : new int[] {4, 12, 24, 150, 40}) {
      for (int round = 0; round < 500; round++) {
        List<Object> before = new ArrayList<>(order);
        int modCount = table.modCount();
        step(key(random.nextInt(range)), round);
        assertTrue(before.equals(order) || table.modCount() > modCount, "iterators can tell");
        if (range < 100 || round % 8 == 0) {
          check();
        }
      }
      table.clear();
      order.clear();
      check();
    }
  }

  /** Null, keys that share a hash, keys that share a tag and a home, and ordinary ones. */
  private static Object key(int id) {
    return switch (id % 4) {
      case 0 -> id == 0 ? null : (Object) (id << 12);
      case 1 -> collidingString(id);
      case 2 -> List.of(id * 7919);
      default -> "k" + id;
    };
  }

  private Object value(int number) {
    return switch (table.values()) {
      case NONE -> null;
      case OBJECTS -> "v" + number;
      case INTS -> number;
      case LONGS -> (long) number << 33;
      case DOUBLES -> number / 4.0;
    };
  }

  private void step(Object key, int round) {
    int position = table.find(key);
    assertEquals(order.contains(key), position >= 0);
    assertEquals(position, table.findEqual(key, table.hash(key)));
    if (key != null) {
      assertEquals(position, table.find(key, table.hash(key, SAME), SAME));
    }
    if (table.hasValues()) {
      assertEquals(position < 0 ? "absent" : values.get(key), table.get(key, "absent"));
    }
    int choice = random.nextInt(20);
    if (choice < 9) {
      put(key, value(round));
    } else if (choice < 12) {
      assertEquals(order.remove(key), table.discard(key));
    } else if (choice < 17 && position >= 0) {
      boolean toFront = choice < 15;
      order.remove(key);
      order.add(toFront ? 0 : order.size(), key);
      assertEquals(
          key, table.keyAt(toFront ? table.moveToFront(position) : table.moveToEnd(position)));
    } else if (choice == 19) {
      changeWholesale();
    }
  }

  private void put(Object key, Object value) {
    boolean isNew = !order.contains(key);
    Object before = values.put(key, value);
    if (table.hasValues()) {
      assertEquals(isNew ? null : before, table.put(key, value));
    } else {
      assertEquals(isNew, table.add(key));
      if (value != null) {
        table.setBoxedAt(table.find(key), value);
      }
    }
    if (isNew) {
      order.add(key);
    }
  }

  private void changeWholesale() {
    int third = random.nextInt(3);
    switch (random.nextInt(7)) {
      case 0 -> table.shrinkToFit();
      case 1 -> table.rehash(random.nextInt(100));
      case 2 -> table.reserve(random.nextInt(200));
      case 3 -> table.maxLoadFactor(0.3f * (1 + third));
      case 4 -> {
        int size = order.size();
        order.removeIf(key -> Objects.hashCode(key) % 3 == third);
        assertEquals(
            size - order.size(),
            table.removeIf(position -> Objects.hashCode(table.keyAt(position)) % 3 == third));
      }
      case 5 -> removeWhileWalking(third);
      default -> {
        OrderedTable<Object, Object> copy = new OrderedTable<>(table.values());
        copy.configure(table.options());
        copy.accessOrder(table.accessOrder());
        copy.putAll(table);
        table.swap(copy);
        OrderedInternals.check(copy);
      }
    }
  }

  private void removeWhileWalking(int third) {
    TableIterator<Object> walk = walk(random.nextBoolean());
    for (int i = 0, size = order.size(); i < size; i++) {
      Object key = walk.next();
      if (i % 3 != third) {
        walk.remove();
        assertTrue(order.remove(key));
      }
    }
    assertFalse(walk.hasNext());
  }

  private TableIterator<Object> walk(boolean reversed) {
    return OrderedInternals.keys(table, reversed);
  }

  private void check() {
    OrderedInternals.check(table);
    assertTrue(table.size() <= table.capacity() && table.loadFactor() <= table.maxLoadFactor());
    List<Object> expected = new ArrayList<>(order);
    for (boolean reversed : new boolean[] {false, true}) {
      List<Object> walked = new ArrayList<>();
      walk(reversed).forEachRemaining(walked::add);
      assertEquals(expected, walked);
      List<Object> split = new ArrayList<>();
      drain(new OrderedSpliterator<>(() -> table, table::keyAt, true, reversed), split);
      assertEquals(expected, split);
      Collections.reverse(expected);
    }
    if (table.values() != ValueKind.NONE) {
      table.forEachPosition(at -> assertEquals(values.get(table.keyAt(at)), table.boxedAt(at)));
    }
  }

  private static void drain(Spliterator<Object> rest, List<Object> sink) {
    long size = rest.estimateSize();
    Spliterator<Object> front = rest.trySplit();
    assertEquals(size / 2, front == null ? 0 : front.estimateSize());
    if (front != null) {
      front.forEachRemaining(sink::add);
      assertFalse(front.tryAdvance(sink::add));
    }
    assertEquals(size > 0, rest.tryAdvance(sink::add));
    rest.forEachRemaining(sink::add);
  }
}
