package dev.densemap.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.Item;
import dev.densemap.Keyed;
import dev.densemap.Mapping;
import dev.densemap.Storage;
import dev.densemap.View;
import dev.densemap.dict.Counter;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeyError;
import dev.densemap.dict.KeySet;
import dev.densemap.dict.OrderedContainer;
import dev.densemap.suite.Scripts;
import dev.densemap.suite.Scripts.Step;
import dev.densemap.suite.Support;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The Python-style containers against python3: results, errors and order. */
@Tag("oracle")
class PythonOracleTest {
  /** A Python expression, in which K and V stand for a key and a value, and its Java call. */
  private record Operation(String python, BiFunction<Integer, Integer, Object> java) {}

  private final List<Operation> operations = new ArrayList<>();

  private void gives(String python, BiFunction<Integer, Integer, Object> java) {
    operations.add(new Operation(python, java));
  }

  private void does(String python, BiConsumer<Integer, Integer> java) {
    gives(
        python,
        (k, v) -> {
          java.accept(k, v);
          return null;
        });
  }

  @Test
  void dict() throws Exception {
    compareDicts("Dict", Dict::new);
  }

  @Test
  void defaultDict() throws Exception {
    compareDicts("DefaultDict", () -> new DefaultDict<>(() -> 0));
  }

  private void compareDicts(String kind, Supplier<Dict<Integer, Integer>> make) throws Exception {
    Dict<Integer, Integer> a = make.get();
    Dict<Integer, Integer> b = make.get();
    for (int weight = 0; weight < 7; weight++) {
      does("a.__setitem__(K, V)", a::set);
      does("b.__setitem__(K, V)", b::set);
    }
    does("a.__setitem__(K, None)", (k, v) -> a.set(k, null));
    does("a.__delitem__(K)", (k, v) -> a.delete(k));
    bothEnds(a, a::popFirst);
    does(
        "a.update([(K, V), (V, K)])",
        (k, v) -> a.updateItems(List.of(Item.of(k, v), Item.of(v, k))));
    gives("dict(reversed(b.items()))", (k, v) -> Dict.fromItems(b.items().reversed()));
    gives("a.setdefault(K, K + 1)", (k, v) -> a.computeIfAbsent(k, key -> key + 1));
    gives(
        "remove_if(a, lambda k, v: v == V or k == K)",
        (k, v) -> a.removeIf((key, value) -> v.equals(value) || k.equals(key)));
    gives("sorted(b.items())", (k, v) -> b.items().stream().sorted(Item.comparingByKey()).toList());
    gives(
        "sorted(b.items(), key=lambda item: item[1])",
        (k, v) -> b.items().stream().sorted(Item.comparingByValue()).toList());
    gives("defaultdict(int, b)", (k, v) -> new DefaultDict<>(() -> 0, b));
    gives(
        "defaultdict(lambda: V, b).default_factory()",
        (k, v) -> new DefaultDict<>(() -> v, b.asMap()).factory().get());
    gives("fill_in_while_changing(b, K, V)", (k, v) -> fillInWhileChanging(b, k, v));
    gives("(K, V) in a.items()", (k, v) -> a.items().has(Item.of(k, v)));
    gives("a.items() == b.items()", (k, v) -> a.items().equals(b.items()));
    gives(
        "b.items() == set(b.items())", (k, v) -> b.items().equals((Object) KeySet.from(b.items())));
    gives("a.items() | b.items()", (k, v) -> a.items().union(b.items()));
    gives("a.items() & b.items()", (k, v) -> a.items().intersection(b.items()));
    gives("a.items() - b.items()", (k, v) -> a.items().difference(b.items()));
    gives("a.items() ^ b.items()", (k, v) -> a.items().symmetricDifference(b.items()));
    gives("a.items() <= b.items()", (k, v) -> a.items().isSubset(b.items()));
    gives("a.items() >= b.items()", (k, v) -> a.items().isSuperset(b.items()));
    gives("a.items() < b.items()", (k, v) -> a.items().isProperSubset(b.items()));
    gives("a.items() > b.items()", (k, v) -> a.items().isProperSuperset(b.items()));
    gives("a.items().isdisjoint(b.items())", (k, v) -> a.items().isDisjoint(b.items()));
    gives("a.keys() < b.keys()", (k, v) -> a.keys().isProperSubset(b));
    gives("a.keys() > b.keys()", (k, v) -> a.keys().isProperSuperset(b));
    does("a.update(b)", (k, v) -> a.update(b));
    gives("a[K]", (k, v) -> a.at(k));
    gives("a.get(K)", (k, v) -> a.get(k));
    gives("a.get(K, V)", a::get);
    gives("a.pop(K)", (k, v) -> a.pop(k));
    gives("a.pop(K, V)", a::pop);
    gives("a.popitem()", (k, v) -> a.popItem());
    gives("b.popitem()", (k, v) -> b.popItem());
    gives("a.setdefault(K, V)", a::setDefault);
    gives("a | b", (k, v) -> a.union(b));
    gives("a | {K: V}", a::with);
    gives("a.copy()", (k, v) -> a.copy());
    gives("dict.fromkeys(b, V)", (k, v) -> Dict.fromKeys(b, v));
    gives("a == dict(reversed(a.items()))", (k, v) -> a.equals(backwards(a)));
    gives("list(reversed(a))", (k, v) -> a.reversed().toList());
    gives("list(reversed(a.values()))", (k, v) -> a.values().reversed().toList());
    gives("V in a.values()", (k, v) -> a.values().has(v));
    gives("a.keys() & b.keys()", (k, v) -> a.keys().intersection(b));
    gives("a.keys() ^ b.keys()", (k, v) -> a.keys().symmetricDifference(b));
    gives("str(dict(b))", (k, v) -> Dict.from(b.asMap()).toString());
    compare(kind, a, b, key -> a.set(key, 0));
  }

  private void bothEnds(OrderedContainer<Integer, ?> a, Supplier<Object> popFirst) {
    does("ordered(a, lambda o: o.move_to_end(K))", (k, v) -> a.moveToEnd(k));
    does("ordered(a, lambda o: o.move_to_end(K, last=False))", (k, v) -> a.moveToFront(k));
    gives("ordered(a, lambda o: o.popitem(last=False))", (k, v) -> popFirst.get());
  }

  private static Dict<Integer, Integer> fillInWhileChanging(
      Dict<Integer, Integer> entries, int wanted, int other) {
    List<Dict<Integer, Integer>> self = new ArrayList<>();
    self.add(new DefaultDict<>(() -> self.get(0).setDefault(other, -1) + 1, entries));
    self.get(0).at(wanted);
    return self.get(0);
  }

  private static Dict<Integer, Integer> backwards(Dict<Integer, Integer> dict) {
    return dict.items().reversed().stream().collect(Dict.toDict(Item::key, Item::value));
  }

  @Test
  void keySet() throws Exception {
    KeySet<Integer> a = new KeySet<>();
    KeySet<Integer> b = new KeySet<>();
    for (int weight = 0; weight < 6; weight++) {
      does("a.add(K)", (k, v) -> a.add(k));
      does("b.add(K)", (k, v) -> b.add(k));
    }
    does("a.remove(K)", (k, v) -> a.remove(k));
    does("b.discard(K)", (k, v) -> b.discard(k));
    does("a.update(b)", (k, v) -> a.update(b));
    does("a.intersection_update(b)", (k, v) -> a.intersectionUpdate(b));
    does("a.difference_update(b)", (k, v) -> a.differenceUpdate(b));
    does("a.symmetric_difference_update(b)", (k, v) -> a.symmetricDifferenceUpdate(b));
    does("b.symmetric_difference_update(b)", (k, v) -> b.symmetricDifferenceUpdate(b));
    gives("(a & {K}).pop()", (k, v) -> a.intersection(KeySet.of(k)).pop());
    gives("a | b", (k, v) -> a.union(b));
    gives("a & b", (k, v) -> a.intersection(b));
    gives("a - b", (k, v) -> a.difference(b));
    gives("a ^ b", (k, v) -> a.symmetricDifference(b));
    gives("a <= b", (k, v) -> a.isSubset(b));
    gives("a >= b", (k, v) -> a.isSuperset(b));
    gives("a < b", (k, v) -> a.isProperSubset(b));
    gives("a > b", (k, v) -> a.isProperSuperset(b));
    gives(
        "{k // 2 for k in a}",
        (k, v) -> a.stream().map(key -> Math.floorDiv(key, 2)).collect(KeySet.toKeySet()));
    gives("a.isdisjoint(b)", (k, v) -> a.isDisjoint(b));
    compare("KeySet", a, b, a::add);
  }

  @Test
  void counter() throws Exception {
    Counter<Integer> a = new Counter<>();
    Counter<Integer> b = new Counter<>();
    for (int weight = 0; weight < 5; weight++) {
      does("a.update([K])", (k, v) -> a.add(k));
      does("b.update({K: V - 2})", (k, v) -> b.add(k, v - 2));
    }
    does("a.__setitem__(K, V)", (k, v) -> a.set(k, v));
    does("a.__delitem__(K)", (k, v) -> a.discard(k));
    does("b.__delitem__(K)", (k, v) -> b.discard(k));
    does("a.update([K, V, K])", (k, v) -> a.update(List.of(k, v, k)));
    does("a.subtract([K, V])", (k, v) -> a.subtract(List.of(k, v)));
    does("a.update(b)", (k, v) -> a.update(b));
    does("a.subtract(b)", (k, v) -> a.subtract(b));
    does("b.__setitem__(K, V - 1)", (k, v) -> b.setCount(k, v - 1));
    bothEnds(a, a::popFirst);
    gives("a.pop(K)", (k, v) -> a.pop(k));
    gives("a.pop(K, V)", (k, v) -> a.pop(k, v));
    gives("b.popitem()", (k, v) -> b.popItem());
    gives(
        "remove_if(a, lambda k, v: v < 0 or k == K)",
        (k, v) -> a.removeIf((key, count) -> count < 0 || k.equals(key)));
    gives("a + b", (k, v) -> a.plus(b));
    gives("a - b", (k, v) -> a.minus(b));
    gives("a & b", (k, v) -> a.intersection(b));
    gives("a | b", (k, v) -> a.union(b));
    gives("+b", (k, v) -> b.positive());
    gives("-b", (k, v) -> new Counter<Integer>().minus(b));
    gives("a <= b", (k, v) -> a.isSubset(b));
    gives("a >= b", (k, v) -> a.isSuperset(b));
    gives("a < b", (k, v) -> a.isProperSubset(b));
    gives("a > b", (k, v) -> a.isProperSuperset(b));
    gives("Counter(b.elements())", (k, v) -> b.elements().collect(Counter.toCounter()));
    gives("a[K]", (k, v) -> a.count(k));
    gives("a.get(K)", (k, v) -> a.get(k));
    gives("a.total()", (k, v) -> a.total());
    gives("a.most_common()", (k, v) -> a.mostCommon());
    gives("a.most_common(V - 1)", (k, v) -> a.mostCommon(v - 1));
    gives("list(b.elements())", (k, v) -> b.elements().toList());
    gives("Counter({K: 0}) == Counter()", (k, v) -> zeroCount(k).equals(new Counter<>()));
    gives("str(a)", (k, v) -> a.toString());
    compare("Counter", a, b, key -> a.set(key, 0));
  }

  private static Counter<Integer> zeroCount(int key) {
    Counter<Integer> counter = new Counter<>();
    counter.add(key, 0);
    return counter;
  }

  private <T extends Keyed<Integer> & Storage> void compare(
      String kind, T a, T b, Consumer<Integer> add) throws Exception {
    gives("K in a", (k, v) -> a.has(k));
    gives("K in b", (k, v) -> b.contains(k));
    gives("len(a)", (k, v) -> a.size());
    gives("a == b", (k, v) -> a.equals(b));
    does("a.clear() if V == 0 else None", (k, v) -> clearIf(v == 0, a));
    does("b.clear() if V == 0 else None", (k, v) -> clearIf(v == 0, b));
    does("grow_in_a_loop(a)", (k, v) -> growInALoop(a, add));
    List<String> script = new ArrayList<>();
    List<String> ours = new ArrayList<>();
    for (int keys : new int[] {4, 20, 100}) {
      for (Step step : Scripts.script(keys, 5000, keys)) {
        Operation operation = operations.get(step.kind() % operations.size());
        script.add(operation.python.replace("K", "" + step.key()).replace("V", "" + step.value()));
        ours.add(outcome(operation, step) + " " + show(a) + " " + show(b));
      }
    }
    String program = Support.resource("/oracles/evaluate.py").toString();
    List<String> theirs =
        Support.run(List.of("python3", program, kind), String.join("\n", script)).lines().toList();
    for (int i = 0; i < script.size(); i++) {
      assertEquals(theirs.get(i), ours.get(i), script.get(i));
    }
  }

  private static void clearIf(boolean condition, Storage container) {
    if (condition) {
      container.clear();
    }
  }

  private static void growInALoop(Keyed<Integer> keys, Consumer<Integer> add) {
    for (Integer unused : keys) {
      add.accept(-1);
    }
  }

  private static String outcome(Operation operation, Step step) {
    try {
      return show(operation.java.apply(step.key(), step.value()));
    } catch (KeyError e) {
      return "KeyError";
    } catch (ConcurrentModificationException e) {
      return "RuntimeError";
    }
  }

  private static String show(Object value) {
    if (value instanceof Mapping<?, ?> mapping) {
      return show(mapping.items());
    } else if (value instanceof KeySet<?> set) {
      return set.stream().map(PythonOracleTest::show).sorted().toList().toString();
    } else if (value instanceof View<?> view) {
      return show(view.toList());
    } else if (value instanceof Item<?, ?> item) {
      return show(Arrays.asList(item.key(), item.value()));
    } else if (value instanceof List<?> list) {
      return list.stream().map(PythonOracleTest::show).toList().toString();
    } else if (value instanceof Boolean truth) {
      return truth ? "True" : "False";
    }
    return value == null ? "None" : value.toString();
  }
}
