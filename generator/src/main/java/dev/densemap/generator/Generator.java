package dev.densemap.generator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Expands each template in one folder into Java sources in another.
 *
 * <p>A template is Java that the formatter accepts. Its first line is {@code // #expand GROUP as
 * NAME}. Lines between {@code // #if WORD}, {@code // #elif WORD}, {@code // #else} and {@code //
 * #end} are kept or dropped. {@link Variant} has the groups, the words and the placeholders.
 */
public final class Generator {
  private static final Pattern HEADER = Pattern.compile("// #expand (\\w+) as (\\S+)");
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*// #(\\w+) ?(\\w*)");

  /** Where one {@code #if} stands: before, in or after the branch that is kept. */
  private enum Branch {
    SEEKING,
    KEEPING,
    DONE
  }

  private Generator() {}

  /** Takes the folder of templates and the folder to write. */
  public static void main(String[] args) throws IOException {
    Path templates = Path.of(args[0]);
    Path output = Files.createDirectories(Path.of(args[1]));
    Set<Path> outdated = new HashSet<>(filesIn(output));
    for (Path template : filesIn(templates)) {
      List<String> lines = Files.readAllLines(template);
      Matcher header = HEADER.matcher(lines.get(0));
      if (!header.matches()) {
        throw new IOException(template + " must start with // #expand GROUP as NAME");
      }
      for (Variant variant : Variant.group(header.group(1))) {
        String name = variant.fill(header.group(2)) + ".java";
        Path file = output.resolve(templates.relativize(template)).resolveSibling(name);
        writeIfChanged(file, expand(template, lines.subList(1, lines.size()), variant));
        outdated.remove(file);
      }
    }
    for (Path file : outdated) {
      Files.delete(file);
    }
  }

  private static String expand(Path template, List<String> lines, Variant variant)
      throws IOException {
    StringBuilder source = new StringBuilder("// Generated from " + template.getFileName() + ".\n");
    Deque<Branch> open = new ArrayDeque<>();
    for (String line : lines) {
      Matcher directive = DIRECTIVE.matcher(line);
      if (directive.matches()) {
        String word = directive.group(2);
        switch (directive.group(1)) {
          case "if" -> open.push(next(Branch.SEEKING, variant.is(word)));
          case "elif" -> open.push(next(open.pop(), variant.is(word)));
          case "else" -> open.push(next(open.pop(), true));
          case "end" -> open.pop();
          default -> throw new IOException(template + " has an unknown directive: " + line);
        }
      } else if (open.stream().allMatch(Branch.KEEPING::equals)) {
        source.append(variant.fill(line)).append('\n');
      }
    }
    if (!open.isEmpty()) {
      throw new IOException(template + " has an #if without an #end");
    }
    return source.toString();
  }

  private static Branch next(Branch before, boolean holds) {
    if (before != Branch.SEEKING) {
      return Branch.DONE;
    }
    return holds ? Branch.KEEPING : Branch.SEEKING;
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
