package dev.densemap.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.densemap.util.DenseHashMap;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openjdk.jmh.annotations.Param;

/** A race is fair only if every table does the same work. */
class WorkloadTest {
  @ParameterizedTest
  @CsvSource({
    "Algebra, union intersection difference isSubset, shape=smallFirst size=20000",
    "Cache, request, keys=string size=100",
    "Churn, removeAndPut, keys=Integer size=12",
    "Grid, hit miss, size=1000",
    "IntWorkloads, makeSingle clearAndInsertSequential insertAndRemove, ''",
    "ObjectInts, count hit, keys=Long size=100",
    "Primitives, build halfHits count churn, width=long keys=packed size=5000",
    "Primitives, halfHits count churn, width=int keys=timestamps size=5000",
    "Programs, run, library=Jackson",
    "Programs, run, library=SnakeYAML",
    "Programs, run, library=JGraphT",
    "Programs, run, library=H2",
    "Programs, run, library=Guava",
    "Programs, run, library=Janino",
    "Programs, run, library=ANTLR",
    "Rows, readLanguages, ''"
  })
  void everyTableGivesTheSameResult(String name, String methods, String params) throws Exception {
    Class<?> type = Class.forName("dev.densemap.bench." + name);
    for (String method : methods.split(" ", -1)) {
      Object ours = result(type, method, "table=Densemap " + params);
      for (String table : type.getField("table").getAnnotation(Param.class).value()) {
        if (!table.equals("Densemap")) {
          assertEquals(ours, result(type, method, "table=" + table + " " + params), method);
        }
      }
    }
  }

  private static Object result(Class<?> type, String method, String params) throws Exception {
    Workload workload = (Workload) type.getConstructor().newInstance();
    for (String param : params.strip().split(" ", -1)) {
      String[] parts = param.split("=", 2);
      Field field = type.getField(parts[0]);
      field.set(workload, field.getType() == int.class ? Integer.valueOf(parts[1]) : parts[1]);
    }
    workload.prepare(method);
    return type.getMethod(method).invoke(workload);
  }

  @ParameterizedTest
  @CsvSource({
    "mapHit, 1200",
    "mapHitEqual, 1200",
    "mapMiss, 0",
    "mapIterate, 1200",
    "mapIterateInCaller, 1200",
    "mapIterateRareValue, 1200",
    "mapIterateShared, 1200",
    "setHit, 1200",
    "setMiss, 0",
    "setIterate, 1200"
  })
  void anEverydayScriptFindsWhatItShould(String method, long found) {
    Population keys = new Population(List.of("string", "Integer", "identity"), 12, 360);
    for (String table : List.of("Densemap", "HashMap", "LinkedHashMap", "fastutil")) {
      EverydayLoops loops = new EverydayLoops(Boxed.named(table));
      assertEquals(found, loops.script(method, keys, 100, 1200).getAsLong(), table);
    }
  }

  @Test
  void aRenamedLibraryRunsOnOurTables() throws Exception {
    assertInstanceOf(LinkedHashMap.class, Programs.load("SnakeYAML", "HashMap").run().retained());
    assertInstanceOf(DenseHashMap.class, Programs.load("SnakeYAML", "Densemap").run().retained());
  }

  @Test
  void aSizeThatWouldSkewTheTimePerOperationIsRefused() {
    assertThrows(
        IllegalArgumentException.class,
        () -> result(Primitives.class, "build", "table=HPPC width=int keys=random size=7"));
  }

  /** Small and large tables are weighed in different ways. Both leave out the keys. */
  @Test
  void oneMoreEntryInAHashMapWeighsOneNode() throws Exception {
    long node = weigh(3) - weigh(2);
    assertTrue(node >= 24 && node <= 48, "a node has " + node + " bytes");
    assertEquals(node, weigh(10_000) - weigh(9_999));
  }

  private static long weigh(int size) throws Exception {
    return Bytes.of("map", "HashMap", Map.of("size", "" + size));
  }
}
