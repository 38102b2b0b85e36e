package dev.densemap.bench.run;

import com.google.common.collect.Streams;
import com.google.common.math.Stats;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** A time, a size or a ratio, with its value in each round of forks. */
record Figure(List<Double> rounds) {
  /** Returns the geometric mean. */
  double mean() {
    return Math.exp(Stats.meanOf(rounds.stream().mapToDouble(Math::log).toArray()));
  }

  /** Multiplies round by round, as far as both have rounds, so a fork meets its neighbour. */
  Figure times(Figure other) {
    return new Figure(
        Streams.zip(rounds.stream(), other.rounds.stream(), (a, b) -> a * b).toList());
  }

  Figure power(double exponent) {
    return new Figure(rounds.stream().map(value -> Math.pow(value, exponent)).toList());
  }

  /** Returns the mean as a ratio, with the standard deviation between the rounds. */
  @Override
  public String toString() {
    Stats logs = Stats.of(rounds.stream().mapToDouble(Math::log));
    double spread = rounds.size() < 2 ? 0 : mean() * logs.sampleStandardDeviation();
    return ratio(mean(), mean()) + (rounds.size() < 2 ? "" : " ± " + ratio(spread, mean()));
  }

  /** Writes a number with the decimals that suit a ratio of this size. */
  static String ratio(double value, double size) {
    return String.format(Locale.ROOT, size < 10 ? "%.2f" : "%.0f", value);
  }

  /** Bytes are exact, and a time has three digits. */
  static String amount(double value, String unit) {
    MathContext digits = new MathContext(unit.equals("bytes") ? 12 : 3);
    BigDecimal rounded = new BigDecimal(value, digits).stripTrailingZeros();
    return String.format(Locale.ROOT, "%,." + Math.max(0, rounded.scale()) + "f %s", rounded, unit);
  }
}
