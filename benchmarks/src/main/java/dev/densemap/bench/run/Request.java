package dev.densemap.bench.run;

import dev.densemap.bench.run.Section.Pace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** What the command line asks for. */
record Request(String mode, Map<String, String> options) {
  static final String USAGE =
      """
      Usage: MODE [OPTION VALUE]...
        quick                the three headline sections, in short
        full                 every section; rewrites the README's and the manual's figures
        trial                every cell once, to try the runner and the report
        report               rewrites the figures from the stored results
        --sections A,B       only these sections
        --cells A,B/C        only the cells that have the word A or B, and the word C
        --tables A,B         only these tables
        --forks N            this many forks
        --jdk HOME           run on this JDK
        --jdk25 HOME         the JDK of the sections named for it
        --flags A,B          more flags for each JVM""";

  private static final List<String> OPTIONS =
      List.of("--sections", "--cells", "--tables", "--forks", "--jdk", "--jdk25", "--flags");

  static Request parse(String... args) {
    if (args.length == 0 || !List.of("quick", "full", "trial", "report").contains(args[0])) {
      throw new IllegalArgumentException("The mode must be quick, full, trial or report.");
    }
    Map<String, String> options = new HashMap<>();
    for (int i = 1; i < args.length; i += 2) {
      if (!OPTIONS.contains(args[i]) || i + 1 == args.length) {
        throw new IllegalArgumentException(args[i] + " is not an option followed by a value.");
      }
      if (options.put(args[i], args[i + 1]) != null) {
        throw new IllegalArgumentException(args[i] + " is given twice.");
      }
      if (args[i].startsWith("--jdk") && !Machine.isJdk(Path.of(args[i + 1]))) {
        throw new IllegalArgumentException(
            args[i] + " is " + args[i + 1] + ", which has no bin/java.");
      }
    }
    if (args[0].equals("report") && !options.isEmpty()) {
      throw new IllegalArgumentException("report takes no options.");
    }
    return new Request(args[0], options);
  }

  String option(String name) {
    return options.getOrDefault(name, "");
  }

  List<String> list(String name) {
    return option(name).isEmpty() ? List.of() : List.of(option(name).split(",", -1));
  }

  /** Only whole sections, run as the plan has them, may stand in the manual. */
  boolean publishes() {
    return (mode.equals("full") || mode.equals("report"))
        && List.of("--sections", "--jdk25").containsAll(options.keySet());
  }

  /** A trial of everything tries the report too. */
  boolean isWholeTrial() {
    return mode.equals("trial") && List.of("--forks", "--jdk25").containsAll(options.keySet());
  }

  Optional<Path> jdkFor(Section section) throws IOException {
    boolean newer = section.name().endsWith("Jdk25");
    String named = option(newer ? "--jdk25" : "--jdk");
    if (!named.isEmpty()) {
      return Optional.of(Path.of(named));
    }
    return newer ? Machine.jdk25() : Optional.of(Machine.JDK);
  }

  List<Section> sections() {
    if (mode.equals("report")) {
      return List.of();
    }
    List<Section> all = mode.equals("quick") ? Plan.QUICK : Plan.FULL;
    List<String> names = among("--sections", all.stream().map(Section::name));
    List<Section> named =
        all.stream().filter(section -> names.isEmpty() || names.contains(section.name())).toList();
    List<String> tables = among("--tables", named.stream().flatMap(s -> s.tables().stream()));
    List<Section> sections =
        named.stream()
            .map(section -> section.narrowed(option("--cells"), tables).at(pace(section.pace())))
            .filter(section -> !section.cells().isEmpty() && !section.tables().isEmpty())
            .toList();
    if (sections.isEmpty()) {
      List<String> words =
          named.stream()
              .flatMap(s -> s.cells().stream())
              .flatMap(c -> c.words().stream())
              .distinct()
              .toList();
      throw new IllegalArgumentException(
          "--cells is " + option("--cells") + ", which no cell matches; their words are " + words);
    }
    return sections;
  }

  private Pace pace(Pace planned) {
    Pace pace = mode.equals("trial") ? new Pace(1, 0, Math.min(1, planned.turns()), 1) : planned;
    String forks = option("--forks");
    if (!forks.matches("|[1-9]\\d?")) {
      throw new IllegalArgumentException("--forks is " + forks + "; it must be from 1 to 99");
    }
    return forks.isEmpty() ? pace : pace.withForks(Integer.parseInt(forks));
  }

  private List<String> among(String option, Stream<String> names) {
    List<String> known = names.distinct().toList();
    if (!known.containsAll(list(option))) {
      throw new IllegalArgumentException(
          option + " is " + list(option) + "; it must be among " + known);
    }
    return list(option);
  }
}
