package dev.densemap.guarantees;

import static dev.densemap.suite.Support.deserialize;
import static dev.densemap.suite.Support.fails;
import static dev.densemap.suite.Support.reserialize;
import static dev.densemap.suite.Support.serialize;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.dict.Dict;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import dev.densemap.dict.FrozenKeySet;
import dev.densemap.suite.Support;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.InvalidObjectException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

/** "Stored data" in docs/guarantees.md, for the frozen containers. */
class StoredFrozenTest {
  private static final FrozenKeySet<String> COLUMNS =
      FrozenKeySet.from(Arrays.asList("id", null), Hasher.ignoreCase());

  /** One of each frozen class, all with one key set. */
  static List<Object> sample() {
    return new ArrayList<>(
        List.of(
            COLUMNS,
            COLUMNS.withValues("a", null),
            COLUMNS.withValues("b", new Freezer().freezeTree(Arrays.asList("c", null))).asMap()));
  }

  private static byte[] golden() throws Exception {
    return Files.readAllBytes(Support.resource("/golden/v1-frozen.ser"));
  }

  @Test
  void theGoldenStreamIsWrittenAndReadWithItsSharing() throws Exception {
    assertArrayEquals(golden(), serialize(sample()));
    List<?> read = (List<?>) deserialize(golden());
    assertEquals(sample(), read);
    assertSame(read.get(0), ((FrozenDict<?, ?>) read.get(1)).keys());
    assertSame(read.get(0), FrozenDict.from((Map<?, ?>) read.get(2)).keys());
    assertEquals("b", ((Map<?, ?>) read.get(2)).get("ID"));
  }

  /** It goes by its name, or with none by identity, and may refer to anything. */
  private static final class Key implements Serializable {
    private static final long serialVersionUID = 1;

    /** Fields are read in the order of their names, so this is read while the name is null. */
    Object link;

    String name;

    Key(String name) {
      this.name = name;
    }

    @Override
    public boolean equals(Object other) {
      return other == this || (other instanceof Key key && name != null && name.equals(key.name));
    }

    @Override
    public int hashCode() {
      return name == null ? System.identityHashCode(this) : name.hashCode();
    }
  }

  @Test
  void keysAreHashedAfreshAndLongRowsAreReadWhole() throws Exception {
    Dict<Key, Integer> dict = new Dict<>();
    while (dict.size() < 300) {
      dict.set(new Key(null), dict.size());
    }
    FrozenDict<Key, Integer> read = reserialize(dict.freeze());
    for (int index = 0; index < 300; index++) {
      assertEquals(index, read.at(read.keys().keyAt(index)));
    }
  }

  @Test
  void aCycleThroughAKeyOrAValueIsReadFromAnyOfItsObjects() throws Exception {
    Key key = new Key("a");
    Key value = new Key("v");
    FrozenKeySet<Key> keys = FrozenKeySet.of(key, new Key("b"));
    FrozenDict<Key, Object> row = keys.withValues(value, 2);
    Object list = new Freezer().freezeTree(List.of(value));
    key.link = row;
    value.link = new ArrayList<>(List.of(new HashSet<>(Set.of(row)), new HashSet<>(Set.of(list))));
    for (Object start : List.of(key, value, keys, row, list)) {
      List<?> read = reserialize(new ArrayList<>(List.of(start, row, list)));
      FrozenDict<?, ?> dict = (FrozenDict<?, ?>) read.get(1);
      assertEquals(List.of(row, list), read.subList(1, 3));
      assertSame(dict, ((Key) dict.keys().keyAt(0)).link);
      assertEquals(2, dict.get(new Key("b")));
    }
  }

  @Test
  void keysThatHaveBecomeEqualAreRefusedAndNotMerged() {
    Key changed = new Key("b");
    FrozenDict<Key, Integer> row = FrozenKeySet.of(new Key("a"), changed).withValues(1, 2);
    changed.name = "a";
    fails(InvalidObjectException.class, () -> reserialize(row), "twice");
  }

  private static Object readReplacing(Object root, UnaryOperator<Object> replace) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var out =
        new ObjectOutputStream(bytes) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) {
            return replace.apply(object);
          }
        }) {
      out.writeObject(root);
    }
    return deserialize(bytes.toByteArray());
  }

  @Test
  void aRowMustHaveAKeySetOfItsOwnSize() {
    Object row = COLUMNS.withValues(1, 2);
    for (Object keys : Arrays.asList(FrozenKeySet.of(1), FrozenKeySet.of(1, 2, 3), "text", null)) {
      fails(
          InvalidObjectException.class,
          () -> readReplacing(row, part -> part == COLUMNS ? keys : part),
          keys instanceof FrozenKeySet ? "2 values for" : "lacks the keys");
    }
    Key key = new Key("a");
    key.link = row;
    Object unfinished = FrozenKeySet.of(key);
    fails(
        InvalidObjectException.class,
        () -> readReplacing(row, part -> part == COLUMNS ? unfinished : part),
        "2 values for 1 keys");
  }

  @Test
  void aFilterLimitsTheSize() throws Exception {
    byte[] bytes = serialize(new Freezer().freezeTree(Collections.nCopies(11, "x")));
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes));
    in.setObjectInputFilter(ObjectInputFilter.Config.createFilter("maxarray=10"));
    fails(InvalidClassException.class, in::readObject, "11");
  }

  @Test
  void aDamagedStreamFailsOrGivesASoundContainerAndAllocatesLittle() throws Exception {
    byte[] whole = serialize(sample().get(2));
    int[] refused = {0};
    for (int at = 0; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      fails(IOException.class, () -> deserialize(cut));
      for (int bits : new int[] {0x01, 0x02, 0x7F, 0x80}) {
        byte[] damaged = whole.clone();
        damaged[at] ^= (byte) bits;
        long bytes = Support.bytesAllocatedBy(() -> refused[0] += isRefused(damaged) ? 1 : 0);
        assertTrue(bytes < 10_000_000, bytes + " bytes for damage at " + at);
      }
    }
    assertTrue(refused[0] > whole.length, refused[0] + " were refused");
  }

  private static boolean isRefused(byte[] stream) {
    Object read;
    try {
      read = deserialize(stream);
    } catch (IOException | ClassNotFoundException | RuntimeException e) {
      return true; // The JDK's own reader throws unchecked exceptions at some damaged descriptors.
    }
    if (read instanceof Map<?, ?> map) {
      assertEquals(List.of(2, 2), List.of(map.size(), map.values().size()));
      map.forEach((key, value) -> assertTrue(Objects.equals(value, map.get(key))));
    }
    return false;
  }
}
