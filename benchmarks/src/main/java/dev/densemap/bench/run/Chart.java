package dev.densemap.bench.run;

import static com.google.common.xml.XmlEscapers.xmlContentEscaper;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Draws the table by job. Speed and bytes share one logarithmic scale, and bars start from 1. */
final class Chart {
  private static final Map<String, List<String>> PARTS = Report.sections("chart.txt");

  private Chart() {}

  /** Takes the table's lines as they are printed, so that the two cannot disagree. */
  static String of(List<List<String>> lines) {
    int height = 24 + 42 * lines.size();
    StringBuilder svg = new StringBuilder(draw("head", height));
    for (String tick : List.of("0.125", "0.25", "0.5", "1", "2", "4", "8", "16", "32", "64")) {
      svg.append(draw("tick", x(tick), height - 6, tick.equals("1") ? "#333" : "#ddd", tick));
    }
    for (int row = 1; row < lines.size(); row++) {
      List<String> line = Lists.transform(lines.get(row), xmlContentEscaper()::escape);
      int y = 30 + 42 * row;
      svg.append(draw("job", y + 2, line.get(0), y + 17, line.get(1), line.get(2)));
      svg.append(bar(line.get(3), y, "#1d63b8"));
      svg.append(line.get(4).isEmpty() ? "" : bar(line.get(4), y + 15, "#c2570c"));
    }
    return svg.append("</svg>\n").toString().replace("`", "");
  }

  private static String bar(String figure, int y, String colour) {
    String ratio = figure.split(" ", 2)[0];
    boolean left = x(ratio) < x("1");
    double label = x(ratio) + (left ? -4 : 4);
    return draw("bar", x("1"), y, x(ratio), colour, label, y + 4, left ? "end" : "start", ratio);
  }

  /** A bar that would leave the scale stops just beyond its end. */
  private static double x(String ratio) {
    double doublings = Math.log(Double.parseDouble(ratio)) / Math.log(2);
    return 550 + 48 * Math.max(-3.2, Math.min(6.2, doublings));
  }

  private static String draw(String part, Object... values) {
    return String.format(Locale.ROOT, String.join("\n", PARTS.get(part)), values) + "\n";
  }
}
