package dev.densemap.bench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.densemap.bench.report.Results.Cell;
import java.awt.Color;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.knowm.xchart.CategoryChart;
import org.knowm.xchart.VectorGraphicsEncoder;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.internal.chartpart.Chart;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;

/** Draws the report's SVG charts. */
final class Charts {
  /** Okabe and Ito's palette, which colour-blind readers can tell apart. Densemap comes first. */
  private static final int[] PALETTE = {
    0x0072B2, 0xD55E00, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x777777, 0x000000
  };

  /** One huge bar would flatten all the others. */
  private static final double CUT = 5;

  private static final int WIDTH = 900;
  private static final int HEIGHT = 420;

  private Charts() {}

  /** Draws a bar for each workload and table: its time over the fastest table's. */
  static void summary(Path file, String title, Results results, List<String> tables)
      throws IOException {
    CategoryChart chart = new CategoryChart(WIDTH, HEIGHT);
    style(chart, chart.getStyler(), title, "", "time over the fastest (1 is best; cut at 5)");
    chart.getStyler().setYAxisMin(0.0);
    chart.getStyler().setYAxisMax(CUT);
    chart.getStyler().setAvailableSpaceFill(0.8);
    chart.getStyler().setXAxisLabelRotation(results.workloads().size() > 7 ? 30 : 0);
    for (String table : tables) {
      List<Figure> bars =
          results.workloads().stream()
              .map(name -> results.workload(name).slowdown(table))
              .map(
                  bar ->
                      bar.value() + bar.error() > CUT
                          ? new Figure(Math.min(bar.value(), CUT), 0)
                          : bar)
              .toList();
      List<String> names =
          results.workloads().stream().map(name -> name.replace("WithProbability", "")).toList();
      chart.addSeries(table, names, values(bars), errors(bars));
    }
    save(chart, file);
  }

  /** Draws each table's geometric mean against the size. */
  static void bySize(Path file, String title, String axis, Results results) throws IOException {
    XYChart chart = new XYChart(WIDTH, HEIGHT);
    style(chart, chart.getStyler(), title, "entries", axis);
    chart.getStyler().setXAxisLogarithmic(true);
    chart.getStyler().setXAxisDecimalPattern("#,###");
    chart.getStyler().setYAxisMin(0.0);
    List<String> sizes =
        results.cells().stream().map(cell -> cell.param("size")).distinct().toList();
    Function<String, Results> atSize =
        size -> results.where(cell -> cell.param("size").equals(size));
    for (String table : results.tables()) {
      List<Figure> points = sizes.stream().map(size -> atSize.apply(size).typical(table)).toList();
      chart.addSeries(
          table, sizes.stream().map(Double::valueOf).toList(), values(points), errors(points));
    }
    save(chart, file);
  }

  /** Draws each table's latency percentiles on a logarithmic scale. */
  static void percentiles(Path file, String title, Results results) throws IOException {
    XYChart chart = new XYChart(WIDTH, HEIGHT);
    style(chart, chart.getStyler(), title, "", "time of one operation");
    List<Cell> cells = results.cells();
    // The library's own logarithmic axis goes wrong under custom labels, so this plots exponents.
    chart.getStyler().setYAxisMin(1.0);
    chart.getStyler().setYAxisMax(9.0);
    chart.getStyler().setyAxisTickLabelsFormattingFunction(Charts::duration);
    chart
        .getStyler()
        .setxAxisTickLabelsFormattingFunction(
            x -> x % 1 == 0 ? cells.get(x.intValue() - 1).param("percentile") : " ");
    for (String table : results.tables()) {
      chart.addSeries(
          table, cells.stream().map(cell -> Math.log10(cell.of(table).value())).toList());
    }
    save(chart, file);
  }

  private static String duration(double exponent) {
    int power = (int) exponent;
    String unit = List.of("ns", "µs", "ms", "s").get(power / 3);
    return power == exponent ? "1" + "0".repeat(power % 3) + " " + unit : " ";
  }

  private static List<Double> values(List<Figure> figures) {
    return figures.stream().map(Figure::value).toList();
  }

  private static List<Double> errors(List<Figure> figures) {
    return figures.stream().map(Figure::error).toList();
  }

  private static void style(
      Chart<?, ?> chart, AxesChartStyler styler, String title, String x, String y) {
    chart.setTitle(title);
    chart.setXAxisTitle(x);
    chart.setYAxisTitle(y);
    styler.setSeriesColors(Arrays.stream(PALETTE).mapToObj(Color::new).toArray(Color[]::new));
    styler.setChartBackgroundColor(Color.WHITE);
    styler.setPlotBorderVisible(false);
    styler.setPlotGridVerticalLinesVisible(false);
    styler.setLegendPosition(Styler.LegendPosition.OutsideE);
    styler.setLegendBorderColor(Color.WHITE);
    styler.setChartTitleFont(new Font(Font.SANS_SERIF, Font.BOLD, 15));
    styler.setErrorBarsColor(Color.DARK_GRAY);
  }

  private static void save(Chart<?, ?> chart, Path file) throws IOException {
    ByteArrayOutputStream svg = new ByteArrayOutputStream();
    VectorGraphicsEncoder.saveVectorGraphic(
        chart, svg, VectorGraphicsEncoder.VectorGraphicsFormat.SVG);
    // Text is drawn as outlines, whose spare digits are most of the file.
    Files.writeString(file, svg.toString(UTF_8).replaceAll("(\\.\\d{3})\\d+", "$1"));
  }
}
