package dev.densemap.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.densemap.FrozenKeyed;
import dev.densemap.Storage;
import dev.densemap.suite.Product;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the manual's tables of operations to the classes: each cell, and that none is left out. */
class OperationsTableTest {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");

  /** What every object has, and what the views ask of a container. */
  private static final Set<String> NO_OPERATIONS =
      Set.of("equals", "hashCode", "toString", "keyVersion", "widens");

  /** What a frozen container has only to refuse. */
  private static final Set<String> WRITES = Set.of("set", "alter", "discard");

  private final String page = Files.readString(Path.of("..", "docs", "operations.md"));

  OperationsTableTest() throws IOException {}

  static Stream<Class<?>> containers() {
    return Product.classes().stream()
        .filter(
            type -> type.isAssignableTo(Storage.class) || type.isAssignableTo(FrozenKeyed.class))
        .<Class<?>>map(JavaClass::reflect)
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .filter(type -> !Modifier.isAbstract(type.getModifiers()))
        .filter(type -> !type.getName().contains(".core."));
  }

  private static List<String> names(String text) {
    return NAME.matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static boolean isFrozen(Class<?> type) {
    return FrozenKeyed.class.isAssignableFrom(type);
  }

  private static List<String> callsOf(Class<?> type) {
    return Stream.of(type.getMethods())
        .filter(method -> method.getDeclaringClass() != Object.class)
        .map(Method::getName)
        .filter(name -> !isFrozen(type) || !WRITES.contains(name))
        .toList();
  }

  /** Returns the name of the class that stands for this one on the page. */
  private static String nameOf(Class<?> type) {
    return type.getSimpleName()
        .replaceFirst("^(Int|Long).+Map$", "IntIntMap")
        .replace("ObjectDouble", "ObjectInt")
        .replace("LongSet", "IntSet")
        .replace("Default", "");
  }

  /** Returns the cells of the table under a heading, the header first. */
  private List<List<String>> table(String heading) {
    return page.substring(page.indexOf("## " + heading))
        .lines()
        .skip(2)
        .takeWhile(line -> line.startsWith("|"))
        .filter(line -> line.startsWith("| "))
        .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ")))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("containers")
  void eachCellIsTrue(Class<?> type) {
    List<String> calls = callsOf(type);
    List<List<String>> rows = table(type.getName().endsWith("Set") ? "Sets" : "Maps");
    int column = rows.get(0).indexOf("`" + nameOf(type) + "`");
    assertTrue(column > 0 && rows.size() > 5, "it has no column");
    for (List<String> row : rows.subList(1, rows.size())) {
      assertEquals(rows.get(0).size(), row.size(), row.get(0));
      assertTrue(calls.containsAll(names(row.get(column))), row.get(0));
      if (row.get(column).equals("no")) {
        names(row.get(1)).forEach(call -> assertFalse(calls.contains(call), call));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("containers")
  void eachClassHasTheOtherMethodsThatAreListedForIt(Class<?> type) {
    List<List<String>> rows =
        table("Other").stream().filter(row -> names(row.get(2)).contains(nameOf(type))).toList();
    assertFalse(rows.isEmpty());
    rows.forEach(row -> assertTrue(callsOf(type).containsAll(names(row.get(1))), row.get(0)));
  }

  @ParameterizedTest
  @MethodSource("containers")
  void noOperationIsLeftOut(Class<?> type) throws IOException {
    List<String> named = names(page);
    String frozenPage = isFrozen(type) ? Files.readString(Path.of("..", "docs", "frozen.md")) : "";
    // The other methods of the java.util containers are the JDK's and C++'s, which have their
    // pages.
    for (String call :
        type.getPackageName().endsWith(".util") ? List.<String>of() : callsOf(type)) {
      assertTrue(
          named.contains(call)
              || frozenPage.contains("." + call + "(")
              || NO_OPERATIONS.contains(call),
          call);
    }
  }

  @Test
  void eachMapWithUnboxedValuesHasAddTo() {
    List<Class<?>> unboxed =
        containers().filter(type -> type.getName().matches(".*(Int|Long|Double)Map")).toList();
    assertEquals(8, unboxed.size());
    unboxed.forEach(type -> assertTrue(callsOf(type).contains("addTo"), type.getName()));
  }
}
