package dev.densemap.bench;

import dev.densemap.bench.peers.ObjectPeer;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Puts, gets and removes 65,536 keys that share one hash code. */
@State(Scope.Thread)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class Flooding {
  @Param("string")
  public String keys;

  @Param("DenseHashMap")
  public String table;

  private ObjectPeer<Object> peer;
  private Object[] stored;
  private Object[] equal;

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

  @Setup
  public void setUp() {
    peer = ObjectPeer.named(table);
    int[] order = IntStream.range(0, 1 << 16).toArray();
    Data.shuffle(order);
    stored = IntStream.of(order).mapToObj(this::key).toArray();
    equal = IntStream.of(order).mapToObj(this::key).toArray();
  }

  private Object key(int i) {
    return switch (keys) {
      case "string" ->
          Integer.toBinaryString(i | (1 << 16)).substring(1).replace("0", "Aa").replace("1", "BB");
      case "Long" -> Long.valueOf(((long) i << 32) | i);
      case "UUID" -> new UUID(i, i);
      default -> new Ticket(i);
    };
  }

  @Benchmark
  public Object putGetRemove() {
    Object target = peer.create();
    for (Object key : stored) {
      peer.put(target, key, key);
    }
    for (Object key : equal) {
      if (!peer.finds(target, key)) {
        throw new IllegalStateException(table + " lost " + key);
      }
    }
    for (Object key : equal) {
      peer.remove(target, key);
    }
    return target;
  }
}
