package dev.densemap.bench.report;

import dev.densemap.bench.Mix;
import dev.densemap.bench.Task;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Some cells of a section, to be held against a peer.
 *
 * @param peer a table, or {@link #BEST}
 */
record Topic(String name, String section, UnaryOperator<Results> select, String peer) {
  static final String BEST = "the best peer in each case";

  /** A topic with its results. */
  record Finding(Topic topic, Results cells, List<String> peers) {
    /** A cell is lost if it has under this share of its peer's speed, or the peer of its bytes. */
    private static final double LOST = 0.9;

    Figure mean() {
      return topic.section.startsWith("everyday")
          ? cells.mean(peers, Mix::weight)
          : cells.mean(peers);
    }

    boolean isSize() {
      return cells.rows.get(0).unit().equals(Task.BYTES);
    }

    /** Goes by the mean as it is printed. */
    boolean isBehind() {
      return isSize() ? mean().value() >= 1.005 : mean().value() < 0.995;
    }

    int lostCells() {
      return cells.where(row -> cells.merit(row, peers) < LOST).rows.size();
    }

    String against() {
      if (topic.section.equals("programs")) {
        return "the JDK's tables";
      }
      boolean sets = cells.words(0).equals(List.of("set"));
      return topic.peer.contains("Hash")
          ? "`" + (sets ? topic.peer.replace("Map", "Set") : topic.peer) + "`"
          : topic.peer;
    }

    String described(Figure ratio) {
      return ratio.asRatio() + (isSize() ? " × the bytes" : " × the speed");
    }
  }

  static Topic speed(String name, String section, String filter, String peer) {
    return new Topic(name, section, results -> results.times(filter), peer);
  }

  static Topic size(String name, String section, String filter, String peer) {
    return new Topic(name, section, results -> results.bytes(filter), peer);
  }

  /** Returns nothing if a narrowed run left out the cells or a table. */
  Optional<Finding> in(Map<String, Results> sections) {
    return Optional.ofNullable(sections.get(section))
        .filter(results -> results.tables.get(0).equals("Densemap"))
        .map(select)
        .map(
            cells ->
                new Finding(
                    this, cells, peer.equals(BEST) ? cells.otherLibraries() : List.of(peer)))
        .filter(finding -> finding.cells.has(finding.peers));
  }
}
