package dev.densemap.bench.report;

import dev.densemap.bench.Mix;
import dev.densemap.bench.Task;
import dev.densemap.bench.report.Results.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** The tables of the README and the manual, which sum up many cells each. */
public final class Summary {
  /**
   * Some cells of a section, held against a peer.
   *
   * @param peer a table, or {@link #BEST}
   */
  private record Topic(String name, String section, UnaryOperator<Results> cells, String peer) {}

  private static final String BEST = "the best peer in each case";
  private static final String JDK = "HashMap";
  private static final String LINKED = "LinkedHashMap";
  private static final String FASTUTIL = "fastutil";

  /** A cell is lost if it has under this share of its peer's speed, or the peer of its bytes. */
  private static final double LOST = 0.9;

  private static final String MAPS = "map/hit,hitEqual,miss,build,iterate";
  private static final Topic PROGRAMS =
      speed("Real libraries, moved by renaming", "programs", "", JDK);
  private static final Topic PRIMITIVES = speed("`int` and `long` keys", "primitives", "", BEST);
  private static final Topic CHURN = speed("Endless removals and puts", "strain", "churn", JDK);
  private static final Topic GRID =
      speed("Keys that share hashes by the dozen", "strain", "grid", JDK);
  private static final Topic FLOOD = speed("Keys that all have one hash", "strain", "flood", JDK);
  private static final Topic CACHE = speed("An LRU cache", "cache", "", LINKED);
  private static final Topic SHARED =
      speed("Iterating from a call site shared with other maps", "everyday", "iterateShared", JDK);

  private static final List<Topic> EVERYDAY =
      List.of(
          speed("Maps", "everyday", MAPS, LINKED),
          speed("Maps", "everyday", MAPS, FASTUTIL),
          speed("Sets", "everyday", "set", LINKED),
          speed("Sets", "everyday", "set", FASTUTIL),
          speed("Hits on maps alone", "everyday", "map/hit,hitEqual", JDK),
          SHARED,
          speed("Maps on JDK 25", "everydayJdk25", MAPS, JDK),
          speed("Maps on JDK 25", "everydayJdk25", MAPS, LINKED),
          speed("Maps on JDK 25", "everydayJdk25", MAPS, FASTUTIL),
          speed("Sets on JDK 25", "everydayJdk25", "set", JDK),
          speed("Maps with the Parallel collector", "everydayParallel", MAPS, JDK));

  private static final List<Topic> OTHERS =
      List.of(
          speed("Counting words with `merge`", "words", "merge", JDK),
          speed("Counting words with `Counter.add`", "words", "counter", JDK),
          speed("Counting slices of a text through a `Lookup`", "words", "slices", JDK),
          speed("`ObjectIntMap`: counting", "objectInts", "count", FASTUTIL),
          speed("`ObjectIntMap`: hits", "objectInts", "hit", FASTUTIL),
          speed("`ObjectIntMap`: misses", "objectInts", "miss", FASTUTIL),
          speed("`Keys.union`", "algebra", "union", "HashSet"),
          speed("`Keys.intersection`", "algebra", "intersection", "HashSet"),
          speed("`Keys.difference`", "algebra", "difference", "HashSet"),
          speed("`Keys.isSubset`", "algebra", "isSubset", "HashSet"),
          speed("Grouping 500,000 rows", "jobs", "groupBy", JDK),
          speed("Deduplicating 500,000 rows", "jobs", "deduplicate", JDK),
          speed("Joining 500,000 rows", "jobs", "hashJoin", JDK),
          speed("Keeping 500,000 small maps", "jobs", "manySmallMaps", JDK),
          speed("Copying a map of 500,000", "jobs", "copy", JDK),
          new Topic("The int workloads", "ints", Summary::filled, BEST),
          new Topic(
              "The int workloads at load 0.75",
              "ints",
              ints -> filled(ints.ledBy("Densemap-0.75")),
              FASTUTIL));

  private final Map<String, Results> sections;

  public Summary(Map<String, Results> sections) {
    this.sections = sections;
  }

  private static Topic speed(String name, String section, String filter, String peer) {
    return new Topic(name, section, results -> results.times(filter), peer);
  }

  private static Topic size(String name, String section, String filter, String peer) {
    return new Topic(name, section, results -> results.bytes(filter), peer);
  }

  private static Topic large(String name, String kind) {
    return new Topic(name, "memory", memory -> memory.bytes(kind).sized(1000, 1_000_000), JDK);
  }

  /** Making an empty table is so much quicker than the peers' that it would carry the mean. */
  private static Results filled(Results ints) {
    return ints.times("").without("makeEmpty");
  }

  /** Returns the main figures, as far as the sections have them. */
  public String headline() {
    return means(
        List.of(
            speed("Everyday work on maps", "everyday", MAPS, JDK),
            speed("Everyday work on sets", "everyday", "set", JDK),
            PROGRAMS,
            PRIMITIVES,
            size("The heap that those libraries retain", "programs", "", JDK),
            new Topic("Maps of up to 16 entries", "memory", m -> m.bytes("map").sized(0, 16), JDK),
            large("Maps of 1,000 to 1,000,000 entries", "map"),
            large("Sets of 1,000 to 1,000,000 entries", "set")));
  }

  String everyday() {
    return means(EVERYDAY);
  }

  String others() {
    List<Topic> topics = new ArrayList<>(List.of(CHURN, GRID, FLOOD, CACHE));
    topics.addAll(OTHERS);
    topics.add(size("An LRU cache", "cache", "", LINKED));
    topics.add(size("`IntIntMap`", "intMemory", "", FASTUTIL));
    topics.add(
        new Topic(
            "`IntIntMap` at load 0.75",
            "intMemory",
            m -> m.bytes("").ledBy("Densemap-0.75"),
            FASTUTIL));
    return means(topics);
  }

  /** Returns each topic in which a cell is lost, with its worst cell. */
  String losses() {
    List<Topic> topics = new ArrayList<>();
    topics.add(speed("Everyday hits", "everyday", "hit,hitEqual", JDK));
    topics.add(speed("Everyday misses", "everyday", "miss", JDK));
    topics.add(speed("Building a table", "everyday", "build", JDK));
    topics.add(speed("Iterating", "everyday", "iterate", JDK));
    topics.addAll(List.of(SHARED, PROGRAMS, PRIMITIVES, CHURN, GRID, FLOOD, CACHE));
    topics.add(speed("Counting words", "words", "", JDK));
    topics.add(speed("`ObjectIntMap`", "objectInts", "", FASTUTIL));
    topics.add(speed("Set algebra", "algebra", "", "HashSet"));
    topics.add(speed("Jobs on large tables", "jobs", "", JDK));
    topics.add(size("The size of maps and sets", "memory", "", JDK));
    topics.add(size("The size of maps and sets", "memory", "", FASTUTIL));
    topics.add(size("The size of unboxed maps", "intMemory", "", FASTUTIL));
    List<List<String>> lines = new ArrayList<>();
    for (Topic topic : topics) {
      Results cells = cells(topic);
      List<String> peers = peers(topic, cells);
      int lost = cells.where(row -> cells.merit(row, peers) < LOST).rows.size();
      if (lost > 0) {
        Row worst = cells.worst(peers);
        lines.add(
            List.of(
                topic.name,
                against(topic, cells),
                lost + " of " + cells.rows.size(),
                described(cells, cells.ratio(worst, peers)) + ", in `" + worst.cell() + "`"));
      }
    }
    return Tables.markdown(List.of("what", "against", "cases lost", "the worst"), lines);
  }

  private String means(List<Topic> topics) {
    List<List<String>> lines = new ArrayList<>();
    for (Topic topic : topics) {
      Results cells = cells(topic);
      List<String> peers = peers(topic, cells);
      if (cells.has(peers)) {
        Figure mean =
            topic.section.startsWith("everyday")
                ? cells.mean(peers, Mix::weight)
                : cells.mean(peers);
        lines.add(List.of(topic.name, against(topic, cells), described(cells, mean)));
      }
    }
    return Tables.markdown(List.of("what", "against", "Densemap has"), lines);
  }

  private Results cells(Topic topic) {
    Results results = sections.get(topic.section);
    return results == null || !results.tables.get(0).equals("Densemap")
        ? new Results(new Results.Origin("", "", ""), List.of("Densemap"))
        : topic.cells.apply(results);
  }

  private static List<String> peers(Topic topic, Results cells) {
    return topic.peer.equals(BEST) ? cells.otherLibraries() : List.of(topic.peer);
  }

  private static String against(Topic topic, Results cells) {
    if (topic.section.equals("programs")) {
      return "the JDK's tables";
    }
    boolean sets = cells.words(0).equals(List.of("set"));
    return topic.peer.contains("Hash")
        ? "`" + (sets ? topic.peer.replace("Map", "Set") : topic.peer) + "`"
        : topic.peer;
  }

  private static String described(Results cells, Figure ratio) {
    boolean size = cells.rows.get(0).unit().equals(Task.BYTES);
    return ratio.asRatio() + (size ? " × the bytes" : " × the speed");
  }
}
