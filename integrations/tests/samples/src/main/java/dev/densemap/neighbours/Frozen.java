package dev.densemap.neighbours;

import dev.densemap.Hasher;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A user's class with every frozen container. A golden stream names it and its fields. */
public final class Frozen implements Serializable {
  private static final long serialVersionUID = 1;

  public FrozenKeySet<String> columns;
  public FrozenDict<String, Long> first;
  public FrozenDict<String, Long> second;

  @SuppressWarnings("serial")
  public Object tree;

  /** Returns two rows that share their columns, and a tree in which two maps share their keys. */
  public static Frozen of(Hasher<? super String> hasher) {
    Frozen frozen = new Frozen();
    frozen.columns = FrozenKeySet.from(List.of("id", "age"), hasher);
    frozen.first = frozen.columns.withValues(1L, 2L);
    frozen.second = frozen.columns.withValues(3L, 4L);
    frozen.tree =
        new Freezer()
            .freezeTree(
                List.of(Map.of("a", Arrays.asList("x", null)), Map.of("a", List.of()), Map.of()));
    return frozen;
  }

  /** Returns the contents and the hasher, and says what is frozen and which key sets are shared. */
  public String describe() {
    List<FrozenKeySet<?>> keys = new ArrayList<>(List.of(columns, first.keys(), second.keys()));
    List<?> maps = (List<?>) tree;
    maps.forEach(map -> keys.add(FrozenDict.from((Map<?, ?>) map).keys()));
    return "%s %s %s %s %s %s shared: %s %s %s"
        .formatted(
            columns,
            columns.hasher(),
            first,
            second,
            tree.getClass().getSimpleName(),
            tree,
            keys.get(0) == keys.get(1),
            keys.get(1) == keys.get(2),
            keys.get(3) == keys.get(4));
  }
}
