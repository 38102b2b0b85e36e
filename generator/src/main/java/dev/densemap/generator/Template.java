package dev.densemap.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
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
 *
 * <p>A file whose first line is {@code // #fragment} makes no class. It holds members that several
 * templates share, and {@code // #include NAME} stands for the body of its class. Its imports join
 * those of the template.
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

  boolean isFragment() {
    return !lines.isEmpty() && lines.get(0).equals("// #fragment");
  }

  /**
   * Returns the source of each variant, by the name of its class.
   *
   * @param fragments those that may be included, by the names of their files
   * @throws IllegalArgumentException if the template is malformed; the message names the line
   */
  Map<String, String> expand(Map<String, Template> fragments) {
    Map<String, String> sources = new LinkedHashMap<>();
    variants()
        .forEach(
            (name, variant) -> {
              List<String> source = new ArrayList<>();
              fill(1, lines.size(), variant, fragments, source);
              source.add(0, "// Generated from " + fileName + ".");
              sources.put(name, String.join("\n", source) + "\n");
            });
    return sources;
  }

  private Map<String, Variant> variants() {
    Map<String, Variant> variants = new LinkedHashMap<>();
    try {
      Matcher header = HEADER.matcher(lines.isEmpty() ? "" : lines.get(0));
      require(header.matches(), "a template must start with // #expand GROUP as NAME");
      for (Variant variant : Variant.group(header.group(1))) {
        String name = variant.fill(header.group(2));
        require(variants.put(name, variant) == null, "two variants are both named " + name);
      }
    } catch (IllegalArgumentException e) {
      throw located(0, e);
    }
    return variants;
  }

  /** Adds to a source what one variant makes of a range of the lines. */
  private void fill(
      int from, int to, Variant variant, Map<String, Template> fragments, List<String> source) {
    Deque<Block> open = new ArrayDeque<>();
    int at = from - 1;
    try {
      while (at + 1 < to) {
        String line = lines.get(++at);
        Matcher directive = DIRECTIVE.matcher(line);
        boolean kept = open.stream().allMatch(block -> block.branch() == Branch.KEEPING);
        if (!directive.matches()) {
          source.addAll(kept ? List.of(variant.fill(line)) : List.of());
        } else if (!directive.group(1).equals("include")) {
          follow(directive.group(1), directive.group(2).strip(), variant, open);
        } else if (kept) {
          include(directive.group(2).strip(), variant, fragments, source);
        }
      }
      require(open.isEmpty(), "an #if has no #end");
    } catch (IllegalArgumentException e) {
      throw located(at, e);
    }
  }

  private static void include(
      String name, Variant variant, Map<String, Template> fragments, List<String> source) {
    Template fragment = fragments.get(name + ".java");
    if (fragment == null) {
      throw new IllegalArgumentException(
          "there is no fragment " + name + " here, and a fragment can include none");
    }
    List<String> lines = fragment.lines;
    int start = 1;
    for (; start < lines.size() && !lines.get(start).endsWith("{"); start++) {
      if (lines.get(start).startsWith("import ")) {
        source.add(1, variant.fill(lines.get(start))); // After the package line.
      }
    }
    require(start < lines.lastIndexOf("}"), "the fragment " + name + " has no class");
    fragment.fill(start + 1, lines.lastIndexOf("}"), variant, Map.of(), source);
  }

  private IllegalArgumentException located(int at, IllegalArgumentException e) {
    return new IllegalArgumentException(fileName + ":" + (at + 1) + ": " + e.getMessage(), e);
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
