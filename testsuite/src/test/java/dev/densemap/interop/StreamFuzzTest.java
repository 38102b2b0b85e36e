package dev.densemap.interop;

import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.Storage;
import dev.densemap.core.Internals;
import dev.densemap.suite.Support;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The fuzz target of the "fuzz" profile, and a replay of the inputs kept from it. */
public class StreamFuzzTest {
  /** Keeps the JDK's own reader from allocating an array of whatever length a stream claims. */
  private static final ObjectInputFilter FILTER =
      ObjectInputFilter.Config.createFilter(
          "maxarray=1000;maxdepth=10;dev.densemap.**;java.lang.*;!*");

  /** Any input must give a sound container or a checked exception. */
  public static void fuzzerTestOneInput(byte[] stream) {
    try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(stream))) {
      in.setObjectInputFilter(FILTER);
      if (readOrNull(in) instanceof Storage container) {
        Internals.check(container);
      }
    } catch (IOException | ClassNotFoundException refused) {
      // That is the right answer to a bad stream.
    }
  }

  /** The JDK throws unchecked exceptions of its own on some bad class descriptors. */
  private static Object readOrNull(ObjectInputStream in)
      throws IOException, ClassNotFoundException {
    try {
      return in.readObject();
    } catch (RuntimeException e) {
      boolean ours =
          Arrays.stream(e.getStackTrace())
              .anyMatch(
                  frame -> frame.getClassName().matches("dev\\.densemap\\.(?!suite|interop).*"));
      if (ours || e.getStackTrace().length == 0) {
        throw e;
      }
      return null;
    }
  }

  @Test
  void keptInputsAreHandled() throws Exception {
    try (Stream<Path> files = Files.list(Support.resource("/fuzz"))) {
      List<Path> inputs = files.toList();
      for (Path input : inputs) {
        fuzzerTestOneInput(Files.readAllBytes(input));
      }
      assertTrue(inputs.size() > 0);
    }
  }
}
