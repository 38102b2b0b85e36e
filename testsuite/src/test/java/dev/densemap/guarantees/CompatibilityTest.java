package dev.densemap.guarantees;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.suite.Surface;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * "Compatibility" in docs/guarantees.md. japicmp compares what each public class declares. This
 * also covers what it inherits from a class that is not public, which japicmp passes over.
 */
class CompatibilityTest {
  static Stream<String> versions() throws IOException {
    return Files.readAllLines(Path.of("../.ci/released")).stream()
        .map(line -> line.split(" ", 2)[0]);
  }

  @ParameterizedTest
  @MethodSource("versions")
  @EnabledIfSystemProperty(
      named = "releases",
      matches = ".+",
      disabledReason = "needs -Pcompatibility")
  void allThatAReleaseOfferedIsStillThere(String version) throws Exception {
    List<URL> jars = new ArrayList<>();
    List<String> names = new ArrayList<>();
    try (Stream<Path> files =
        Files.list(Path.of(System.getProperty("releases"), version, "jars"))) {
      for (Path jar :
          files.filter(file -> !file.toString().matches(".*-(gson|jackson|kryo).jar")).toList()) {
        jars.add(jar.toUri().toURL());
        names.addAll(classesIn(jar));
      }
    }
    int facts = 0;
    List<String> lost = new ArrayList<>();
    try (var release =
        new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      for (String name : names) {
        Class<?> released = release.loadClass(name);
        if (Surface.isVisible(released)) {
          facts += Surface.of(released).size();
          lost(released, Class.forName(name)).forEach(fact -> lost.add(name + ": " + fact));
        }
      }
    }
    assertEquals("", String.join("\n", lost));
    assertTrue(facts > 3000, "only " + facts + " facts were compared");
  }

  private static List<String> classesIn(Path jar) throws IOException {
    try (JarFile file = new JarFile(jar.toFile())) {
      return file.stream()
          .map(JarEntry::getName)
          .filter(name -> name.matches("dev/densemap/(?!core/).*\\.class"))
          .map(name -> name.replaceFirst("\\.class$", "").replace('/', '.'))
          .toList();
    }
  }

  private static Set<String> lost(Class<?> before, Class<?> after) {
    Set<String> facts = Surface.of(before);
    facts.removeAll(Surface.of(after, before));
    Set<String> duties = Surface.duties(after);
    duties.removeAll(Surface.duties(before));
    duties.forEach(duty -> facts.add("needs no " + duty));
    return facts;
  }

  abstract static class Hidden<T> {
    public final void inherited(T value) {}

    protected void hook() {}

    public List<T> generic() {
      return List.of();
    }
  }

  public static class Before<K, V> extends Hidden<K> {}

  public static class Flattened<A, B> {
    public final void inherited(A value) {}

    protected void hook() {}

    public List<A> generic() {
      return List.of();
    }
  }

  public static class Broken<K, V> {
    protected final void hook() {}

    public List<V> generic() {
      return List.of();
    }
  }

  public static final class Narrow {
    public void take(List<Number> numbers) {}
  }

  public static final class Wide {
    public void take(List<? extends Number> numbers) {}
  }

  @Test
  void aFinalClassMayWidenAParameterButNotNarrowIt() {
    assertEquals(Set.of(), lost(Narrow.class, Wide.class));
    assertEquals(
        Set.of("compiles public take(java.util.List<? extends java.lang.Number>) as void"),
        lost(Wide.class, Narrow.class));
  }

  public interface Light {}

  public interface Heavy extends Runnable {}

  public static class Child extends ThreadLocal<String> {}

  public static class Orphan {}

  @Test
  void aPublicSuperclassMayNotGoNorAnAbstractMethodCome() {
    assertEquals(Set.of("needs no run()void"), lost(Light.class, Heavy.class));
    assertTrue(
        lost(Child.class, Orphan.class).contains("is java.lang.ThreadLocal<java.lang.String>"));
  }

  @Test
  void aHiddenSuperclassMayGoButNotWhatItPassedDown() {
    assertEquals(Set.of(), lost(Before.class, Flattened.class));
    assertEquals(
        Set.of(
            "links public inherited(Object)void",
            "compiles public inherited(C0) as void",
            "overrides hook()void",
            "compiles public generic() as java.util.List<C0>",
            "compiles public generic() as java.util.Collection<C0>",
            "compiles public generic() as java.lang.Iterable<C0>"),
        Set.copyOf(
            lost(Before.class, Broken.class).stream()
                .filter(fact -> !fact.contains("Sequenced"))
                .toList()));
  }
}
