package dev.densemap.interop;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Iterables;
import dev.densemap.Storage;
import dev.densemap.core.Internals;
import dev.densemap.suite.Scripts;
import dev.densemap.suite.Scripts.Step;
import dev.densemap.suite.Support;
import dev.densemap.util.Cursor;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import dev.densemap.util.InsertResult;
import dev.densemap.util.Range;
import dev.densemap.util.SetCursor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The C++ calls against g++'s own library, on shared random scripts. */
@Tag("oracle")
class CppOracleTest {
  private static final String SHARED =
      "insert emplace ".repeat(12)
          + "extract find count range erase eraseIf eraseAt eraseRange equals reserve rehash merge"
          + " mergeSelf swap swap copy move clear isEnd walk eraseCursor extractCursor keep keep";

  @TempDir static Path folder;

  @BeforeAll
  static void compile() throws Exception {
    String source = Support.resource("/oracles/unordered.cpp").toString();
    Support.run(List.of("g++", "-std=c++20", "-o", folder + "/oracle", source), "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "set"})
  void bothLibrariesAgree(String kind) throws Exception {
    boolean isMap = kind.equals("map");
    String[] operations =
        (SHARED + (isMap ? " assign assign index at insertPair moveNode" : "")).split(" ", -1);
    for (int keys : new int[] {6, 20, 300}) {
      Tables<?> tables = isMap ? new Maps() : new Sets();
      List<String> script = new ArrayList<>();
      List<String> ours = new ArrayList<>();
      for (Step step : Scripts.script(keys, 10_000, keys)) {
        String operation = operations[step.kind() % operations.length];
        script.add(operation + " " + step.key() + " " + step.value());
        ours.add(tables.run(operation, step.key(), step.value()));
      }
      List<String> theirs =
          Support.run(List.of(folder + "/oracle", kind), String.join("\n", script))
              .lines()
              .toList();
      for (int i = 0; i < script.size(); i++) {
        assertEquals(theirs.get(i), ours.get(i), script.get(i));
      }
    }
  }

  /** The two tables that a script works on. */
  private abstract static class Tables<T extends Storage> {
    T a;
    T b;

    Tables(T a, T b) {
      this.a = a;
      this.b = b;
    }

    /** Returns the line that the C++ program prints for this step. */
    final String run(String operation, int key, int value) {
      Object answer =
          switch (operation) {
            case "equals" -> bit(a.equals(b));
            case "reserve" -> {
              a.reserve(key);
              yield bit(a.bucketCount() * a.maxLoadFactor() >= key);
            }
            case "rehash" -> {
              a.rehash(key);
              yield bit(a.bucketCount() >= key);
            }
            case "clear" -> {
              a.clear();
              yield bit(walk() == 0);
            }
            case "walk" -> walk();
            default -> step(operation, key, value);
          };
      Internals.check(a);
      return answer + "|" + show(a) + "|" + show(b);
    }

    /** Returns the number of steps from {@code begin()} to {@code end()}. */
    abstract int walk();

    abstract Object step(String operation, int key, int value);

    /** Returns a cursor that was taken before inserts for which there was room. */
    final <C> C kept(int key, int count, IntFunction<C> find) {
      a.reserve(a.size() + count);
      C cursor = find.apply(key);
      for (int i = 1; i <= count; i++) {
        step("insert", key + i, i);
      }
      return cursor;
    }
  }

  private static final class Maps extends Tables<DenseHashMap<Integer, Integer>> {
    Maps() {
      super(new DenseHashMap<>(), new DenseHashMap<>());
    }

    @Override
    int walk() {
      return (int) Stream.iterate(a.begin(), it -> it != a.end(), Cursor::next).count();
    }

    @Override
    Object step(String operation, int key, int value) {
      Cursor<Integer, Integer> at = a.find(key);
      Range<Cursor<Integer, Integer>> range = a.equalRange(key);
      return switch (operation) {
        case "insert" -> result(a.insert(key, value));
        case "insertPair" -> result(a.insert(Map.entry(key, value)));
        case "emplace" -> result(a.emplace(key, () -> value));
        case "assign" -> result(a.insertOrAssign(key, value));
        case "moveNode" -> result(b.insert(a.extract(key)));
        case "index" -> a.getOrInsert(key, () -> 0);
        case "at" -> valueOrNone(key);
        case "find" -> entry(at);
        case "keep" -> entry(at.isEnd() ? at : kept(key, value, a::find));
        case "isEnd" -> bit(at == a.end()) + bit(at == a.cend());
        case "count" -> a.count(key) + " " + bit(a.contains(key));
        case "range" -> Iterables.size(range) + " " + bit(range.first().isEnd());
        case "extract" -> Objects.toString(a.extract(key), "none");
        case "extractCursor" -> at.isEnd() ? "none" : a.extract(at);
        case "erase" -> a.erase(key);
        case "eraseCursor" -> at.isEnd() ? 0 : a.erase(at);
        case "eraseIf" -> a.eraseIf((k, v) -> k % 16 == value);
        case "eraseAt" -> at.isEnd() ? "none" : bit(at.next().equals(a.eraseAt(at)));
        case "eraseRange" -> bit(a.eraseRange(range.first(), range.last()).equals(range.last()));
        case "merge", "mergeSelf" -> silently(() -> a.merge(operation.equals("merge") ? b : a));
        case "swap" -> silently(() -> a.swap(b));
        case "move" -> silently(() -> a.moveFrom(b));
        case "copy" -> silently(() -> b = a.copy());
        default -> throw new AssertionError(operation);
      };
    }

    private Object valueOrNone(int key) {
      try {
        return a.at(key);
      } catch (NoSuchElementException e) {
        return "none";
      }
    }

    private static String result(InsertResult<Cursor<Integer, Integer>> result) {
      return entry(result.cursor()) + " " + bit(result.inserted());
    }

    private static String entry(Cursor<Integer, Integer> cursor) {
      return cursor.isEnd() ? "none" : cursor.key() + "=" + cursor.value();
    }
  }

  /** A set's calls have the names of a map's, but no type in common with them. */
  private static final class Sets extends Tables<DenseHashSet<Integer>> {
    Sets() {
      super(new DenseHashSet<>(), new DenseHashSet<>());
    }

    @Override
    int walk() {
      return (int) Stream.iterate(a.begin(), it -> it != a.end(), SetCursor::next).count();
    }

    @Override
    Object step(String operation, int key, int value) {
      SetCursor<Integer> found = a.find(key);
      Range<SetCursor<Integer>> equal = a.equalRange(key);
      return switch (operation) {
        case "insert", "emplace" -> {
          var result = operation.equals("insert") ? a.insert(key) : a.emplace(key);
          yield element(result.cursor()) + " " + bit(result.inserted());
        }
        case "find" -> element(found);
        case "keep" -> element(found.isEnd() ? found : kept(key, value, a::find));
        case "isEnd" -> bit(found == a.end()) + bit(found == a.cend());
        case "count" -> a.count(key) + " " + bit(a.contains(key));
        case "range" -> Iterables.size(equal) + " " + bit(equal.first().isEnd());
        case "extract" -> Objects.toString(a.extract(key), "none");
        case "extractCursor" -> found.isEnd() ? "none" : a.extract(found);
        case "erase" -> a.erase(key);
        case "eraseCursor" -> found.isEnd() ? 0 : a.erase(found);
        case "eraseIf" -> a.eraseIf(element -> element % 16 == value);
        case "eraseAt" -> found.isEnd() ? "none" : bit(found.next().equals(a.eraseAt(found)));
        case "eraseRange" -> bit(a.eraseRange(equal.first(), equal.last()).equals(equal.last()));
        case "merge" -> silently(() -> a.merge(b));
        case "mergeSelf" -> silently(() -> a.merge(a));
        case "swap" -> silently(() -> a.swap(b));
        case "move" -> silently(() -> a.moveFrom(b));
        case "copy" -> silently(() -> b = a.copy());
        default -> throw new AssertionError(operation);
      };
    }

    private static Object element(SetCursor<Integer> cursor) {
      return cursor.isEnd() ? "none" : cursor.key();
    }
  }

  private static String silently(Runnable change) {
    change.run();
    return "";
  }

  private static String bit(boolean truth) {
    return truth ? "1" : "0";
  }

  private static String show(Storage table) {
    Collection<?> entries = table instanceof Map<?, ?> map ? map.entrySet() : (Collection<?>) table;
    return entries.stream()
        .map(String::valueOf)
        .sorted()
        .map(entry -> entry + ",")
        .collect(Collectors.joining());
  }
}
