package dev.densemap.suite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.core.Internals;
import dev.densemap.suite.Subject.Handle;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.StringWriter;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.function.Executable;
import org.openjdk.jol.info.GraphLayout;

/** Small tools that many tests use. */
public final class Support {
  private Support() {}

  /** Hashers that keep a key's own equality and change only where it lands. */
  public enum Hashing implements Hasher<Object> {
    /** Well spread, but not the key's own hash code. */
    SCRAMBLED,
    /** One hash for all keys, which cannot be ordered. */
    COLLIDING,
    /** One hash for all keys, which can be ordered. */
    FLOODING;

    @Override
    public int hash(Object key) {
      return this == SCRAMBLED ? Integer.reverse(key.hashCode() * 0x2C1B3C6D) : 42;
    }

    @Override
    public boolean equal(Object a, Object b) {
      return a.equals(b);
    }

    @Override
    public Object orderKey(Object key) {
      return this == FLOODING ? key : null;
    }
  }

  /** Asserts that the call throws, with a message that has each of the words. */
  public static <T extends Throwable> T fails(Class<T> type, Executable call, String... words) {
    T failure = assertThrows(type, call);
    for (String word : words) {
      assertTrue(String.valueOf(failure.getMessage()).contains(word), failure + " lacks " + word);
    }
    return failure;
  }

  /** Returns one of the 65,536 strings of sixteen blocks, which all have one hash code. */
  public static String collidingString(int number) {
    String bits = Integer.toBinaryString(number | (1 << 16)).substring(1);
    return bits.replace("0", "Aa").replace("1", "BB");
  }

  public static Path resource(String name) throws URISyntaxException {
    return Path.of(Support.class.getResource(name).toURI());
  }

  public static byte[] serialize(Object object) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return bytes.toByteArray();
  }

  public static Object deserialize(byte[] bytes) throws IOException, ClassNotFoundException {
    return new ObjectInputStream(new ByteArrayInputStream(bytes)).readObject();
  }

  @SuppressWarnings("unchecked")
  public static <T> T reserialize(T object) throws IOException, ClassNotFoundException {
    return (T) deserialize(serialize(object));
  }

  public static long bytesAllocatedBy(Runnable work) {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long before = threads.getCurrentThreadAllocatedBytes();
    work.run();
    return threads.getCurrentThreadAllocatedBytes() - before;
  }

  /** Returns a container's heap, less its keys and values and what all of its class share. */
  public static long ownBytes(Handle handle) {
    Object empty = handle.subject().create().storage();
    List<Object> others = new ArrayList<>(List.of(empty, Internals.engineOf(empty)));
    others.addAll(handle.contents());
    long without = GraphLayout.parseInstance(others.toArray()).totalSize();
    others.add(handle.storage());
    return GraphLayout.parseInstance(others.toArray()).totalSize() - without;
  }

  /** Runs a class's main method in a JVM with this heap, and returns what it printed. */
  public static String runJava(String heap, Class<?> main, String... arguments) throws Exception {
    return runJava(List.of("-Xmx" + heap, "-XX:+UseSerialGC"), main, arguments);
  }

  /** Runs a class's main method in a JVM with these flags, and returns what it printed. */
  public static String runJava(List<String> flags, Class<?> main, String... arguments)
      throws Exception {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
    command.addAll(List.of(arguments));
    return run(command, "");
  }

  /** Runs a program that must succeed, and returns what it printed. */
  public static String run(List<String> command, String input) throws Exception {
    Path in = Files.writeString(Files.createTempFile("densemap", ".in"), input);
    Path out = Files.createTempFile("densemap", ".out");
    Process process =
        new ProcessBuilder(command)
            .redirectInput(in.toFile())
            .redirectOutput(out.toFile())
            .redirectErrorStream(true)
            .start();
    try {
      assertTrue(process.waitFor(5, TimeUnit.MINUTES), command + " hangs");
      String printed = Files.readString(out);
      assertEquals(0, process.exitValue(), printed);
      return printed;
    } finally {
      process.destroyForcibly();
      Files.delete(in);
      Files.delete(out);
    }
  }

  /** Compiles sources into a folder, and returns the compiler's complaints. */
  public static String compile(Path folder, List<Path> sources) throws IOException {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    StringWriter complaints = new StringWriter();
    List<String> options =
        List.of(
            "-proc:none", "-d", folder.toString(), "-cp", System.getProperty("java.class.path"));
    try (var files = compiler.getStandardFileManager(null, null, null)) {
      compiler
          .getTask(
              complaints, files, null, options, null, files.getJavaFileObjectsFromPaths(sources))
          .call();
    }
    return complaints.toString();
  }

  /** Returns a container of these keys, under this hasher. */
  @SuppressWarnings("unchecked")
  public static Handle under(Hasher<?> hasher, Subject subject, Object... keys) {
    Handle handle = subject.create(Options.defaults().hasher((Hasher<Object>) hasher));
    Arrays.stream(keys).forEach(key -> handle.addKey(key, 1));
    return handle;
  }
}
