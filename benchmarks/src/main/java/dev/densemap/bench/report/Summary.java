package dev.densemap.bench.report;

import static dev.densemap.bench.report.Topic.BEST;
import static dev.densemap.bench.report.Topic.size;
import static dev.densemap.bench.report.Topic.speed;

import dev.densemap.bench.report.Results.Row;
import dev.densemap.bench.report.Topic.Finding;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The tables of the README and the manual, which sum up many cells each. */
public final class Summary {
  private static final String JDK = "HashMap";
  private static final String LINKED = "LinkedHashMap";
  private static final String FASTUTIL = "fastutil";
  private static final String MAPS = "map/hit,hitEqual,miss,build,iterate";
  private static final int MILLION = 1_000_000;

  private static final List<Topic> HEADLINE =
      List.of(
          speed("Everyday work on maps", "everyday", MAPS, JDK),
          speed("… leaving out iteration", "everyday", "map/hit,hitEqual,miss,build", JDK),
          speed("Real libraries, moved by renaming", "programs", "", JDK),
          new Topic(
              "… leaving out the best one", "programs", all -> all.times("").withoutBest(), JDK),
          size("The heap that all of them retain", "programs", "", JDK),
          speed("Maps of `int` and `long` keys", "primitives", "", BEST),
          bytes("Maps of up to 16 entries", "map", 0, 16),
          bytes("Maps of 1,000 to 1,000,000 entries", "map", 1000, MILLION));

  private static final List<Topic> EVERYDAY =
      List.of(
          speed("Hits on maps", "everyday", "map/hit,hitEqual", JDK),
          speed("Misses on maps", "everyday", "map/miss", JDK),
          speed("Building maps", "everyday", "map/build", JDK),
          speed("Iterating maps", "everyday", "map/iterate", JDK),
          speed("… in a loop that has seen three classes of map", "everyday", "iterateShared", JDK),
          speed("Maps", "everyday", MAPS, LINKED),
          speed("Maps", "everyday", MAPS, FASTUTIL),
          speed("Sets", "everyday", "set", JDK),
          speed("Sets", "everyday", "set", LINKED),
          speed("Sets", "everyday", "set", FASTUTIL),
          speed("Maps on JDK 25", "everydayJdk25", MAPS, JDK),
          speed("Maps on JDK 25", "everydayJdk25", MAPS, LINKED),
          speed("Maps on JDK 25", "everydayJdk25", MAPS, FASTUTIL),
          speed("Sets on JDK 25", "everydayJdk25", "set", JDK),
          speed("Maps with the Parallel collector", "everydayParallel", MAPS, JDK));

  private static final List<Topic> OTHERS =
      List.of(
          speed("Endless removals and puts", "strain", "churn", JDK),
          speed("Keys that share hashes by the dozen", "strain", "grid", JDK),
          speed("Keys that all have one hash", "strain", "flood", JDK),
          speed("An LRU cache of 100 entries", "cache", "100", LINKED),
          speed("… of 10,000 and 100,000", "cache", "10000,100000", LINKED),
          size("… of all three sizes", "cache", "", LINKED),
          speed("Counting words with `merge`, as the demo does", "words", "merge", JDK),
          speed("… on JDK 25", "wordsJdk25", "merge", JDK),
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
          new Topic("… at load 0.75", "ints", ints -> filled(atHigherLoad(ints)), FASTUTIL),
          size("`IntIntMap`", "intMemory", "", FASTUTIL),
          new Topic("… at load 0.75", "intMemory", ints -> atHigherLoad(ints.bytes("")), FASTUTIL),
          bytes("Sets of up to 16 entries", "set", 0, 16),
          bytes("Sets of 1,000 to 1,000,000 entries", "set", 1000, MILLION));

  /** Each name reads as part of a sentence. */
  private static final List<Topic> CONTESTS =
      List.of(
          speed("hits", "everyday", "hit,hitEqual", JDK),
          speed("misses", "everyday", "miss", JDK),
          building("building tables of up to 40 entries", 0, 40),
          building("building larger tables", 41, MILLION),
          speed("iteration", "everyday", "iterate,iterateShared", JDK),
          speed("endless removals and puts", "strain", "churn", JDK),
          speed("keys that share hash codes", "strain", "grid,flood", JDK),
          speed("counting words", "words", "", JDK),
          speed("jobs on large tables", "jobs", "", JDK),
          speed("iteration", "everyday", "iterate,iterateShared", LINKED),
          speed("an LRU cache", "cache", "", LINKED),
          speed("set algebra", "algebra", "", "HashSet"),
          speed("real libraries", "programs", "", JDK),
          speed("`ObjectIntMap`", "objectInts", "", FASTUTIL),
          speed("`int` and `long` lookups", "primitives", "hit,miss,halfHits", BEST),
          speed("`int` and `long` puts and removals", "primitives", "build,churn", BEST),
          speed("`int` and `long` counting", "primitives", "count", BEST),
          new Topic("mixed workloads on `int` keys", "ints", Summary::filled, BEST),
          size("maps and sets", "memory", "", JDK),
          size("maps and sets", "memory", "", FASTUTIL),
          size("unboxed maps", "intMemory", "", FASTUTIL));

  private final Map<String, Results> sections;

  public Summary(Map<String, Results> sections) {
    this.sections = sections;
  }

  private static Topic bytes(String name, String kind, int least, int most) {
    return new Topic(name, "memory", memory -> memory.bytes(kind).sized(least, most), JDK);
  }

  private static Topic building(String name, int least, int most) {
    return new Topic(name, "everyday", all -> all.times("build").sized(least, most), JDK);
  }

  private static Results atHigherLoad(Results ints) {
    return ints.ledBy("Densemap-0.75");
  }

  /** Making an empty table is so much quicker than the peers' that it would carry the mean. */
  private static Results filled(Results ints) {
    return ints.times("").without("makeEmpty");
  }

  /** Returns the main figures, as far as the sections have them. */
  public String headline() {
    return Tables.markdown(
        List.of("what", "against", "Densemap has"), found(HEADLINE).map(Summary::line).toList());
  }

  String everyday() {
    return meansAndRanges(EVERYDAY);
  }

  String others() {
    return meansAndRanges(OTHERS);
  }

  /** Returns each contest in which a cell is lost, with its worst cell. */
  String losses() {
    List<List<String>> lines = new ArrayList<>();
    for (Finding finding : found(CONTESTS).filter(each -> each.lostCells() > 0).toList()) {
      Results cells = finding.cells();
      Row worst = cells.worst(finding.peers());
      lines.add(
          List.of(
              finding.topic().name(),
              finding.against(),
              finding.lostCells() + " of " + cells.rows.size(),
              finding.described(cells.ratio(worst, finding.peers()))
                  + ", in `"
                  + worst.cell()
                  + "`"));
    }
    return Tables.markdown(List.of("what", "against", "cells lost", "the worst"), lines);
  }

  /** Returns the same in words, with the contests that are lost on the whole. */
  String lossesInShort() {
    Predicate<Finding> inPart = each -> !each.isBehind() && each.lostCells() > 0;
    return "\n"
        + bullet("Slower on the whole", each -> !each.isSize() && each.isBehind())
        + bullet("Slower in some cases", inPart.and(each -> !each.isSize()))
        + bullet("Larger on the whole", each -> each.isSize() && each.isBehind())
        + bullet("Larger at some sizes", inPart.and(Finding::isSize));
  }

  private String bullet(String title, Predicate<Finding> test) {
    Map<String, String> byPeer =
        found(CONTESTS)
            .filter(test)
            .collect(
                Collectors.groupingBy(
                    each -> each.against().replace(BEST, "the best peer"),
                    LinkedHashMap::new,
                    Collectors.mapping(each -> each.topic().name(), Collectors.joining(", "))));
    return byPeer.isEmpty()
        ? ""
        : byPeer.entrySet().stream()
            .map(peer -> "Than " + peer.getKey() + ": " + peer.getValue() + ".")
            .collect(Collectors.joining("\n  ", "- **" + title + ".** ", "\n"));
  }

  /** The range shows whether one cell carries a mean. */
  private String meansAndRanges(List<Topic> topics) {
    return Tables.markdown(
        List.of("what", "against", "Densemap has", "range of the cells"),
        found(topics).map(each -> Tables.line(line(each), List.of(each), Summary::range)).toList());
  }

  private static String range(Finding finding) {
    DoubleSummaryStatistics range = finding.cells().range(finding.peers());
    return range.getCount() == 1
        ? ""
        : String.format(Locale.ROOT, "%.2f to %.2f", range.getMin(), range.getMax());
  }

  private static List<String> line(Finding finding) {
    return List.of(finding.topic().name(), finding.against(), finding.described(finding.mean()));
  }

  private Stream<Finding> found(List<Topic> topics) {
    return topics.stream().flatMap(topic -> topic.in(sections).stream());
  }
}
