package dev.densemap.core.flat;

import java.util.concurrent.ThreadLocalRandom;

/**
 * The policy for seeds, as functions of a few numbers: when keys stray too far from their homes,
 * and which seed to try next.
 *
 * <p>A seed is a multiplier, and a key's home is the top bits of its product. A <i>plain</i> seed
 * is a power of two, which makes the home the key's own low bits: ids in sequence then never
 * collide, and stay in sequence in memory. Any other seed is odd and scatters. One multiplication
 * spreads a pattern better than chance under most seeds and far worse under a few, so a table must
 * be ready to try several.
 *
 * <p>A table counts the seeds that fail soon after the last. Seeds follow from the keys, which
 * keeps order repeatable, until more have failed than anything but an attack explains.
 */
final class Seeds {
  /** No distance up to this is suspicious by itself, at any load. */
  static final int SAFE_DISTANCE = 128;

  /** Up to this many failures, a seed must do nearly as well as chance. */
  static final int CHOOSY_FAILURES = 3;

  /** A seed after more failures than this is drawn at random. */
  static final int PREDICTABLE_FAILURES = 16;

  /** Beyond this many failures the limits double with each, so every search for a seed ends. */
  static final int STRICT_FAILURES = 32;

  private Seeds() {}

  /** Returns the scattering seed that these bits stand for. */
  static long scattering(long bits) {
    long once = (bits + 1) * 0x9E3779B97F4A7C15L;
    long twice = (once ^ (once >>> 32)) * 0xBF58476D1CE4E5B9L;
    return (twice ^ (twice >>> 32)) | 3;
  }

  static boolean isPlain(long seed) {
    return Long.bitCount(seed) == 1;
  }

  /** Returns what a seed becomes when a table's shift changes by this much. */
  static long resized(long seed, int shiftChange) {
    return isPlain(seed) ? plain(Long.numberOfTrailingZeros(seed) + shiftChange) : seed;
  }

  private static long plain(int power) {
    return 1L << Math.max(power, 0);
  }

  /**
   * Returns the seed to try after one that failed at this key. Keys at a stride, such as addresses,
   * agree in their lowest bits, and stay plain by leaving those out.
   */
  static long next(long seed, long key, long varyingBits, int shift, int failures) {
    long strided = plain(shift - Long.numberOfTrailingZeros(varyingBits));
    if (isPlain(seed) && seed != strided && failures <= CHOOSY_FAILURES) {
      return strided;
    }
    return scattering(
        failures > PREDICTABLE_FAILURES ? ThreadLocalRandom.current().nextLong() : seed ^ key);
  }

  /** Returns the failures that still count once a seed has served for this many changes of keys. */
  static int standing(int failures, int changes, int slotCount) {
    return Integer.compareUnsigned(changes, slotCount / 32) > 0 ? 0 : failures;
  }

  /**
   * Returns how far from their homes this many keys may be in all. Under churn they lie further
   * out, since none moves into the room that a removal leaves.
   */
  static long allowedTotal(int size, int slotCount, int failures, boolean churned) {
    double load = watchedLoad(size, slotCount);
    double byChance = load / (2 * (1 - load));
    double mean = failures <= CHOOSY_FAILURES ? 1.5 * byChance : Math.max(3 * byChance, 1.75);
    if (churned) {
      mean = Math.max(mean, 1 / ((1 - load) * (1 - load)));
    }
    // A small table gets room for bad luck, since a plain seed that fails does not come back.
    return (long) ((mean * size + Math.min(size, 64) + 2) * leniency(failures));
  }

  /** Returns whether one key at this distance from its home is beyond what chance explains. */
  static boolean isTooFar(int distance, int size, int slotCount, int failures) {
    if (distance <= SAFE_DISTANCE) {
      return false;
    }
    double load = watchedLoad(size, slotCount);
    // The odds of a distance d fall as exp(-d * (load - 1 - ln load)): about 1 in 10^11 here.
    return distance * (load - 1 - Math.log(load)) > 25 * leniency(failures);
  }

  /** A sparse table is judged as a fuller one, or a few collisions would cost it a rebuild. */
  private static double watchedLoad(int size, int slotCount) {
    return Math.min(Math.max((double) size / slotCount, 0.35), 0.9);
  }

  private static double leniency(int failures) {
    return Math.scalb(1.0, Math.max(failures - STRICT_FAILURES, 0));
  }
}
