package dev.densemap.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** A measured value and its standard error. */
record Figure(double value, double error) {
  static Figure ofSamples(List<Double> samples) {
    int count = samples.size();
    double mean = samples.stream().mapToDouble(sample -> sample).sum() / count;
    double squares = samples.stream().mapToDouble(sample -> Math.pow(sample - mean, 2)).sum();
    return new Figure(mean, count < 2 ? 0 : Math.sqrt(squares / (count - 1) / count));
  }

  static Figure geometricMean(List<Figure> figures) {
    double logs = figures.stream().mapToDouble(figure -> Math.log(figure.value)).sum();
    double squares = figures.stream().mapToDouble(f -> Math.pow(f.error / f.value, 2)).sum();
    double mean = Math.exp(logs / figures.size());
    return new Figure(mean, mean * Math.sqrt(squares) / figures.size());
  }

  /** For exact figures, such as byte counts. */
  static Figure mean(List<Figure> figures) {
    return new Figure(figures.stream().mapToDouble(Figure::value).sum() / figures.size(), 0);
  }

  Figure over(Figure other) {
    double ratio = value / other.value;
    return new Figure(ratio, ratio * Math.hypot(error / value, other.error / other.value));
  }

  String asRatio() {
    return error == 0
        ? String.format(Locale.ROOT, "%.2f", value)
        : String.format(Locale.ROOT, "%.2f ± %.2f", value, error);
  }

  @Override
  public String toString() {
    return error == 0 ? rounded(value, 4) : rounded(value, 3) + " ± " + rounded(error, 1);
  }

  private static String rounded(double number, int digits) {
    return BigDecimal.valueOf(number)
        .round(new MathContext(digits))
        .stripTrailingZeros()
        .toPlainString();
  }
}
