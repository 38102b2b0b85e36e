package java.util;

/** Stands in for Java 21's interface while {@code src/main/java21} compiles. It is in no jar. */
public interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {
  @Override
  SequencedSet<E> reversed();
}
