package dev.densemap.guarantees;

import static dev.densemap.suite.Support.deserialize;
import static dev.densemap.suite.Support.fails;
import static dev.densemap.suite.Support.reserialize;
import static dev.densemap.suite.Support.serialize;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.suite.Subject;
import dev.densemap.suite.Subject.Handle;
import dev.densemap.util.DenseHashMap;
import dev.densemap.util.DenseHashSet;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotActiveException;
import java.io.ObjectInputStream;
import java.io.ObjectInputValidation;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Streams that are long, deep, reused, or older than the classes that read them. */
class StoredLimitsTest {
  private static final class OldMap extends LinkedHashMap<String, Integer> {
    private static final long serialVersionUID = 1;
  }

  private static final class NewMap extends DenseHashMap<String, Integer> {
    private static final long serialVersionUID = 1;
  }

  private static final class OldSet extends LinkedHashSet<String> {
    private static final long serialVersionUID = 1;
  }

  private static final class NewSet extends DenseHashSet<String> {
    private static final long serialVersionUID = 1;
  }

  private static byte[] renamed(byte[] stream, String from, String to) {
    return new String(stream, ISO_8859_1).replace(from, to).getBytes(ISO_8859_1);
  }

  @Test
  void aSubclassThatWasStoredWithTheJdksSuperclassIsRefused() throws IOException {
    OldMap map = new OldMap();
    map.put("a", 1);
    OldSet set = new OldSet();
    set.add("a");
    for (Class<?> now : List.of(NewMap.class, NewSet.class)) {
      byte[] stream = renamed(serialize(now == NewMap.class ? map : set), "$Old", "$New");
      fails(
          ObjectStreamException.class,
          () -> deserialize(stream),
          now.getName(),
          "another superclass",
          "copy the entries");
    }
  }

  /** Counts validations, each of which lengthens the list that the next one is sorted into. */
  private static final class Counting extends ObjectInputStream {
    int validations;

    Counting(byte[] stream) throws IOException {
      super(new ByteArrayInputStream(stream));
    }

    @Override
    public void registerValidation(ObjectInputValidation check, int priority)
        throws NotActiveException, InvalidObjectException {
      validations++;
      super.registerValidation(check, priority);
    }
  }

  @Test
  void aStreamGetsOneValidationForEachClassOfContainer() throws Exception {
    List<Object> containers = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      Subject.ordered().forEach(subject -> containers.add(subject.filled(2).storage()));
    }
    Counting in = new Counting(serialize(containers));
    assertEquals(containers, in.readObject());
    assertTrue(in.validations <= Subject.ordered().count(), in.validations + " validations");
  }

  /** It reaches its set before it has its name. */
  private static final class Member implements Serializable {
    private static final long serialVersionUID = 1;
    private final DenseHashSet<Member> club = new DenseHashSet<>();
    private final String name;

    Member(String name) {
      this.name = name;
      club.add(this);
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Member that && Objects.equals(name, that.name);
    }

    @Override
    public int hashCode() {
      return Objects.hashCode(name);
    }
  }

  private record Known() implements Serializable {}

  @Test
  void cyclesAreMendedInEachMessageOfAStreamThatIsResetAndHasFailures() throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      for (int message = 0; message < 8; message++) {
        out.writeObject(new Object[] {new Member("lost"), new Known()});
        if (message % 2 == 0) {
          out.reset();
        }
        out.writeObject(new Member("first"));
        out.writeObject(new Member("second"));
      }
    }
    ObjectInputStream in = new Counting(renamed(bytes.toByteArray(), "$Known", "$Alien"));
    for (int message = 0; message < 8; message++) {
      fails(ClassNotFoundException.class, in::readObject);
      for (String name : List.of("first", "second")) {
        assertTrue(((Member) in.readObject()).club.contains(new Member(name)));
      }
    }
  }

  /** The end of a chain, which notes how deep the stack is there. */
  private static final class End implements Serializable {
    private static final long serialVersionUID = 1;
    private static long written;
    private static long read;

    private static long frames() {
      return StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES)
          .walk(frames -> frames.filter(f -> !f.getClassName().contains("reflect")).count());
    }

    private void writeObject(ObjectOutputStream out) {
      written = frames();
    }

    private void readObject(ObjectInputStream in) {
      read = frames();
    }
  }

  private static final class Link implements Serializable {
    private static final long serialVersionUID = 1;

    @SuppressWarnings({"serial", "UnusedVariable"})
    private final Object next;

    Link(Object next) {
      this.next = next;
    }
  }

  /** Returns the frames that each link takes, in writing and in reading. */
  private static long[] framesOfALink(UnaryOperator<Object> holder) throws Exception {
    Object one = new Link(holder.apply(new End()));
    reserialize(one);
    long[] shorter = {End.written, End.read};
    reserialize(new Link(holder.apply(one)));
    return new long[] {End.written - shorter[0], End.read - shorter[1]};
  }

  private static void assertAsShallowAsHashSet(UnaryOperator<Object> holder) throws Exception {
    long[] jdk = framesOfALink(next -> new HashSet<>(Set.of(next)));
    long[] ours = framesOfALink(holder);
    assertTrue(ours[0] <= jdk[0] + 1, ours[0] + " frames to write, against " + jdk[0]);
    assertTrue(ours[1] <= jdk[1] * 1.1, ours[1] + " frames to read, against " + jdk[1]);
  }

  @ParameterizedTest
  @MethodSource(Subject.ORDERED)
  void aChainThroughKeysTakesLittleMoreStackThanThroughHashSets(Subject subject) throws Exception {
    assertAsShallowAsHashSet(
        next -> {
          Handle handle = subject.create();
          handle.addKey(next, 1);
          return handle.storage();
        });
  }

  @ParameterizedTest
  @EnumSource(
      names = {"DENSE_HASH_MAP", "DICT", "DEFAULT_DICT", "INT_OBJECT_MAP", "LONG_OBJECT_MAP"})
  void aChainThroughValuesTakesLittleMoreStackThanThroughHashSets(Subject subject)
      throws Exception {
    assertAsShallowAsHashSet(
        next -> {
          Handle handle = subject.create();
          handle.map().put(subject.key(1), next);
          return handle.storage();
        });
  }
}
