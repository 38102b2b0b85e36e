package java.util;

/** Stands in for Java 21's interface while {@code src/main/java21} compiles. It is in no jar. */
public interface SequencedCollection<E> extends Collection<E> {
  SequencedCollection<E> reversed();
}
