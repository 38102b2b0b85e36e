package dev.densemap.guarantees;

/** Keys that all have one hash code, and count their comparisons. */
final class Colliding {
  static long comparisons;

  private Colliding() {}

  /** Equal by number, across subclasses too. */
  static class Unordered {
    int number;

    Unordered(int number) {
      this.number = number;
    }

    @Override
    public final boolean equals(Object other) {
      comparisons++;
      return other instanceof Unordered that && number == that.number;
    }

    @Override
    public final int hashCode() {
      return 0;
    }
  }

  static class Ranked extends Unordered implements Comparable<Ranked> {
    Ranked(int number) {
      super(number);
    }

    @Override
    public int compareTo(Ranked other) {
      comparisons++;
      return Integer.compare(number, other.number);
    }
  }

  /** Gives 0 for unequal keys. */
  static final class Coarse extends Ranked {
    Coarse(int number) {
      super(number);
    }

    @Override
    public int compareTo(Ranked other) {
      return Integer.compare(number / 10, other.number / 10);
    }
  }

  /** Comparable only to boxes of the same kind, which its class does not show. */
  record Box<T extends Comparable<T>>(T content) implements Comparable<Box<T>> {
    @Override
    public int compareTo(Box<T> other) {
      return content.compareTo(other.content);
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }
}
