package dev.densemap.generator;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Java that the formatter accepts, and that stands for several classes.
 *
 * <p>Its first line is {@code // #expand GROUP as NAME}. Lines between {@code // #if WORD}, {@code
 * // #elif WORD}, {@code // #else} and {@code // #end} are kept or dropped. {@link Variant} has the
 * groups, the words and the placeholders.
 */
record Template(String fileName, List<String> lines) {
  private static final Pattern HEADER = Pattern.compile("// #expand (\\w+) as (\\S+)");
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*// #(\\w+)(.*)");

  /** Where one {@code #if} stands: before, in or after the branch that is kept. */
  private enum Branch {
    SEEKING,
    KEEPING,
    DONE
  }

  /** An {@code #if} whose {@code #end} is still to come. */
  private record Block(Branch branch, boolean inElse) {}

  /**
   * Returns the source of each variant, by the name of its class.
   *
   * @throws IllegalArgumentException if the template is malformed; the message names the line
   */
  Map<String, String> expand() {
    Map<String, String> sources = new LinkedHashMap<>();
    int at = 0;
    try {
      Matcher header = HEADER.matcher(lines.isEmpty() ? "" : lines.get(0));
      require(header.matches(), "a template must start with // #expand GROUP as NAME");
      for (Variant variant : Variant.group(header.group(1))) {
        at = 0;
        String name = variant.fill(header.group(2));
        require(!sources.containsKey(name), "two variants are both named " + name);
        StringBuilder source = new StringBuilder("// Generated from " + fileName + ".\n");
        Deque<Block> open = new ArrayDeque<>();
        while (at + 1 < lines.size()) {
          String line = lines.get(++at);
          Matcher directive = DIRECTIVE.matcher(line);
          if (directive.matches()) {
            follow(directive.group(1), directive.group(2).strip(), variant, open);
          } else if (open.stream().allMatch(block -> block.branch() == Branch.KEEPING)) {
            source.append(variant.fill(line)).append('\n');
          }
        }
        require(open.isEmpty(), "an #if has no #end");
        sources.put(name, source.toString());
      }
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(fileName + ":" + (at + 1) + ": " + e.getMessage(), e);
    }
    return sources;
  }

  private static void follow(String directive, String word, Variant variant, Deque<Block> open) {
    require(
        word.isEmpty() || !directive.matches("else|end"),
        "#" + directive + " takes no word, but has " + word);
    switch (directive) {
      case "if" -> open.push(new Block(next(Branch.SEEKING, variant.is(word)), false));
      case "elif" -> open.push(new Block(next(close(directive, open), variant.is(word)), false));
      case "else" -> open.push(new Block(next(close(directive, open), true), true));
      case "end" -> close(directive, open);
      default -> throw new IllegalArgumentException("unknown directive #" + directive);
    }
  }

  private static Branch close(String directive, Deque<Block> open) {
    require(!open.isEmpty(), "#" + directive + " has no #if");
    Block block = open.pop();
    require(!block.inElse() || directive.equals("end"), "#" + directive + " follows #else");
    return block.branch();
  }

  private static Branch next(Branch before, boolean holds) {
    if (before != Branch.SEEKING) {
      return Branch.DONE;
    }
    return holds ? Branch.KEEPING : Branch.SEEKING;
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new IllegalArgumentException(complaint);
    }
  }
}
