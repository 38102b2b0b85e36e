package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;

import dev.densemap.dict.Dict;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.jar.JarFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** The jars shrunk by ProGuard, as OSGi bundles, and as modules. */
class PackagingTest {
  private static final String SAMPLES = "densemap-neighbours-samples";

  @TempDir Path folder;
  private Path data;

  @BeforeEach
  void writeData() throws Exception {
    data = folder.resolve("data.ser");
    RoundTrip.write(Everything.tuned().fill(), data);
  }

  private void assertTheProgramKeptAndAddedEntries() throws Exception {
    assertEquals(
        Everything.tuned().fill().fill(20, 30).describe(), RoundTrip.read(data).describe());
  }

  @Test
  void aShrunkProgramSharesItsStreamsWithAWholeOne() throws Exception {
    Path shrunk =
        shrink(
            "-include 'jar:%s!/META-INF/proguard/densemap.pro'"
                .formatted(Path.of(Jvm.path("densemap-core")).toUri()));
    try (JarFile jar = new JarFile(shrunk.toFile())) {
      // Shows that classes were renamed. One that encloses an enum would keep its name.
      assertThat(jar.getEntry("dev/densemap/core/SerialForm.class")).isNull();
    }
    Jvm.run("-cp", shrunk.toString(), RoundTrip.class.getName(), data.toString());
    assertTheProgramKeptAndAddedEntries();
  }

  @Test
  void withoutTheKeepRulesNothingSerializesTheEntries() throws Exception {
    try (URLClassLoader shrunk =
        new URLClassLoader(new URL[] {shrink("-dontwarn\n-dontobfuscate").toUri().toURL()}, null)) {
      assertThat(shrunk.loadClass(Dict.class.getName()).getDeclaredMethods())
          .noneMatch(method -> method.getName().equals("writeObject"));
    }
  }

  private Path shrink(String moreRules) throws Exception {
    Path shrunk = folder.resolve("shrunk.jar");
    String rules =
        """
        %s
        -injars %s(dev/**)
        -outjars %s
        -libraryjars <java.home>/jmods/java.base.jmod(!**.jar;!module-info.class)
        -keep class **.RoundTrip { public static void main(java.lang.String[]); }
        -keep class **.Everything { *; }
        """
            .formatted(
                moreRules,
                String.join("(dev/**)\n-injars ", Jvm.jars(Jvm.MAIN_JARS + "|" + SAMPLES)),
                shrunk);
    Path configuration = Files.writeString(folder.resolve("program.pro"), rules);
    Jvm.run("-cp", Jvm.CLASS_PATH, "proguard.ProGuard", "@" + configuration);
    return shrunk;
  }

  @Test
  void aBundleUsesTheFourWithNothingElseInstalled() throws Exception {
    Path program = Files.copy(Path.of(Jvm.path(SAMPLES)), folder.resolve("program.jar"));
    try (FileSystem jar = FileSystems.newFileSystem(program)) {
      Files.writeString(
          jar.getPath(JarFile.MANIFEST_NAME),
          """
          Bundle-ManifestVersion: 2
          Bundle-SymbolicName: program
          Import-Package: dev.densemap,dev.densemap.util,dev.densemap.dict,
           dev.densemap.primitive
          """);
    }
    Framework osgi =
        ServiceLoader.load(FrameworkFactory.class)
            .findFirst()
            .orElseThrow()
            .newFramework(Map.of(Constants.FRAMEWORK_STORAGE, folder.resolve("osgi").toString()));
    osgi.start();
    try {
      BundleContext context = osgi.getBundleContext();
      for (String jar : Jvm.jars(Jvm.MAIN_JARS)) {
        context.installBundle(Path.of(jar).toUri().toString());
      }
      Bundle bundle = context.installBundle(program.toUri().toString());
      bundle.start();
      Class<?> main = bundle.loadClass(RoundTrip.class.getName());
      assertNotSame(RoundTrip.class, main);
      main.getMethod("main", String[].class).invoke(null, (Object) new String[] {data.toString()});
    } finally {
      osgi.stop();
      osgi.waitForStop(10_000);
    }
    assertTheProgramKeptAndAddedEntries();
  }

  @Test
  void jacksonWorksOnTheModulePath() throws Exception {
    String output =
        Jvm.run(
            "--module-path=" + Jvm.path(Jvm.MAIN_JARS + "|(densemap-)?jackson(-[a-z]+)?"),
            "--add-modules=ALL-MODULE-PATH",
            "src/test/resources/OnModulePath.java");
    assertEquals(
        List.of("[[\"a\"],[{\"key\":\"a\",\"value\":1}],[7]]", "{a: 1}", "{a, b}"),
        output.lines().toList());
  }
}
