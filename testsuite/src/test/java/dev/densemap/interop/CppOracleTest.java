package dev.densemap.interop;

import static dev.densemap.suite.Calls.call;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.Storage;
import dev.densemap.core.Internals;
import dev.densemap.suite.Calls.Lambda;
import dev.densemap.suite.Scripts;
import dev.densemap.suite.Scripts.Step;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import dev.densemap.util.InsertResult;
import dev.densemap.util.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.StreamSupport;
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

  private boolean isMap;
  private Storage a;
  private Storage b;

  @BeforeAll
  static void compile() throws Exception {
    String source = Support.resource("/oracles/unordered.cpp").toString();
    Support.run(List.of("g++", "-std=c++20", "-o", folder + "/oracle", source), "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"map", "set"})
  void bothLibrariesAgree(String kind) throws Exception {
    isMap = kind.equals("map");
    String[] operations =
        (SHARED + (isMap ? " assign assign index at insertPair moveNode" : "")).split(" ", -1);
    for (int keys : new int[] {6, 20, 300}) {
      a = isMap ? new DenseHashMap<>() : new DenseHashSet<>();
      b = isMap ? new DenseHashMap<>() : new DenseHashSet<>();
      List<String> script = new ArrayList<>();
      List<String> ours = new ArrayList<>();
      for (Step step : Scripts.script(keys, 10_000, keys)) {
        String operation = operations[step.kind() % operations.length];
        script.add(operation + " " + step.key() + " " + step.value());
        ours.add(step(operation, step.key(), step.value()) + "|" + show(a) + "|" + show(b));
        Internals.check(a);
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

  private Object step(String operation, int key, int value) {
    Object found = call(a, "find", key);
    Range<?> range = (Range<?>) call(a, "equalRange", key);
    Lambda supplier = none -> value;
    return switch (operation) {
      case "insert" -> result(isMap ? call(a, "insert", key, value) : call(a, "insert", key));
      case "emplace" -> result(isMap ? call(a, "emplace", key, supplier) : call(a, "emplace", key));
      case "assign" -> result(call(a, "insertOrAssign", key, value));
      case "index" -> call(a, "getOrInsert", key, (Lambda) none -> 0);
      case "at" -> at(key);
      case "extract" -> Objects.toString(call(a, "extract", key), "none");
      case "find" -> entry(found);
      case "count" -> call(a, "count", key) + " " + bit(call(a, "contains", key));
      case "range" ->
          StreamSupport.stream(range.spliterator(), false).count()
              + " "
              + bit(isEnd(range.first()));
      case "erase" -> call(a, "erase", key);
      case "eraseIf" -> call(a, "eraseIf", (Lambda) entry -> (int) entry[0] % 16 == value);
      case "eraseAt" ->
          isEnd(found) ? "none" : bit(call(found, "next").equals(call(a, "eraseAt", found)));
      case "eraseRange" ->
          bit(call(a, "eraseRange", range.first(), range.last()).equals(range.last()));
      case "isEnd" -> bit(found == call(a, "end")) + bit(found == call(a, "cend"));
      case "walk" -> walk();
      case "eraseCursor" -> isEnd(found) ? 0 : call(a, "erase", found);
      case "extractCursor" -> isEnd(found) ? "none" : call(a, "extract", found);
      case "keep" -> isEnd(found) ? "none" : keep(key, value);
      case "insertPair" -> result(map(a).insert(Map.entry(key, value)));
      case "moveNode" -> result(map(b).insert(map(a).extract(key)));
      case "equals" -> bit(a.equals(b));
      default -> wholeTableStep(operation, key);
    };
  }

  private Object wholeTableStep(String operation, int count) {
    switch (operation) {
      case "reserve" -> a.reserve(count);
      case "rehash" -> a.rehash(count);
      case "clear" -> a.clear();
      case "merge" -> call(a, "merge", b);
      case "mergeSelf" -> call(a, "merge", a);
      case "swap" -> call(a, "swap", b);
      case "move" -> call(a, "moveFrom", b);
      case "copy" -> b = (Storage) call(a, "copy");
      default -> throw new AssertionError(operation);
    }
    return switch (operation) {
      case "reserve" -> bit(a.bucketCount() * a.maxLoadFactor() >= count);
      case "rehash" -> bit(a.bucketCount() >= count);
      case "clear" -> bit(call(a, "begin").equals(call(a, "end")));
      default -> "";
    };
  }

  @SuppressWarnings("unchecked")
  private static DenseHashMap<Integer, Integer> map(Storage table) {
    return (DenseHashMap<Integer, Integer>) table;
  }

  private int walk() {
    int steps = 0;
    for (Object it = call(a, "begin"); it != call(a, "end"); it = call(it, "next")) {
      steps++;
    }
    return steps;
  }

  /** Reads a cursor after inserts for which there was room. */
  private String keep(int key, int count) {
    a.reserve(a.size() + count);
    Object kept = call(a, "find", key);
    for (int i = 1; i <= count; i++) {
      step("insert", key + i, i);
    }
    return entry(kept);
  }

  private Object at(int key) {
    try {
      return call(a, "at", key);
    } catch (NoSuchElementException e) {
      return "none";
    }
  }

  private String result(Object result) {
    InsertResult<?> insert = (InsertResult<?>) result;
    return entry(insert.cursor()) + " " + bit(insert.inserted());
  }

  private String entry(Object cursor) {
    return isEnd(cursor)
        ? "none"
        : call(cursor, "key") + (isMap ? "=" + call(cursor, "value") : "");
  }

  private static boolean isEnd(Object cursor) {
    return (boolean) call(cursor, "isEnd");
  }

  private static String bit(Object truth) {
    return (boolean) truth ? "1" : "0";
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
