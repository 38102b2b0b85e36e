package dev.densemap.generator;

import java.util.ArrayList;
import java.util.List;

/** One expansion of a template: a key type and a value type. */
record Variant(Type key, Type value) {
  enum Type {
    INT("int", "Int", "Integer"),
    LONG("long", "Long", "Long"),
    DOUBLE("double", "Double", "Double"),
    OBJECT("V", "Object", "V"),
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
    List<Type> numbers = List.of(Type.INT, Type.LONG, Type.DOUBLE);
    return switch (name) {
      case "keys" -> cross(keys, List.of(Type.NONE));
      case "numbers" -> cross(List.of(Type.NONE), numbers);
      case "maps" -> cross(keys, List.of(Type.INT, Type.LONG, Type.DOUBLE, Type.OBJECT));
      case "tables" -> cross(keys, List.of(Type.values()));
      default -> throw new IllegalArgumentException("unknown group: " + name);
    };
  }

  private static List<Variant> cross(List<Type> keys, List<Type> values) {
    List<Variant> variants = new ArrayList<>();
    keys.forEach(key -> values.forEach(value -> variants.add(new Variant(key, value))));
    return variants;
  }

  /** Evaluates the word of an {@code #if} line. */
  boolean is(String condition) {
    return switch (condition) {
      case "map" -> value != Type.NONE;
      case "object" -> value == Type.OBJECT;
      case "number" -> is("map") && !is("object");
      case "double" -> value == Type.DOUBLE;
      case "paired" -> is("number") && (key == Type.LONG || value == Type.INT);
      case "column" -> is("map") && !is("paired");
      case "same" -> key == value;
      default -> throw new IllegalArgumentException("unknown condition: " + condition);
    };
  }

  /** Fills the placeholders of one line. */
  String fill(String line) {
    String generic =
        is("object")
            ? line.replace("$V$", "V")
            : line.replaceAll("<\\$V\\$( extends @Nullable Object)?>", "");
    return generic
        .replace("$Combiner$", is("object") ? "BinaryOperator<V>" : "$Value$BinaryOperator")
        .replace("$apply$", is("object") ? "apply" : "applyAs$Value$")
        .replace("$Name$", key.title + value.title)
        .replace("$key$", key.plain)
        .replace("$Key$", key.title)
        .replace("$KeyBox$", key.box)
        .replace("$value$", value.plain)
        .replace("$Value$", value.title)
        .replace("$ValueBox$", value.box);
  }
}
