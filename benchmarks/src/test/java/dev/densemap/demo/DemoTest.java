package dev.densemap.demo;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DemoTest {
  @TempDir Path folder;

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private int run(String... args) throws Exception {
    return Demo.run(
        List.of(args), true, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
  }

  private String text(String content, String charset) throws IOException {
    return "--text=" + Files.write(folder.resolve("text"), content.getBytes(charset));
  }

  private void assertRefused(String reason, String... args) throws Exception {
    err.reset();
    assertEquals(2, run(args));
    String printed = err.toString(UTF_8).strip();
    assertTrue(printed.contains(reason) && printed.lines().count() == 1, printed);
    assertEquals(0, out.size());
  }

  @Test
  void badInputGetsOneLine() throws Exception {
    assertRefused("absent.txt: no such file", "--text=" + folder.resolve("absent.txt"));
    assertRefused("it is not a file", "--text=" + folder);
    assertRefused("klingon is not an encoding", text("a", "UTF-8"), "--encoding=klingon");
    assertRefused("a b is not an encoding", text("a", "UTF-8"), "--encoding=a b");
    assertRefused("Usage", "--txet=a");
  }

  @Test
  void itCountsAFileInANamedEncoding() throws Exception {
    assertEquals(0, run(text("быть или не быть", "KOI8-R"), "--encoding=KOI8-R"));
    String printed = out.toString(UTF_8);
    assertTrue(printed.startsWith("4 words, 3 distinct") && printed.contains("2  быть"), printed);
    assertTrue(printed.contains("times the speed"), printed);
  }

  @Test
  void itOwnsUpToAGuessEvenIfThatFindsNoWords() throws Exception {
    assertEquals(0, run(text("£5", "ISO-8859-1"), "--encoding="));
    assertEquals(
        List.of(
            "The encoding is a guess: windows-1252. -Dencoding=NAME overrides it.",
            "There are no words in " + folder.resolve("text") + "."),
        out.toString(UTF_8).lines().toList());
  }
}
