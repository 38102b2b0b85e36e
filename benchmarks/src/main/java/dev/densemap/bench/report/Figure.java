package dev.densemap.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A figure as each fork found it. Ratios and means are worked out within each fork, so the spread
 * of any figure is what the forks really showed, and assumes nothing about independent errors.
 */
record Figure(List<Double> forks) {
  private static Figure of(int forks, IntToDoubleFunction value) {
    return new Figure(IntStream.range(0, forks).mapToDouble(value).boxed().toList());
  }

  /** Returns the geometric mean of the figures, each counted by its weight. */
  static Figure geometricMean(List<Figure> figures, List<Double> weights) {
    double total = weights.stream().mapToDouble(weight -> weight).sum();
    return of(
        figures.get(0).forks.size(),
        fork ->
            Math.exp(
                IntStream.range(0, figures.size())
                        .mapToDouble(i -> weights.get(i) * Math.log(figures.get(i).forks.get(fork)))
                        .sum()
                    / total));
  }

  Figure per(double divisor) {
    return of(forks.size(), fork -> forks.get(fork) / divisor);
  }

  Figure over(Figure other) {
    return of(forks.size(), fork -> forks.get(fork) / other.forks.get(fork));
  }

  /**
   * Returns the geometric mean of the forks, under which a ratio and its inverse agree. A figure
   * that can be 0 has none, and gets the plain mean.
   */
  double value() {
    if (forks.contains(0.0)) {
      return mean();
    }
    return Math.exp(forks.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  private double mean() {
    return forks.stream().mapToDouble(fork -> fork).average().orElseThrow();
  }

  /** Returns the standard deviation between the forks. */
  double spread() {
    double mean = mean();
    double squares = forks.stream().mapToDouble(fork -> Math.pow(fork - mean, 2)).sum();
    return forks.size() < 2 ? 0 : Math.sqrt(squares / (forks.size() - 1));
  }

  private boolean exact() {
    return forks.stream().distinct().count() == 1;
  }

  String asRatio() {
    String value = String.format(Locale.ROOT, "%.2f", value());
    return exact() ? value : String.format(Locale.ROOT, "%s ± %.2f", value, spread());
  }

  /** Returns a time or a size, in as many digits as mean something. */
  String asAmount() {
    return exact()
        ? rounded(value(), value() < 100 ? 3 : 4)
        : rounded(value(), 3) + " ± " + rounded(spread(), 1);
  }

  private static String rounded(double number, int digits) {
    BigDecimal rounded =
        BigDecimal.valueOf(number).round(new MathContext(digits)).stripTrailingZeros();
    return String.format(
        Locale.ROOT, "%,." + Math.min(3, Math.max(0, rounded.scale())) + "f", rounded);
  }
}
