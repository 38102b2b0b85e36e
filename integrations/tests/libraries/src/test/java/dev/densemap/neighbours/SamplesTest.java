package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.reflect.ClassPath;
import dev.densemap.Storage;
import java.lang.reflect.Modifier;
import java.util.List;
import org.junit.jupiter.api.Test;

class SamplesTest {
  @Test
  void everyContainerHasASample() throws Exception {
    List<String> containers =
        ClassPath.from(getClass().getClassLoader()).getAllClasses().stream()
            .filter(info -> info.getPackageName().matches("dev.densemap.(util|dict|primitive)"))
            .map(ClassPath.ClassInfo::load)
            .filter(type -> Storage.class.isAssignableFrom(type))
            .filter(type -> !Modifier.isAbstract(type.getModifiers()))
            .map(Class::getName)
            .toList();
    assertThat(new Everything().samples())
        .map(sample -> sample.container().getClass().getName())
        .containsExactlyInAnyOrderElementsOf(containers);
  }
}
