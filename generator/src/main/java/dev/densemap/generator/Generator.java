package dev.densemap.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Expands each {@link Template} in one folder into Java sources in another. */
public final class Generator {
  private Generator() {}

  /**
   * Takes the folder of templates and the folder to write. Any other Java source in the second is
   * deleted, as left over from an earlier run.
   */
  public static void main(String[] args) throws IOException {
    if (args.length != 2) {
      throw new IllegalArgumentException("usage: Generator TEMPLATE_FOLDER OUTPUT_FOLDER");
    }
    Path templates = Path.of(args[0]);
    Path output = Files.createDirectories(Path.of(args[1]));
    Set<Path> made = new HashSet<>();
    Map<Path, Template> all = new TreeMap<>();
    Map<String, Template> fragments = new HashMap<>();
    for (Path path : filesIn(templates)) {
      Template template = new Template(path.getFileName().toString(), Files.readAllLines(path));
      if (template.isFragment()) {
        fragments.put(template.fileName(), template);
      } else {
        all.put(path, template);
      }
    }
    for (Map.Entry<Path, Template> template : all.entrySet()) {
      Path path = template.getKey();
      for (Map.Entry<String, String> source : template.getValue().expand(fragments).entrySet()) {
        Path file =
            output.resolve(templates.relativize(path)).resolveSibling(source.getKey() + ".java");
        if (!made.add(file)) {
          throw new IllegalArgumentException(
              path + ": another template also makes " + source.getKey());
        }
        writeIfChanged(file, source.getValue());
      }
    }
    for (Path file : filesIn(output)) {
      if (!made.contains(file)) {
        Files.delete(file);
      }
    }
  }

  /** An untouched file lets the compiler skip its module. */
  private static void writeIfChanged(Path file, String source) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).equals(source)) {
      Files.createDirectories(file.resolveSibling(""));
      Files.writeString(file, source);
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.filter(path -> path.toString().endsWith(".java")).toList();
    }
  }
}
