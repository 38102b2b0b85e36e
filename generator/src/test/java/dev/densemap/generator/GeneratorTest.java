package dev.densemap.generator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run does to the files of its two folders. */
class GeneratorTest {
  @TempDir Path templates;
  @TempDir Path output;

  private void generate(String template) throws IOException {
    Files.writeString(
        Files.createDirectories(templates.resolve("a/b")).resolve("T.java"), template);
    Generator.main(new String[] {templates.toString(), output.toString()});
  }

  @Test
  void onlySourcesThatChangeAreWritten() throws IOException {
    generate("// #expand keys as $Key$Set\nint size;");
    Path ints = output.resolve("a/b/IntSet.java");
    FileTime longAgo = FileTime.fromMillis(0);
    Files.setLastModifiedTime(ints, longAgo);
    generate("// #expand keys as $Key$Set\n$key$ size;");
    assertEquals(longAgo, Files.getLastModifiedTime(ints));
    assertTrue(Files.readString(output.resolve("a/b/LongSet.java")).endsWith("long size;\n"));
  }

  @Test
  void sourcesOfAnEarlierRunGoAndOtherFilesStay() throws IOException {
    generate("// #expand keys as $Key$Set");
    Path notes = Files.writeString(output.resolve("a/b/notes.txt"), "");
    generate("// #expand keys as $Key$Bag");
    assertFalse(Files.exists(output.resolve("a/b/IntSet.java")));
    assertTrue(Files.exists(output.resolve("a/b/IntBag.java")) && Files.exists(notes));
  }

  @Test
  void twoTemplatesMayNotMakeOneClass() throws IOException {
    generate("// #expand keys as $Key$Set");
    Files.copy(templates.resolve("a/b/T.java"), templates.resolve("a/b/U.java"));
    var clash =
        assertThrows(IllegalArgumentException.class, () -> generate("// #expand keys as $Key$Set"));
    assertTrue(clash.getMessage().contains("IntSet"), clash.getMessage());
  }

  @Test
  void wrongArgumentsGetTheUsage() {
    var failure = assertThrows(IllegalArgumentException.class, () -> Generator.main(new String[1]));
    assertTrue(failure.getMessage().startsWith("usage"));
  }
}
