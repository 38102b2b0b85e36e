package dev.densemap.guarantees;

import static dev.densemap.suite.Support.deserialize;
import static dev.densemap.suite.Support.fails;
import static dev.densemap.suite.Support.reserialize;
import static dev.densemap.suite.Support.serialize;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Storage;
import dev.densemap.suite.Golden;
import dev.densemap.suite.Soundness;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.NotActiveException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Streams in which more is going on than one container of plain keys. */
class StoredGraphTest {
  /** Fields are set only when all have been read, so a peer meets this with a null name. */
  private static final class Node implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial")
    final Storage links;

    final String name;
    transient int linksWhenValidated;

    Node(String name, Storage links) {
      this.name = name;
      this.links = links;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Node that && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(name);
    }

    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.registerValidation(() -> linksWhenValidated = links.size(), 0);
      in.defaultReadObject();
    }
  }

  /** A key that cannot be hashed until it is whole. */
  private static final class Strict implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings("serial")
    Object holder;

    String name = "strict";

    @Override
    public boolean equals(Object other) {
      return other instanceof Strict that && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void everyLinkOfACycleIsThereAndFound(Subject subject) throws Exception {
    for (int count : new int[] {3, 25}) {
      List<Node> nodes =
          IntStream.range(0, count)
              .mapToObj(i -> new Node("n" + i, subject.create().storage()))
              .toList();
      for (Node node : nodes) {
        Handle links = subject.wrap(node.links);
        IntStream.range(0, count).forEach(i -> links.addKey(nodes.get(i), i));
      }
      List<Node> read = reserialize(nodes);
      for (Node node : read) {
        Handle links = subject.wrap(node.links).check();
        assertEquals(subject.wrap(nodes.get(0).links).contents(), links.contents());
        assertTrue(links.set().containsAll(read));
        assertEquals(count, node.linksWhenValidated);
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aKeyMayThrowUntilItIsWhole(Subject subject) throws Exception {
    Strict key = new Strict();
    Handle handle = subject.filled(2);
    handle.addKey(key, 7);
    key.holder = handle.fill(2, 4).storage();
    Strict read = reserialize(key);
    assertEquals(handle.contents(), subject.wrap(read.holder).check().contents());
  }

  @Test
  void aSetInACycleMayBeAKey() throws Exception {
    Strict key = new Strict();
    Set<Object> inner = new DenseHashSet<>(List.of(key));
    key.holder = new DenseHashSet<>(List.of(inner, Set.of()));
    Set<?> outer = (Set<?>) reserialize(key).holder;
    assertEquals(List.of(inner, Set.of()), List.copyOf(outer));
    assertTrue(outer.contains(inner) && outer.contains(Set.of()));
  }

  @Test
  void aKeyThatHoldsItsOwnSetComesBack() throws Exception {
    List<Object> key = new ArrayList<>();
    DenseHashSet<Object> set = new DenseHashSet<>(List.of(key, "other"));
    key.add(set);
    DenseHashSet<Object> read = reserialize(set);
    assertSame(read, ((List<?>) read.getFirst()).get(0));
    assertTrue(read.contains("other"));
  }

  private static Handle withEqualKeys(Subject subject) {
    List<Integer> changing = new ArrayList<>();
    Handle handle = subject.create();
    handle.addKey(List.of(1), 0);
    handle.addKey("between", 2);
    handle.addKey(changing, 3);
    changing.add(1);
    Soundness.exempt(handle.storage());
    return handle;
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void keysThatBecameEqualAreReadAsOne(Subject subject) throws Exception {
    Handle expected = subject.create();
    expected.addKey(List.of(1), 3);
    expected.addKey("between", 2);
    byte[] stream = serialize(withEqualKeys(subject).storage());
    assertEquals(expected.contents(), subject.wrap(deserialize(stream)).contents());

    ObjectInputStream withoutCallbacks =
        new ObjectInputStream(new ByteArrayInputStream(stream)) {
          @Override
          public void registerValidation(ObjectInputValidation check, int priority)
              throws NotActiveException {
            throw new NotActiveException();
          }
        };
    assertEquals(expected.contents(), subject.wrap(withoutCallbacks.readObject()).contents());
  }

  private static Storage read(byte[] stream, ObjectInputFilter filter) throws Exception {
    ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream));
    in.setObjectInputFilter(filter);
    return (Storage) in.readObject();
  }

  @ParameterizedTest
  @EnumSource
  void aFiltersArrayLimitBoundsTheSize(Subject subject) throws Exception {
    ObjectInputFilter limit =
        ObjectInputFilter.Config.createFilter(
            "maxarray=100;dev.densemap.**;java.lang.Long;java.lang.Number;java.lang.Enum;!*");
    byte[] large = serialize(subject.filled(101).storage());
    fails(InvalidClassException.class, () -> read(large, limit), "REJECTED", "101");
    assertEquals(100, read(serialize(subject.filled(100).storage()), limit).size());
    ObjectInputFilter noArrays =
        info ->
            info.arrayLength() < 0
                ? ObjectInputFilter.Status.ALLOWED
                : ObjectInputFilter.Status.REJECTED;
    assertEquals(101, read(large, noArrays).size());
  }

  /** Like those of version 1, this golden stream must never be written anew. */
  @Test
  void theGoldenStreamInAccessOrderOpensWhole() throws Exception {
    byte[] golden = Files.readAllBytes(Support.resource("/golden/v2-dense_hash_map.ser"));
    DenseHashMap<?, ?> read = (DenseHashMap<?, ?>) deserialize(golden);
    assertEquals(
        Golden.sample(Subject.DENSE_HASH_MAP).contents(),
        Subject.DENSE_HASH_MAP.wrap(read).contents());
    assertArrayEquals(golden, serialize(read));
    read.get(0L);
    assertEquals(List.of(-1L, 1L, 2L, 0L), List.copyOf(read.keySet()));
  }
}
