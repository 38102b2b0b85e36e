package dev.densemap.neighbours;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A user's program, to be shrunk or run as a bundle. */
public final class RoundTrip {
  private RoundTrip() {}

  /** Reads the containers in a file, adds to each, and writes them back. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Path file = Path.of(arguments[0]);
    write(read(file).fill(20, 30), file);
  }

  /** Deserializes the file. */
  public static Everything read(Path file) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(file))) {
      return (Everything) in.readObject();
    }
  }

  /** Serializes to the file. */
  public static void write(Everything everything, Path file) throws IOException {
    try (ObjectOutputStream out = new ObjectOutputStream(Files.newOutputStream(file))) {
      out.writeObject(everything);
    }
  }
}
