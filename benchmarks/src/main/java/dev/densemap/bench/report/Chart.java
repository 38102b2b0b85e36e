package dev.densemap.bench.report;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * Panels of horizontal bars, two abreast, as SVG. Names, bars and figures each have a column to
 * themselves, so none can hide another.
 */
final class Chart {
  /** The table gives the bar its colour. */
  record Bar(String name, String table, Figure figure) {}

  /** A panel of ratios has a mark at 1. */
  record Panel(String title, boolean ratios, List<Bar> bars) {}

  /** Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final Map<String, String> COLOURS =
      Map.of(
          "Densemap", "#0072b2",
          "HashMap", "#e69f00",
          "LinkedHashMap", "#d55e00",
          "fastutil", "#009e73",
          "HPPC", "#cc79a7",
          "Eclipse", "#56b4e9",
          "Agrona", "#999999");

  private static final int MARGIN = 16;
  private static final int PANEL = 440;
  private static final int NAMES = 108;
  private static final int BARS = 200;
  private static final int LINE = 22;

  private final StringBuilder svg = new StringBuilder();

  private Chart() {}

  static String of(String title, List<Panel> panels) {
    Chart chart = new Chart();
    chart.text(MARGIN, 28, "font-size='16' font-weight='bold'", title);
    int top = 60;
    for (int first = 0; first < panels.size(); first += 2) {
      int lines = 0;
      for (int i = first; i < Math.min(first + 2, panels.size()); i++) {
        chart.panel(panels.get(i), MARGIN + i % 2 * PANEL, top);
        lines = Math.max(lines, panels.get(i).bars.size());
      }
      top += (lines + 2) * LINE;
    }
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns='http://www.w3.org/2000/svg' width='%1$d' height='%2$d' viewBox='0 0 %1$d %2$d' \
        font-family='Helvetica, Arial, sans-serif' font-size='13' fill='#222'>
        <rect width='%1$d' height='%2$d' fill='#fff'/>
        %3$s</svg>
        """,
        MARGIN + 2 * PANEL,
        top - LINE,
        chart.svg);
  }

  private void panel(Panel panel, int left, int top) {
    text(left, top, "font-weight='bold'", panel.title);
    double longest =
        panel.bars.stream()
            .mapToDouble(bar -> bar.figure.value())
            .reduce(panel.ratios ? 1 : Double.MIN_NORMAL, Math::max);
    int zero = left + NAMES;
    if (panel.ratios) {
      box(zero + BARS / longest - 0.5, top + 6, 1, panel.bars.size() * LINE + 2, "#444");
    }
    int baseline = top;
    for (Bar bar : panel.bars) {
      baseline += LINE;
      String colour = Objects.requireNonNull(COLOURS.get(bar.table), bar.table);
      text(zero - 8, baseline, "text-anchor='end'", bar.name);
      box(zero, baseline - 11, BARS * bar.figure.value() / longest, 14, colour);
      String figure = panel.ratios ? bar.figure.asRatio() : bar.figure.asAmount();
      text(zero + BARS + 10, baseline, "", figure);
    }
  }

  private void box(double x, int y, double width, int height, String colour) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<rect x='%.1f' y='%d' width='%.1f' height='%d' fill='%s'/>\n",
            x,
            y,
            width,
            height,
            colour));
  }

  private void text(int x, int y, String style, String text) {
    svg.append("<text x='" + x + "' y='" + y + "' " + style + ">" + text + "</text>\n");
  }
}
