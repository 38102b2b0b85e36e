package dev.densemap.build;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import dev.densemap.Storage;
import dev.densemap.dict.DefaultDict;
import dev.densemap.dict.Dict;
import dev.densemap.suite.Product;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the manual's table of operations to the classes: each cell, and that nothing is left out.
 */
class OperationsTableTest {
  private static final Pattern NAME = Pattern.compile("`([^`]+)`");

  /** What every object has, and what the views ask of a container. */
  private static final Set<String> NO_OPERATIONS =
      Set.of("equals", "hashCode", "toString", "keyVersion", "widens");

  private final String page = Files.readString(Path.of("..", "docs", "operations.md"));
  private final List<List<String>> lines =
      page.lines()
          .filter(line -> line.startsWith("| "))
          .map(line -> List.of(line.substring(2, line.length() - 2).split(" \\| ")))
          .toList();
  private final List<String> header = lines.get(0);
  private final List<List<String>> rows =
      lines.stream().filter(line -> line.get(0).startsWith("`")).toList();

  OperationsTableTest() throws IOException {}

  static Stream<Class<?>> containers() {
    return Product.classes().stream()
        .filter(type -> type.isAssignableTo(Storage.class))
        .<Class<?>>map(JavaClass::reflect)
        .filter(type -> Modifier.isPublic(type.getModifiers()))
        .filter(type -> !Modifier.isAbstract(type.getModifiers()))
        .filter(type -> !type.getName().contains(".core."));
  }

  private static List<String> names(String text) {
    return NAME.matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** Returns each public call by its name, and by its name with each type of parameter. */
  private static Set<String> callsOf(Class<?> type) {
    Set<String> calls = new TreeSet<>();
    List<Executable> members = new ArrayList<>(List.of(type.getMethods()));
    members.addAll(List.of(type.getConstructors()));
    for (Executable member : members) {
      String name = member instanceof Method ? member.getName() : "new";
      calls.add(name);
      for (Class<?> parameter : member.getParameterTypes()) {
        calls.add(name + "(" + parameter.getSimpleName() + ")");
      }
    }
    return calls;
  }

  private int columnOf(Class<?> type) {
    String name = (type == DefaultDict.class ? Dict.class : type).getSimpleName();
    for (int column = 1; column < header.size(); column++) {
      if (names(header.get(column)).stream().anyMatch(n -> name.matches(n.replace("*", ".+")))) {
        return column;
      }
    }
    throw new AssertionError(name + " has no column");
  }

  @ParameterizedTest
  @MethodSource("containers")
  void eachCellIsTrue(Class<?> type) {
    Set<String> calls = callsOf(type);
    for (List<String> row : rows) {
      assertEquals(header.size(), row.size(), row.get(0));
      String cell = row.get(columnOf(type));
      List<String> claimed = names(cell.equals("✓") ? row.get(0) : cell);
      for (String call : names(row.get(0) + cell)) {
        assertEquals(claimed.contains(call), calls.contains(call), call + " in " + row.get(0));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("containers")
  void noOperationIsLeftOut(Class<?> type) {
    List<String> named = names(page);
    // The rest of the java.util face is the JDK's and C++'s, which have their own pages.
    boolean keysFirst = !type.getPackageName().endsWith(".util");
    for (Method method : type.getMethods()) {
      String name = method.getName();
      if (keysFirst && method.getDeclaringClass() != Object.class) {
        assertTrue(named.contains(name) || NO_OPERATIONS.contains(name), name);
      }
    }
  }

  @Test
  void eachEmptyCellHasAReasonAndEachReasonACell() {
    List<String> used =
        rows.stream()
            .flatMap(List::stream)
            .filter(cell -> !cell.equals("✓") && names(cell).isEmpty())
            .distinct()
            .sorted()
            .toList();
    List<String> explained =
        lines.stream().map(line -> line.get(0)).filter(first -> first.length() == 1).toList();
    assertEquals(explained, used);
  }

  @Test
  void eachMapWithUnboxedValuesHasAddTo() {
    List<Class<?>> unboxed =
        containers().filter(type -> type.getName().matches(".*(Int|Long|Double)Map")).toList();
    assertEquals(8, unboxed.size());
    unboxed.forEach(type -> assertTrue(callsOf(type).contains("addTo"), type.getName()));
  }
}
