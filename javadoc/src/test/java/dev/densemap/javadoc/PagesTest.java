package dev.densemap.javadoc;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the generated pages, since doclint passes an override that inherits no text. */
class PagesTest {
  private static final Path PAGES = Path.of("target", "reports", "apidocs");
  private static final Pattern SECTION =
      Pattern.compile(
          "(?s)<section class=\"(?:detail|class-description|description)\"([^>]*)>(.*?)</section>");
  private static final Pattern FULL_NAME =
      Pattern.compile("dev\\.densemap(\\.[a-z]+)*\\.[A-Z]\\w*");
  private static final Pattern LOCAL_LINK = Pattern.compile("<a href=\"([^\"#:]+)[\"#]");

  private static List<Path> typePages() throws IOException {
    try (Stream<Path> files = Files.walk(PAGES.resolve("dev"))) {
      return files.filter(file -> file.getFileName().toString().matches("[A-Z].*\\.html")).toList();
    }
  }

  @Test
  void everyTypeAndMemberHasText() throws IOException {
    List<String> bare = new ArrayList<>();
    int members = 0;
    for (Path page : typePages()) {
      var sections = SECTION.matcher(Files.readString(page)).results().toList();
      members += sections.size() - 1;
      sections.stream()
          .filter(section -> !section.group(2).contains("<div class=\"block\">"))
          .forEach(section -> bare.add(page.getFileName() + section.group(1)));
    }
    assertEquals(List.of(), bare);
    assertTrue(members > 1000, "the pattern finds only " + members + " members");
  }

  @Test
  void everyLinkLeadsToAPage() throws IOException {
    for (Path page : typePages()) {
      for (var link : LOCAL_LINK.matcher(Files.readString(page)).results().toList()) {
        assertTrue(Files.exists(page.resolveSibling(link.group(1))), page + ": " + link.group(1));
      }
    }
  }

  /** Javadoc prints a type that has no page by its full name, so any such name is a leak. */
  @Test
  void noPageNamesAnInternalType() throws IOException {
    List<Path> pages = new ArrayList<>(typePages());
    pages.add(PAGES.resolve("index-all.html"));
    Set<String> leaks = new TreeSet<>();
    for (Path page : pages) {
      FULL_NAME
          .matcher(Files.readString(page))
          .results()
          .map(MatchResult::group)
          .filter(name -> !Files.exists(PAGES.resolve(name.replace('.', '/') + ".html")))
          .forEach(name -> leaks.add(page.getFileName() + ": " + name));
    }
    assertEquals(Set.of(), leaks);
  }

  @Test
  void everyArtifactLinksToTheSharedTypes() throws IOException {
    for (String type :
        List.of(
            "util/DenseHashMap", "dict/Dict", "primitive/IntIntMap", "kryo/DensemapSerializer")) {
      String page = Files.readString(PAGES.resolve("dev/densemap/" + type + ".html"));
      assertTrue(page.contains("href=\"../Storage.html\""), type);
    }
  }
}
