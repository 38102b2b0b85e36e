package dev.densemap.suite;

import dev.densemap.Options;
import dev.densemap.suite.Support.Hashing;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Provide;

/** The generators that the property tests inherit. */
abstract class Scripts {
  /** One operation. A test takes {@code kind} modulo the number of operations that it knows. */
  record Step(int kind, int key, int value) {}

  /** Steps come from a seed, since jqwik's own numbers lean too far towards the edges for this. */
  @Provide
  Arbitrary<List<Step>> scripts() {
    return Combinators.combine(
            Arbitraries.longs(),
            Arbitraries.integers().between(1, 700),
            Arbitraries.of(6, 20, 70, 300))
        .as(Scripts::script);
  }

  static List<Step> script(long seed, int length, int keys) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> new Step(random.nextInt(1 << 20), random.nextInt(keys), random.nextInt(5)))
        .limit(length)
        .toList();
  }

  @Provide
  Arbitrary<Options<Object>> options() {
    return Combinators.combine(
            Arbitraries.of(0.1f, 0.5f, 0.5f, 0.75f, 0.9f),
            Arbitraries.of(0, 1, 8, 8, 40),
            Arbitraries.of(false, true),
            Arbitraries.of(0, 0, 5, 100),
            Arbitraries.longs())
        .as(
            (load, inline, shrink, size, seed) ->
                Options.defaults()
                    .maxLoadFactor(load)
                    .inlineItems(inline)
                    .shrinkWhenSparse(shrink)
                    .expectedSize(size)
                    .seed(seed));
  }

  /** Null stands for the natural hasher. */
  @Provide
  Arbitrary<Hashing> hashings() {
    return Arbitraries.of(Hashing.class).injectNull(0.4);
  }

  static Options<Object> with(Options<Object> options, Hashing hashing) {
    return hashing == null ? options : options.hasher(hashing);
  }

  /** Returns what a call gives, or the class of what it throws. */
  static Object outcome(Supplier<?> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }
}
