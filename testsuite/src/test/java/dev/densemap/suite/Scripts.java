package dev.densemap.suite;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Options;
import dev.densemap.Storage;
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
public abstract class Scripts {
  /** One operation. A test takes {@code kind} modulo the number of operations that it knows. */
  public record Step(int kind, int key, int value) {}

  /** Steps come from a seed, since jqwik's own numbers lean too far towards the edges for this. */
  @Provide
  public Arbitrary<List<Step>> scripts() {
    return Combinators.combine(
            Arbitraries.longs(),
            Arbitraries.integers().between(1, 700),
            Arbitraries.of(6, 20, 70, 300))
        .as(Scripts::script);
  }

  public static List<Step> script(long seed, int length, int keys) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> new Step(random.nextInt(1 << 20), random.nextInt(keys), random.nextInt(5)))
        .limit(length)
        .toList();
  }

  @Provide
  public Arbitrary<Options<Object>> options() {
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
  public Arbitrary<Hashing> hashings() {
    return Arbitraries.of(Hashing.class).injectNull(0.4);
  }

  public static Options<Object> with(Options<Object> options, Hashing hashing) {
    return hashing == null ? options : options.hasher(hashing);
  }

  /** Returns what a call gives, or the class of what it throws. */
  public static Object outcome(Supplier<?> call) {
    try {
      return call.get();
    } catch (RuntimeException e) {
      return e.getClass();
    }
  }

  /** Makes one of the calls that manage storage. */
  public static void manage(Storage storage, Step step) {
    switch (step.kind() / 31 % 6) {
      case 0 -> storage.rehash();
      case 1 -> {
        storage.rehash(step.key());
        assertTrue(storage.bucketCount() >= step.key());
      }
      case 2 -> {
        storage.reserve(step.key());
        assertTrue(storage.capacity() >= step.key());
      }
      case 3 -> {
        storage.reserveExtra(step.key());
        assertTrue(storage.capacity() >= storage.size() + step.key());
      }
      case 4 -> storage.maxLoadFactor(0.2f + step.value() * 0.2f);
      default -> storage.shrinkToFit();
    }
  }
}
