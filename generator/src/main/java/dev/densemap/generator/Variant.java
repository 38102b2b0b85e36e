package dev.densemap.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One expansion of a template: a key type and a value type. */
record Variant(Type key, Type value) {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$(\\w+)\\$");

  /** A list of type arguments or parameters that a variant without objects leaves out. */
  private static final Pattern GENERICS = Pattern.compile("<[^<>]*\\$(T|V|any)\\$[^<>]*>");

  enum Type {
    INT("int", "Int", "Integer"),
    LONG("long", "Long", "Long"),
    DOUBLE("double", "Double", "Double"),
    OBJECT_KEY("K", "Object", "K"),
    OBJECT_VALUE("V", "Object", "V"),
    NONE("", "", "");

    final String plain;
    final String title;
    final String box;

    Type(String plain, String title, String box) {
      this.plain = plain;
      this.title = title;
      this.box = box;
    }
  }

  /** Returns the variants that a word of an {@code #expand} line stands for. */
  static List<Variant> group(String name) {
    List<Type> keys = List.of(Type.INT, Type.LONG);
    List<Variant> variants = new ArrayList<>();
    switch (name) {
      case "keys" -> cross(variants, keys, Type.NONE);
      case "numbers" -> cross(variants, List.of(Type.NONE), Type.INT, Type.LONG, Type.DOUBLE);
      case "tables" ->
          cross(variants, keys, Type.INT, Type.LONG, Type.DOUBLE, Type.OBJECT_VALUE, Type.NONE);
      case "flatMaps" -> cross(variants, keys, Type.INT, Type.LONG, Type.DOUBLE, Type.OBJECT_VALUE);
      case "orderedMaps" -> cross(variants, List.of(Type.OBJECT_KEY), Type.INT, Type.DOUBLE);
      case "javaUtil" -> cross(variants, List.of(Type.OBJECT_KEY), Type.OBJECT_VALUE, Type.NONE);
      case "maps" -> {
        variants.addAll(group("flatMaps"));
        variants.addAll(group("orderedMaps"));
      }
      default ->
          throw new IllegalArgumentException(
              "unknown group "
                  + name
                  + "; it must be keys, numbers, tables, maps, flatMaps, orderedMaps or javaUtil");
    }
    return variants;
  }

  private static void cross(List<Variant> variants, List<Type> keys, Type... values) {
    for (Type key : keys) {
      for (Type value : values) {
        variants.add(new Variant(key, value));
      }
    }
  }

  /** Evaluates the word of an {@code #if} line. */
  boolean is(String condition) {
    return switch (condition) {
      case "ordered" -> key == Type.OBJECT_KEY;
      case "flat" -> !is("ordered");
      case "longKey" -> key == Type.LONG;
      case "map" -> value != Type.NONE;
      case "object" -> value == Type.OBJECT_VALUE;
      case "number" -> is("map") && !is("object");
      case "double" -> value == Type.DOUBLE;
      case "generic" -> is("ordered") || is("object");
      case "same" -> key == value;
      default -> throw new IllegalArgumentException("unknown condition " + condition);
    };
  }

  /** Fills the placeholders of one line. */
  String fill(String line) {
    String kept = is("generic") ? line : GENERICS.matcher(line).replaceAll("");
    return PLACEHOLDER.matcher(kept).replaceAll(m -> Matcher.quoteReplacement(word(m.group(1))));
  }

  private String word(String placeholder) {
    return switch (placeholder) {
      case "Name" -> key.title + value.title;
      case "Class" -> word("Name") + word("Kind");
      case "Kind" -> is("map") ? "Map" : "Set";
      case "key" -> key.plain;
      case "Key" -> key.title;
      case "KeyBox" -> key.box;
      case "value" -> value.plain;
      case "Value" -> value.title;
      case "ValueBox" -> value.box;
      // The one type parameter of a generic variant, and a wildcard in its place.
      case "T", "V" -> is("ordered") ? key.plain : value.plain;
      case "any" -> "?";
      // The parameter of a call that looks a key up and never stores it.
      case "probe" -> is("ordered") ? "@Nullable Object" : key.plain;
      case "keyBound" -> is("ordered") ? "? extends K" : key.box;
      // The engine, and how it reads and writes a value.
      case "Table" ->
          is("ordered")
              ? "OrderedTable<K, " + (is("map") ? value.box : "Void") + ">"
              : word("Name") + (is("object") ? "Table<V>" : "Table");
      case "VALUES" -> is("map") ? value.title.toUpperCase(Locale.ROOT) + "S" : "NONE";
      case "valueAt" -> is("ordered") ? value.plain + "At" : "valueAt";
      case "setValueAt" -> is("ordered") ? "set" + value.title + "At" : "setValueAt";
      // A view of the values: its public type, its superclass, its iterator and that one's step.
      case "ValueView" -> is("object") ? "dev.densemap.View<V>" : value.title + "View";
      case "ValueViewBase" -> is("object") ? "ElementView<V>" : value.title + "View";
      case "ValueIterator" -> is("object") ? "PositionIterator<V>" : "UnboxedIterator";
      case "nextValue" -> is("object") ? "next" : "next" + value.title;
      // Types of java.util.function that give a value: from two values, and from a key.
      case "Combiner" -> is("object") ? "BinaryOperator<V>" : value.title + "BinaryOperator";
      case "Maker" -> maker();
      case "apply" -> is("object") ? "apply" : "applyAs" + value.title;
      // The type parameters of DenseHashMap or DenseHashSet, and the cursors that it gives and
      // takes.
      case "Vars" -> is("map") ? "K, V" : "K";
      case "BoundedVars" -> word("Vars").replaceAll("\\w", "$0 extends @Nullable Object");
      case "Cursor" -> is("map") ? "Cursor<K, V>" : "SetCursor<K>";
      case "AnyCursor" -> is("map") ? "ConstCursor<K, V>" : "SetCursor<K>";
      // For Javadoc.
      case "noun" -> is("map") ? "key" : "element";
      case "entry" -> is("map") ? "entry" : "element";
      case "entries" -> is("map") ? "entries" : "elements";
      case "kind" -> is("map") ? "map" : "set";
      case "valueWords" -> is("object") ? "objects" : "unboxed {@code " + value.plain + "} values";
      default -> throw new IllegalArgumentException("unknown placeholder $" + placeholder + "$");
    };
  }

  private String maker() {
    if (is("ordered")) {
      return "To" + value.title + "Function<? super K>";
    }
    if (is("object")) {
      return key.title + "Function<? extends V>";
    }
    return key.title + (is("same") ? "UnaryOperator" : "To" + value.title + "Function");
  }
}
