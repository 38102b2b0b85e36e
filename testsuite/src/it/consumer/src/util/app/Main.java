package app;

import dev.densemap.Hasher;
import dev.densemap.Mapping;
import dev.densemap.Options;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;

final class Main {
  private Main() {}

  public static void main(String[] args) {
    DenseHashMap<String, Integer> counts =
        new DenseHashMap<>(Options.defaults().hasher(Hasher.ignoreCase()));
    for (String word : new String[] {"pear", "fig", "PEAR"}) {
      counts.merge(word, 1, Integer::sum);
    }
    var words = new DenseHashSet<>(Mapping.of(counts).asMap().keySet());
    System.out.println(args[0] + " " + counts + " " + words);
  }
}
