package dev.densemap.bench;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** One thing to measure, named by words such as {@code map hit 12}. A size comes last. */
public record Cell(List<String> words) {
  public static Cell of(String name) {
    return new Cell(List.of(name.split(" ", -1)));
  }

  /** Returns every combination: {@code "hit,miss 3,6"} makes four cells. */
  public static List<Cell> product(String... products) {
    return Stream.of(products).flatMap(Cell::combinations).toList();
  }

  private static Stream<Cell> combinations(String choices) {
    Stream<String> names = Stream.of("");
    for (String choice : choices.split(" ", -1)) {
      names = names.flatMap(name -> Stream.of(choice.split(",", -1)).map(w -> name + " " + w));
    }
    return names.map(name -> of(name.strip()));
  }

  public String word(int index) {
    return words.get(index);
  }

  public int size() {
    return Integer.parseInt(words.get(words.size() - 1));
  }

  public boolean isLarge() {
    return words.get(words.size() - 1).matches("\\d{6,}");
  }

  /** Returns whether this has a word of each part of a filter such as {@code map/hit,miss/3}. */
  public boolean matches(String filter) {
    return filter.isEmpty()
        || Arrays.stream(filter.split("/", -1))
            .allMatch(part -> Arrays.stream(part.split(",", -1)).anyMatch(words::contains));
  }

  /** Returns the error for a cell that a benchmark does not have. */
  public IllegalArgumentException unknown() {
    return new IllegalArgumentException("unknown cell: " + this);
  }

  @Override
  public String toString() {
    return String.join(" ", words);
  }
}
