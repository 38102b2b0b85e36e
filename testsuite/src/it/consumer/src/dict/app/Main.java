package app;

import dev.densemap.dict.Counter;
import dev.densemap.dict.Dict;
import dev.densemap.dict.KeySet;
import dev.densemap.primitive.IntIntMap;

final class Main {
  private Main() {}

  public static void main(String[] args) {
    IntIntMap ints = new IntIntMap();
    ints.addTo(1, 2);
    System.out.printf(
        "%s %s %s %s %s%n",
        args[0], Dict.of("pear", 3), Counter.of("fig", "fig"), KeySet.of(7).asSet(), ints);
  }
}
