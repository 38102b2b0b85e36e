package dev.densemap.neighbours;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.densemap.Hasher;
import dev.densemap.Options;
import dev.densemap.dict.Counter;
import dev.densemap.primitive.LongLongMap;
import dev.densemap.util.DenseHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function2;
import org.junit.jupiter.api.Test;
import scala.Tuple2;

class SparkTest {
  private static final List<String> WORDS = List.of("fig", "FIG", "plum");

  private static SparkConf local() {
    return new SparkConf()
        .setAppName("densemap")
        .setMaster("local[2]")
        .set("spark.driver.host", "127.0.0.1")
        .set("spark.driver.bindAddress", "127.0.0.1")
        .set("spark.ui.enabled", "false")
        .set("spark.log.level", "ERROR");
  }

  /** Spark registers these classes, with Kryo's own serializers, before it calls a registrator. */
  private static SparkConf withKryo() {
    return local()
        .registerKryoClasses(
            new Class<?>[] {
              Counter.class, LongLongMap.class, DenseHashMap.class, Everything.class
            });
  }

  @Test
  void containersCrossAShuffleWithTheRegistrator() {
    runJob(withKryo().set("spark.kryo.registrator", "dev.densemap.kryo.SparkRegistrator"));
  }

  @Test
  void containersCrossAShuffleInJavaSerialization() {
    runJob(local());
  }

  @Test
  void withoutTheRegistratorKryoNamesItOrDropsTheHasher() {
    try (JavaSparkContext spark = new JavaSparkContext(withKryo())) {
      assertThatThrownBy(() -> count(words(spark))).hasStackTraceContaining("densemap-kryo");
      assertThat(sumIgnoringCase(words(spark))).containsKeys("fig", "FIG");
    }
  }

  private static void runJob(SparkConf conf) {
    try (JavaSparkContext spark = new JavaSparkContext(conf)) {
      JavaPairRDD<Integer, String> words = words(spark);
      assertEquals(Map.of("fig", 200L, "FIG", 200L, "plum", 200L), count(words).asMap());

      LongLongMap lengths =
          aggregate(
              words,
              new LongLongMap(),
              (map, word) -> {
                map.addTo(word.length(), 1);
                return map;
              },
              (map, other) -> {
                other.forEach(map::addTo);
                return map;
              });
      assertEquals(Map.of(3L, 400L, 4L, 200L), lengths.asMap());

      Map<String, Integer> anyCase = sumIgnoringCase(words);
      assertEquals(2, anyCase.size());
      assertEquals(400, anyCase.get("Fig"));

      List<Everything> all =
          spark
              .parallelize(List.of(1))
              .map(i -> Everything.tuned().fill())
              .repartition(2)
              .collect();
      assertEquals(Everything.tuned().fill().describe(), all.get(0).describe());

      List<Frozen> frozen =
          spark
              .parallelize(List.of(1))
              .map(i -> Frozen.of(Hasher.ignoreCase()))
              .repartition(2)
              .collect();
      assertEquals(Frozen.of(Hasher.ignoreCase()).describe(), frozen.get(0).describe());
    }
  }

  /** Two keys with 600 words each, in four partitions. */
  private static JavaPairRDD<Integer, String> words(JavaSparkContext spark) {
    return spark.parallelizePairs(
        IntStream.range(0, 1200).mapToObj(i -> new Tuple2<>(i % 2, WORDS.get(i % 3))).toList(), 4);
  }

  private static <T> T aggregate(
      JavaPairRDD<Integer, String> words,
      T zero,
      Function2<T, String, T> add,
      Function2<T, T, T> merge) {
    return words.aggregateByKey(zero, 2, add, merge).collectAsMap().get(0);
  }

  private static Counter<String> count(JavaPairRDD<Integer, String> words) {
    return aggregate(
        words,
        new Counter<>(),
        (counter, word) -> {
          counter.add(word);
          return counter;
        },
        Counter::plus);
  }

  private static Map<String, Integer> sumIgnoringCase(JavaPairRDD<Integer, String> words) {
    return aggregate(
        words,
        new DenseHashMap<String, Integer>(Options.defaults().hasher(Hasher.ignoreCase())),
        (map, word) -> {
          map.merge(word, 1, Integer::sum);
          return map;
        },
        (map, other) -> {
          other.forEach((word, count) -> map.merge(word, count, Integer::sum));
          return map;
        });
  }
}
