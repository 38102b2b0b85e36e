package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KotlinTest {
  @Test
  void aProgramCompilesAndGivesTheRightAnswers(@TempDir Path classes) throws Exception {
    String libraries = Jvm.path(Jvm.MAIN_JARS + "|kotlin-stdlib");
    Jvm.run(
        "-cp",
        Jvm.CLASS_PATH,
        "org.jetbrains.kotlin.cli.jvm.K2JVMCompiler",
        "-no-stdlib",
        "-no-reflect",
        "-jvm-target=17",
        "-classpath=" + libraries,
        "-d",
        classes.toString(),
        "src/test/resources/Habits.kt");
    assertThat(Jvm.run("-cp", classes + File.pathSeparator + libraries, "HabitsKt").lines())
        .containsExactly(
            "in follows the hasher: [true, true, true, true, true, true, false]",
            "in compares 1 of 1000 keys",
            "unboxed in: [true, false]",
            "brackets: {fig: 2}",
            "count(predicate): [refused, refused, refused]",
            "count(key): [1, 2]",
            "the remedy: [1, 2]",
            "count with a lambda: 1");
  }
}
