package dev.densemap.containers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashOptions;
import dev.densemap.util.DenseHashSet;
import org.junit.jupiter.api.Test;

class DenseHashOptionsTest {
  private static final Options<String> TUNED =
      Options.defaults().hasher(Hasher.ignoreCase()).seed(7).inlineItems(3);

  @Test
  void theOptionsAreThoseGivenWithoutTheExpectedSize() {
    assertEquals(TUNED, DenseHashOptions.of(new DenseHashMap<>(TUNED.expectedSize(40))));
    assertEquals(TUNED, DenseHashOptions.of(new DenseHashSet<>(TUNED)));
    assertEquals(Options.defaults(), DenseHashOptions.of(new DenseHashMap<>(40)));
  }

  @Test
  void aMapCanHaveBothAHasherAndAccessOrder() {
    DenseHashMap<String, Integer> map = new DenseHashMap<>(TUNED, true);
    map.put("a", 1);
    map.put("b", 2);
    assertEquals(1, map.get("A"));
    assertEquals("{b=2, a=1}", map.toString());
    assertTrue(DenseHashOptions.isAccessOrdered(map));
    assertFalse(DenseHashOptions.isAccessOrdered(new DenseHashMap<>(TUNED, false)));
  }
}
