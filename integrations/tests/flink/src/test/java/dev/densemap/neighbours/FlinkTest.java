package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Loads a job as a cluster does: Flink and its Kryo in a parent class loader that cannot see the
 * containers, and the job in a child. The build runs this on Flink 1 and on Flink 2.
 */
class FlinkTest {
  @Test
  void everyContainerPassesThroughOurSerializer() throws Exception {
    runJob("dev.densemap.kryo.DensemapSerializer");
  }

  @Test
  void everyContainerPassesThroughFlinksJavaSerializer() throws Exception {
    runJob("org.apache.flink.api.java.typeutils.runtime.kryo.JavaSerializer");
  }

  @Test
  void kryosJavaSerializerSeesTheJobsClassesOnlyInFlink2() throws Exception {
    String serializer = "com.esotericsoftware.kryo.serializers.JavaSerializer";
    if (Integer.getInteger("flink", 1) == 1) {
      assertThatThrownBy(() -> runJob(serializer))
          .hasStackTraceContaining("ClassNotFoundException");
    } else {
      runJob(serializer);
    }
  }

  @Test
  void withNoSerializerFlinkNamesOurs() {
    assertThatThrownBy(() -> runJob("")).hasStackTraceContaining("densemap-kryo");
  }

  private static void runJob(String serializer) throws Exception {
    List<URL> cluster = new ArrayList<>();
    List<URL> job = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      File file = new File(entry);
      if (!entry.isEmpty()) {
        boolean ours = file.isDirectory() || file.getName().startsWith("densemap-");
        (ours ? job : cluster).add(file.toURI().toURL());
      }
    }
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    try (URLClassLoader parent =
            new URLClassLoader(cluster.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
        URLClassLoader child = new URLClassLoader(job.toArray(URL[]::new), parent)) {
      assertThatThrownBy(() -> parent.loadClass("dev.densemap.Storage"))
          .isInstanceOf(ClassNotFoundException.class);
      thread.setContextClassLoader(child);
      child
          .loadClass(FlinkJob.class.getName())
          .getMethod("run", String.class)
          .invoke(null, serializer);
    } finally {
      thread.setContextClassLoader(before);
    }
  }
}
