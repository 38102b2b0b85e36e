package dev.densemap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DemoTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(Object file) {
    return Demo.run(
        "" + file, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,false",
    "UTF-8,true",
    "UTF-16LE,false",
    "UTF-16LE,true",
    "UTF-16BE,false",
    "UTF-16BE,true",
    "UTF-32LE,true",
    "UTF-32BE,true",
    "ISO-8859-1,false"
  })
  void everyEncodingGivesTheSameWords(Charset charset, boolean mark) throws IOException {
    String text = (mark ? "\uFEFF" : "") + "Café, naïve\r\nCAFÉ 42 Straße";
    Path file = Files.write(folder.resolve("text"), text.getBytes(charset));
    assertEquals(List.of("café", "naïve", "café", "straße"), Words.ofFile(file));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 0xFF})
  void oneStrayByteChangesNoWord(int stray) throws IOException {
    byte[] bytes = "café ? naïve".getBytes(UTF_8);
    bytes[6] = (byte) stray;
    Path file = Files.write(folder.resolve("text"), bytes);
    assertEquals(List.of("café", "naïve"), Words.ofFile(file));
  }

  @Test
  void aMissingFileGetsOneLine() {
    Path file = folder.resolve("absent.txt");
    assertEquals(2, run(file));
    assertEquals("Cannot read " + file + ": no such file", err.toString(UTF_8).strip());
    assertEquals(0, out.size());
  }

  @Test
  void itCountsAFile() throws IOException {
    assertEquals(0, run(Files.writeString(folder.resolve("text"), "if to be, or not to be")));
    String printed = out.toString(UTF_8);
    assertTrue(printed.startsWith("7 words, 5 distinct") && printed.contains("2  to"), printed);
  }

  @Test
  void theJdkSuppliesWords() throws IOException {
    assertTrue(Words.ofJdkClassNames().containsAll(List.of("linked", "hash", "map", "uri")));
  }
}
