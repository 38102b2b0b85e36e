package app;

import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import dev.densemap.util.ReversibleSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SequencedCollection;
import java.util.SequencedMap;
import java.util.SequencedSet;
import java.util.function.Supplier;

/** A user's program for Java 21 and later. */
public final class Main {
  private Main() {}

  private static final class Cache extends DenseHashMap<String, Integer> {
    private static final long serialVersionUID = 1;

    Cache() {
      super(16, 0.75f, true);
    }

    @Override
    protected boolean removeEldestEntry(Map.Entry<String, Integer> eldest) {
      return size() > 2;
    }

    @Override
    public ReversibleSet<String> sequencedKeySet() {
      return super.sequencedKeySet().reversed();
    }
  }

  public static void main(String[] args) {
    DenseHashMap<String, Integer> dense = DenseHashMap.newLinkedHashMap(2);
    SequencedMap<String, Integer> map = dense;
    map.put("b", 2);
    map.putFirst("a", 1);
    SequencedMap<String, Integer> backwards = dense.reversed();
    SequencedSet<String> keys = dense.sequencedKeySet();
    SequencedCollection<Integer> values = dense.sequencedValues();
    SequencedSet<Map.Entry<String, Integer>> entries = backwards.sequencedEntrySet();
    Supplier<SequencedSet<String>> reference = dense.sequencedKeySet()::reversed;
    System.out.println(
        List.of(backwards, keys.getLast(), values.reversed(), entries, reference.get()));

    SequencedSet<String> set = new DenseHashSet<>(keys);
    SequencedCollection<String> wider = set;
    wider.reversed().addLast("z");
    System.out.println(Collections.unmodifiableSequencedSet(set).reversed());

    SequencedMap<String, Integer> cache = new Cache();
    List.of("a", "b", "a", "c").forEach(key -> cache.merge(key, 1, Integer::sum));
    System.out.println(
        cache
            + " "
            + cache.sequencedKeySet()
            + " "
            + (map.values() instanceof SequencedCollection));
  }
}
