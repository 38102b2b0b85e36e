package dev.densemap.guarantees;

import static dev.densemap.suite.Golden.OPTIONS;
import static dev.densemap.suite.Golden.sample;
import static dev.densemap.suite.Support.deserialize;
import static dev.densemap.suite.Support.fails;
import static dev.densemap.suite.Support.reserialize;
import static dev.densemap.suite.Support.serialize;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.dict.DefaultDict;
import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.suite.Support;
import java.io.IOException;
import java.io.InputStream;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** "Stored data" in docs/guarantees.md. {@link StoredGraphTest} has the cycles and filters. */
class StoredDataTest {

  /**
   * Where the size lies from the version byte: after the options, a null hasher and a block header.
   */
  private static final int SIZE_OFFSET = 20;

  /** The golden streams are what released versions wrote. They must never be written anew. */
  @ParameterizedTest
  @EnumSource
  void theGoldenStreamOpensWhole(Subject subject) throws Exception {
    String name = "/golden/v1-" + subject.name().toLowerCase(Locale.ROOT) + ".ser";
    try (InputStream in = StoredDataTest.class.getResourceAsStream(name)) {
      byte[] golden = in.readAllBytes();
      Handle read = subject.wrap(deserialize(golden)).check();
      assertEquals(sample(subject).storage(), read.storage());
      assertEquals(OPTIONS, Internals.options(read.storage()));
      assertTrue(!subject.isOrdered() || sample(subject).contents().equals(read.contents()));
      assertTrue(!subject.isOrdered() || Arrays.equals(golden, serialize(read.storage())));
    }
  }

  @ParameterizedTest
  @EnumSource
  void theStreamShowsNothingOfTheLayout(Subject subject) throws IOException {
    Handle worn = subject.filled(1000);
    worn.set().removeIf(key -> !key.equals(subject.key(7)));
    assertArrayEquals(serialize(subject.create().fill(7, 8).storage()), serialize(worn.storage()));
  }

  @Test
  @Tag("slow")
  void badStreamsAreRefusedInASmallHeap() throws Exception {
    assertEquals("refused", Support.runJava("64m", BadStreams.class).strip());
  }

  @Test
  void badStreamsAreRefusedWithTheirCause() throws Exception {
    assertTrue(BadStreams.tryAll() > 1000);
  }

  static final class BadStreams {
    private BadStreams() {}

    public static void main(String[] args) throws IOException {
      System.out.println(tryAll() > 0 ? "refused" : "");
    }

    static int tryAll() throws IOException {
      int truncations = 0;
      for (Subject subject : Subject.values()) {
        byte[] good = serialize(sample(subject).storage());
        for (int length = 0; length < good.length; length++, truncations++) {
          byte[] cut = Arrays.copyOf(good, length);
          fails(IOException.class, () -> deserialize(cut));
        }
        int at = new String(good, ISO_8859_1).indexOf("\1?@\0\0");
        fails(IOException.class, () -> deserialize(Arrays.copyOf(good, at + 3)), "truncated");
        fails(
            IOException.class,
            () -> deserialize(Arrays.copyOf(good, at + SIZE_OFFSET + 4)),
            "truncated");
        refused(good, b -> b.put(at, (byte) 3), "version 3");
        if (subject != Subject.DENSE_HASH_MAP) {
          refused(good, b -> b.put(at, (byte) 2), "version 2");
        }
        refused(good, b -> b.putFloat(at + 1, Float.NaN), "impossible option", "NaN");
        refused(good, b -> b.putFloat(at + 1, 1e-7f), "impossible option", "1.0E-7");
        refused(good, b -> b.putFloat(at + 1, 2f), "impossible option", "2.0");
        refused(good, b -> b.putShort(at + 5, (short) 999), "impossible option", "999");
        for (int size : new int[] {2_000_000_000, 400_000_000, 5, 3, 0, -1}) {
          refused(good, b -> b.putInt(at + SIZE_OFFSET, size), "" + size);
        }
      }
      return truncations;
    }

    private static void refused(byte[] good, Consumer<ByteBuffer> damage, String... words) {
      byte[] bad = good.clone();
      damage.accept(ByteBuffer.wrap(bad));
      fails(IOException.class, () -> deserialize(bad), words);
    }
  }

  @Test
  void aRepeatedOrUnusableKeyIsReported() throws IOException {
    String stream =
        new String(
            serialize(
                Support.under(
                        Hasher.bytes(),
                        Subject.DICT,
                        "k1".getBytes(ISO_8859_1),
                        "k2".getBytes(ISO_8859_1))
                    .storage()),
            ISO_8859_1);
    Handle numbers = Subject.INT_SET.create();
    List.of(0x6B316B31, 0x6B326B32).forEach(numbers.set()::add);
    String repeating = new String(serialize(numbers.storage()), ISO_8859_1).replace("k2", "k1");
    fails(IOException.class, () -> deserialize(repeating.getBytes(ISO_8859_1)), "repeats a key");
    String wrongType =
        stream.replace(
            "\0\u001adev.densemap.Hashers$Bytes", "\0\u001fdev.densemap.Hashers$IgnoreCase");
    fails(
        IOException.class,
        () -> deserialize(wrongType.getBytes(ISO_8859_1)),
        "entry 0",
        "ClassCastException");
  }

  @Test
  @Tag("slow")
  void hashesAreRecomputedInAnotherJvm(@TempDir Path folder) throws Exception {
    List<Object> tables = new ArrayList<>();
    for (Subject subject : Subject.ordered().toList()) {
      tables.add(
          Support.under(Hasher.natural(), subject, (Object[]) Character.UnicodeScript.values())
              .storage());
      tables.add(
          Support.under(Hasher.identity(), subject, (Object[]) Character.UnicodeScript.values())
              .storage());
    }
    Path file = Files.write(folder.resolve("tables.ser"), serialize(tables));
    assertEquals("" + tables.size(), Support.runJava("64m", Reader.class, file.toString()).strip());
  }

  static final class Reader {
    private Reader() {}

    public static void main(String[] args) throws Exception {
      List<?> tables = (List<?>) deserialize(Files.readAllBytes(Path.of(args[0])));
      tables.forEach(Internals::check);
      System.out.println(tables.size());
    }
  }

  @ParameterizedTest
  @EnumSource(
      names = {"DENSE_HASH_MAP", "DICT", "DEFAULT_DICT", "INT_OBJECT_MAP", "LONG_OBJECT_MAP"})
  void valuesMayReferToTheirMap(Subject subject) throws Exception {
    Handle handle = subject.filled(20);
    handle.map().put(subject.key(3), new Object[] {handle.storage()});
    Handle read = subject.wrap(reserialize(handle.storage())).check();
    assertSame(read.storage(), ((Object[]) read.map().get(subject.key(3)))[0]);
    assertEquals(20, read.size());
  }

  @ParameterizedTest
  @MethodSource(Subject.MAPS)
  void aTinyLoadFactorIsRaisedOnTheWayOut(Subject subject) throws Exception {
    Handle handle = subject.create(Options.defaults().maxLoadFactor(0.001f)).fill(0, 3);
    assertEquals(0.05f, reserialize(handle.storage()).maxLoadFactor());
  }

  @Test
  void aFactoryIsStoredOrIsNamed() throws Exception {
    DefaultDict<String, List<TimeUnit>> dict = new DefaultDict<>(ArrayList::new);
    assertEquals(List.of(), reserialize(dict).at("new"));
    Supplier<String> plain = () -> "";
    fails(
        NotSerializableException.class,
        () -> serialize(new DefaultDict<>(plain)),
        "factory cannot be serialized");
  }

  @Test
  void changingATableWhileItIsWrittenFailsFast() {
    Map<Object, Object> map = Subject.DENSE_HASH_MAP.filled(3).map();
    map.put(1L, new Meddler(map));
    fails(ConcurrentModificationException.class, () -> serialize(map));
  }

  private static final class Meddler implements Serializable {
    private static final long serialVersionUID = 1;
    private final transient Map<Object, Object> map;

    Meddler(Map<Object, Object> map) {
      this.map = map;
    }

    private void writeObject(ObjectOutputStream out) {
      map.remove(2L);
    }
  }
}
