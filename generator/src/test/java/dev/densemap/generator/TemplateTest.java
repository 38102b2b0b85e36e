package dev.densemap.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The template language. In these sources, a semicolon ends a line. */
class TemplateTest {
  private static final Map<String, Template> FRAGMENTS =
      Map.of(
          "Shared.java",
          template(
              "Shared.java", "// #fragment;package p;import $Key$List;class S {;$key$ shared;}"),
          "Bare.java",
          template("Bare.java", "// #fragment;package p"),
          "Loop.java",
          template("Loop.java", "// #fragment;class L {;// #include Loop;}"));

  private static Map<String, String> expand(String source) {
    return template("T.java", source).expand(FRAGMENTS);
  }

  private static Template template(String name, String source) {
    return new Template(name, source.replace(';', '\n').lines().toList());
  }

  @Test
  void aFragmentGivesItsImportsAndTheBodyOfItsClass() {
    assertEquals(
        "package p;import IntList;class A {;int own;int shared;}",
        body("Int", "package p;class A {;$key$ own;// #include Shared;}"));
    assertEquals("package p", body("Int", "package p;// #if map;// #include Shared;// #end"));
  }

  @ParameterizedTest
  @CsvSource({
    "Absent, T.java:3: there is no fragment Absent",
    "Bare, T.java:3: the fragment Bare has no class",
    "Loop, T.java:3: Loop.java:3: there is no fragment Loop"
  })
  void aBadIncludeNamesItsLines(String name, String message) {
    Exception e =
        assertThrows(
            IllegalArgumentException.class, () -> body("Int", "package p;// #include " + name));
    assertTrue(e.getMessage().startsWith(message), e.getMessage());
  }

  /** Returns what one variant of the maps and sets makes of these lines, without its heading. */
  private static String body(String variant, String lines) {
    String group = variant.startsWith("Object") ? "maps" : "tables";
    String source = expand("// #expand " + group + " as $Name$;" + lines).get(variant);
    return source.lines().skip(1).collect(Collectors.joining(";"));
  }

  @Test
  void eachVariantGetsASourceThatNamesItsTemplate() {
    assertEquals(
        Map.of(
            "IntSet", "// Generated from T.java.\n  int[] keys\n\n",
            "LongSet", "// Generated from T.java.\n  long[] keys\n\n"),
        expand("// #expand keys as $Key$Set;  $key$[] keys;;"));
  }

  @ParameterizedTest
  @CsvSource({
    "numbers, Int Long Double",
    "tables, IntInt IntLong IntDouble IntObject Int LongInt LongLong LongDouble LongObject Long",
    "maps, IntInt IntLong IntDouble IntObject LongInt LongLong LongDouble LongObject ObjectInt"
        + " ObjectDouble"
  })
  void aGroupHasItsVariants(String group, String names) {
    assertEquals(names, String.join(" ", expand("// #expand " + group + " as $Name$").keySet()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LongInt      | $key$ $Key$ $KeyBox$ $value$ $ValueBox$ | long Long Long int Integer
          IntObject    | $value$ $Value$ $Table$ $Combiner$      | V Object IntObjectTable<V> BinaryOperator<V>
          ObjectDouble | $key$ $Table$ $valueAt$ $VALUES$        | K OrderedTable<K, Double> doubleAt DOUBLES
          IntInt       | $Maker$ $apply$                         | IntUnaryOperator applyAsInt
          IntLong      | $Maker$ $apply$                         | IntToLongFunction applyAsLong
          LongObject   | $Maker$ $apply$                         | LongFunction<? extends V> apply
          ObjectInt    | $Maker$ $probe$                         | ToIntFunction<? super K> @Nullable Object
          IntInt       | List<Item<? extends $T$>> Map<$any$>    | List<Item> Map
          IntObject    | List<Item<? extends $T$>> Map<$any$>    | List<Item<? extends V>> Map<?>
          ObjectInt    | Item<$T$> Set<$ValueBox$>               | Item<K> Set<Integer>
          IntInt       | Set<$KeyBox$> costs $5, or $ 6          | Set<Integer> costs $5, or $ 6
          """)
  void placeholdersAreFilledAndUnusedGenericsDropped(String variant, String line, String filled) {
    assertEquals(filled, body(variant, line));
  }

  @ParameterizedTest
  @CsvSource({"IntObject, a;z", "IntDouble, b;c;e;z", "IntInt, b;d;e;z", "Int, f;z"})
  void onlyTheFirstBranchThatHoldsIsKept(String variant, String kept) {
    String nested = "  // #if double;c;  // #else;d;  // #end";
    String lines = "// #if object;a;// #elif map;b;" + nested + ";e;// #else;f;// #end;z";
    assertEquals(kept, body(variant, lines));
  }

  @ParameterizedTest
  @CsvSource({
    "'', 1, must start with",
    "package p, 1, must start with",
    "// #expand fruit as X, 1, unknown group fruit",
    "// #expand keys as X, 1, both named X",
    "// #expand keys as $Key$;a;$kye$, 3, unknown placeholder $kye$",
    "// #expand keys as $Key$;// #if falt;// #end, 2, unknown condition falt",
    "// #expand keys as $Key$;// #if flat;// #elif falt;// #end, 3, unknown condition falt",
    "// #expand keys as $Key$;// #if flat;// #endif, 3, unknown directive #endif",
    "// #expand keys as $Key$;// #if flat;// #else map;// #end, 3, takes no word",
    "// #expand keys as $Key$;// #if flat;// #else;// #else;// #end, 4, #else follows #else",
    "// #expand keys as $Key$;// #if map;// #else;// #elif flat;// #end, 4, #elif follows #else",
    "// #expand keys as $Key$;a;// #end, 3, #end has no #if",
    "// #expand keys as $Key$;// #if flat;a, 3, has no #end"
  })
  void aMistakeIsReportedWithItsLine(String source, int line, String complaint) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> expand(source)).getMessage();
    assertTrue(message.startsWith("T.java:" + line + ": ") && message.contains(complaint), message);
  }
}
