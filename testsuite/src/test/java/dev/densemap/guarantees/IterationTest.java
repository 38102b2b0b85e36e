package dev.densemap.guarantees;

import static dev.densemap.suite.Support.fails;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Item;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.Storage;
import dev.densemap.core.Internals;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.suite.Mode;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Views;
import java.util.ArrayList;
import java.util.ConcurrentModificationException;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** "Iteration" in docs/guarantees.md. */
class IterationTest {
  @ParameterizedTest
  @EnumSource
  @Tag("slow")
  void removingThroughAnIteratorSeesEachEntryOnce(Subject subject) {
    Handle handle = subject.create(Options.defaults().shrinkWhenSparse(true));
    subject.scattered(100_000).keyed().forEach(key -> handle.addKey(key, 0));
    Object arrays = Internals.arrays(handle.storage());
    Set<Object> seen = new HashSet<>();
    for (Iterator<Object> keys = handle.keyed().iterator(); keys.hasNext(); ) {
      assertTrue(seen.add(keys.next()));
      if (seen.size() % 100 != 0) {
        keys.remove();
      }
    }
    assertEquals(List.of(100_000, 1000), List.of(seen.size(), handle.check().size()));
    assertEquals(arrays, Internals.arrays(handle.storage()));
  }

  @ParameterizedTest
  @EnumSource
  void changingKeysInsideACallbackFailsFast(Subject subject) {
    Object present = subject.key(1);
    Object absent = subject.key(-5);
    for (int size : new int[] {2, 8, 100}) {
      Handle handle = subject.filled(size);
      int[] next = {1000};
      Supplier<Object> meddle =
          () -> {
            handle.add(next[0]);
            handle.remove(next[0]++);
            return subject.value(9);
          };
      List<Consumer<Map<Object, Object>>> calls = new ArrayList<>();
      calls.add(map -> handle.set().forEach(key -> assertNotNull(meddle.get())));
      calls.add(map -> handle.set().removeIf(key -> meddle.get() == null));
      calls.add(map -> handle.set().stream().forEach(key -> assertNotNull(meddle.get())));
      if (subject.isMap()) {
        calls.add(map -> map.computeIfAbsent(absent, key -> meddle.get()));
        calls.add(map -> map.computeIfPresent(present, (key, value) -> meddle.get()));
        calls.add(map -> map.compute(absent, (key, value) -> meddle.get()));
        calls.add(map -> map.merge(present, subject.value(1), (a, b) -> meddle.get()));
        calls.add(map -> map.forEach((key, value) -> assertNotNull(meddle.get())));
        calls.add(map -> map.replaceAll((key, value) -> meddle.get() == null ? null : value));
      }
      keysFirstCalls(handle, meddle).forEach(call -> calls.add(map -> call.run()));
      for (Consumer<Map<Object, Object>> call : calls) {
        fails(ConcurrentModificationException.class, () -> call.accept(handle.map()));
        assertEquals(subject.filled(size).storage(), handle.check().storage());
      }
    }
  }

  /** The generated tests of the primitive containers have the like for those. */
  @SuppressWarnings("unchecked")
  private static List<Runnable> keysFirstCalls(Handle handle, Supplier<Object> callback) {
    if (handle.storage() instanceof Dict) {
      var dict = (Dict<Object, Object>) handle.storage();
      return List.of(
          () -> dict.computeIfAbsent(-5L, key -> callback.get()),
          () -> dict.upsert(1L, "", (a, b) -> callback.get()),
          () -> dict.removeIf((key, value) -> callback.get() == null),
          () -> dict.forEach((key, value) -> assertNotNull(callback.get())));
    } else if (handle.storage() instanceof Counter<?> counter) {
      return List.of(
          () -> counter.removeIf((key, count) -> callback.get() == null),
          () -> counter.forEach((key, count) -> assertNotNull(callback.get())));
    } else if (handle.storage() instanceof KeySet<?> keys) {
      return List.of(() -> keys.removeIf(key -> callback.get() == null));
    }
    return List.of();
  }

  @ParameterizedTest
  @EnumSource
  void aRebuildUnderAnIteratorIsReported(Subject subject) {
    List<Consumer<Storage>> rebuilds =
        List.of(
            Storage::rehash,
            s -> s.rehash(9999),
            s -> s.reserve(9999),
            Storage::shrinkToFit,
            s -> s.maxLoadFactor(0.001f),
            Storage::clear,
            Storage::clearAndFree);
    for (Consumer<Storage> rebuild : rebuilds) {
      Handle handle = subject.filled(100);
      handle.storage().reserve(1000);
      Iterator<Object> keys = handle.keyed().iterator();
      keys.next();
      rebuild.accept(handle.storage());
      fails(ConcurrentModificationException.class, keys::next);
      fails(ConcurrentModificationException.class, keys::remove);
    }
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void everyViewRemovesInPlaceInEveryMode(Subject subject, String name) {
    for (Mode mode : Mode.of(subject)) {
      Handle handle = mode.filled(subject, 40);
      List<Object> arrays = Internals.arrays(handle.storage());
      Iterable<Object> view = Views.of(handle, name);
      List<String> unseen = new ArrayList<>(shown(view));
      for (Iterator<Object> elements = view.iterator(); elements.hasNext(); ) {
        assertTrue(unseen.remove(elements.next().toString()));
        if (unseen.size() % 4 != 0) {
          elements.remove();
        }
      }
      assertEquals(List.of(0, 10), List.of(unseen.size(), handle.size()));
      assertEquals(arrays, Internals.arrays(handle.storage()));
    }
  }

  private static List<String> shown(Iterable<Object> view) {
    return Views.toList(view).stream().map(String::valueOf).toList();
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void overwritingWhileIteratingAFullTableRebuildsNothing(Subject subject, String name) {
    for (int size : new int[] {1, 100}) {
      Handle handle = subject.filled(size);
      handle.fill(size, handle.storage().capacity());
      List<Object> arrays = Internals.arrays(handle.storage());
      int steps = 0;
      for (Object unused : Views.of(handle, name)) {
        handle.addKey(subject.key(steps++), -1);
      }
      assertEquals(handle.size(), steps);
      assertEquals(arrays, Internals.arrays(handle.storage()));
      assertTrue(
          !subject.isMap() || handle.map().values().stream().allMatch(subject.value(-1)::equals));
    }
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void nestedLoopsEachHaveAnIterator(Subject subject, String name) {
    Iterable<Object> view = Views.of(subject.filled(20), name);
    Set<String> pairs = new HashSet<>();
    for (Object outer : view) {
      for (Object inner : view) {
        pairs.add(outer + " " + inner);
      }
    }
    assertEquals(400, pairs.size());
  }

  /** An entry or an item, under one set of names. */
  private record Kept(Object key, Supplier<Object> value, Function<Object, Object> setValue) {
    @SuppressWarnings("unchecked")
    static Stream<Kept> of(Object element) {
      if (element instanceof Map.Entry) {
        var entry = (Map.Entry<Object, Object>) element;
        return Stream.of(new Kept(entry.getKey(), entry::getValue, entry::setValue));
      } else if (element instanceof Item) {
        var item = (Item<Object, Object>) element;
        return Stream.of(new Kept(item.key(), item::value, item::setValue));
      }
      return Stream.of();
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.MAPS)
  void keptEntriesAndItemsStayTheirOwn(Subject subject) {
    int views = 0;
    for (String name : Views.namesOf(subject)) {
      Handle handle = subject.filled(20);
      List<Object> elements = new ArrayList<>();
      Views.of(handle, name).iterator().forEachRemaining(elements::add);
      List<Kept> kept = elements.stream().flatMap(Kept::of).toList();
      if (!kept.isEmpty()) {
        assertEquals(20, new HashSet<>(elements).size());
        followTheirKeys(handle, kept.get(0), kept.get(10));
        views++;
      }
    }
    assertTrue(views > 0);
  }

  private static void followTheirKeys(Handle handle, Kept gone, Kept staying) {
    Subject subject = handle.subject();
    Map<Object, Object> map = handle.map();
    Object value = map.remove(gone.key);
    handle.fill(20, 2000);
    assertEquals(value, gone.value.get());
    assertEquals(value, gone.setValue.apply(subject.value(-1)));
    assertEquals(subject.value(-1), gone.value.get());
    assertFalse(map.containsKey(gone.key) || map.containsValue(subject.value(-1)));
    assertEquals(map.get(staying.key), staying.setValue.apply(subject.value(-2)));
    assertEquals(subject.value(-2), map.get(staying.key));
    handle.addKey(staying.key, -3);
    assertEquals(subject.value(-3), staying.value.get());
    handle.storage().clearAndFree();
    assertEquals(subject.value(-3), staying.value.get());
  }

  @ParameterizedTest
  @MethodSource(Views.ALL)
  void aChangeOfKeysAtAnyStepOfAPassFailsFast(Subject subject, String name) {
    List<BiConsumer<Iterable<Object>, Consumer<Object>>> passes =
        List.of(
            Iterable::forEach,
            (view, step) -> view.spliterator().forEachRemaining(step),
            (view, step) -> {
              for (Object element : view) {
                step.accept(element);
              }
            });
    for (var pass : passes) {
      for (int at : new int[] {1, 4, 5}) {
        for (boolean adds : new boolean[] {true, false}) {
          Handle handle = subject.filled(5);
          int[] steps = {0};
          Runnable change = adds ? () -> handle.add(9) : () -> handle.remove(2);
          Consumer<Object> step =
              element -> {
                if (++steps[0] == at) {
                  change.run();
                }
              };
          Runnable run = () -> pass.accept(Views.of(handle, name), step);
          if (at == 5 && pass == passes.get(2) && isJavaUtil(subject)) {
            run.run();
          } else {
            fails(ConcurrentModificationException.class, run::run);
          }
          assertEquals(List.of(at, adds ? 6 : 4), List.of(steps[0], handle.check().size()));
        }
      }
    }
  }

  private static boolean isJavaUtil(Subject subject) {
    return subject == Subject.DENSE_HASH_MAP || subject == Subject.DENSE_HASH_SET;
  }

  /** Calls that find nothing to add, remove or move in a container. */
  @SuppressWarnings("unchecked")
  private static List<Runnable> idleCalls(Handle handle) {
    Handle none = handle.subject().create();
    Handle same = handle.copy();
    Storage storage = handle.storage();
    Set<Object> set = handle.set();
    List<Runnable> calls = new ArrayList<>();
    calls.add(() -> storage.reserve(0));
    calls.add(() -> storage.reserve(storage.size()));
    calls.add(() -> storage.reserveExtra(0));
    calls.add(() -> storage.maxLoadFactor(storage.maxLoadFactor()));
    calls.add(() -> storage.pin().close());
    calls.add(() -> handle.remove(-9));
    calls.add(() -> set.removeAll(List.of(handle.subject().key(-9))));
    calls.add(() -> set.retainAll(same.set()));
    calls.add(() -> set.removeIf(key -> false));
    if (storage.size() == 0) {
      calls.add(storage::clear);
    }
    for (Handle source : List.of(none, same)) {
      if (handle.subject().isMap()) {
        calls.add(() -> handle.map().putAll(source.map()));
        calls.add(() -> handle.map().putAll(Map.copyOf(source.map())));
      } else {
        calls.add(() -> set.addAll(source.set()));
        calls.add(() -> set.addAll(List.copyOf(source.set())));
      }
      if (storage instanceof Dict<?, ?> dict) {
        calls.add(() -> ((Dict<Object, Object>) dict).update(Mapping.of(source.map())));
      } else if (storage instanceof Counter<?> counter) {
        calls.add(() -> ((Counter<Object>) counter).update(source.keyed()));
      } else if (storage instanceof KeySet<?> keys) {
        calls.add(() -> ((KeySet<Object>) keys).update(source.keyed()));
      }
    }
    return calls;
  }

  @ParameterizedTest
  @EnumSource
  void aCallThatChangesNoKeyIsNoChange(Subject subject) {
    List<Supplier<Handle>> makers = new ArrayList<>();
    makers.add(subject::create);
    makers.add(() -> subject.create(Options.defaults().expectedSize(100)));
    makers.add(() -> subject.create(Options.defaults().shrinkWhenSparse(true)));
    makers.add(() -> subject.sized(4));
    makers.add(() -> subject.sized(100));
    for (Supplier<Handle> maker : makers) {
      for (int size : new int[] {0, 4, 64}) {
        for (int i = 0; i < idleCalls(maker.get().fill(0, size)).size(); i++) {
          Handle handle = maker.get().fill(0, size);
          Runnable call = idleCalls(handle).get(i);
          Iterator<Object> open = handle.keyed().iterator();
          call.run();
          List<Object> keys = new ArrayList<>();
          open.forEachRemaining(keys::add);
          assertEquals(size, keys.size());
          if (subject.isMap()) {
            Handle other = maker.get().fill(0, size);
            Runnable inside = idleCalls(other).get(i);
            other
                .map()
                .computeIfAbsent(
                    subject.key(-1),
                    key -> {
                      inside.run();
                      return subject.value(-1);
                    });
            assertEquals(subject.filled(size).fill(-1, 0).set(), other.set());
          }
        }
      }
    }
  }

  @Test
  void aDefaultDictsFactoryMayChangeTheKeys() {
    List<Dict<Integer, String>> self = new ArrayList<>();
    self.add(new DefaultDict<>(() -> "" + self.get(0).set(2, "meddled")));
    assertEquals("null", self.get(0).at(1));
    assertEquals(Map.of(2, "meddled", 1, "null"), self.get(0).asMap());
  }
}
