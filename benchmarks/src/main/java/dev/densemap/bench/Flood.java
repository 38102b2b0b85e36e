package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.*;

/** Puts, finds and removes comparable keys that all have one hash code. */
@Warmup(iterations = 4, time = 200, timeUnit = MILLISECONDS)
public class Flood extends Workload {
  private static final int SIZE = 16_384;

  private record Ticket(int number) implements Comparable<Ticket> {
    @Override
    public int compareTo(Ticket other) {
      return Integer.compare(number, other.number);
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  @Param({"Densemap", "HashMap"})
  public String table;

  @Param({"string", "Long", "UUID", "record"})
  public String keys;

  private Object[] stored = {};
  private Object[] equal = {};

  @Override
  void prepare(String method) {
    int[] order = Data.shuffled(0, SIZE);
    stored = IntStream.of(order).mapToObj(this::colliding).toArray();
    equal = IntStream.of(order).mapToObj(this::colliding).toArray();
  }

  @Benchmark
  @OperationsPerInvocation(3 * SIZE)
  public long putFindRemove() {
    Map<Object, Object> map = Boxed.named(table).mapOf(stored);
    long found = Jobs.found(map, equal, 0, SIZE);
    for (Object key : equal) {
      map.remove(key);
    }
    return found + map.size();
  }

  private Object colliding(int i) {
    return switch (keys) {
      case "string" ->
          Integer.toBinaryString(i | (1 << 16)).substring(1).replace("0", "Aa").replace("1", "BB");
      case "Long" -> Long.valueOf(((long) i << 32) | i);
      case "UUID" -> new UUID(i, i);
      case "record" -> new Ticket(i);
      default -> throw unknown("keys", keys);
    };
  }
}
