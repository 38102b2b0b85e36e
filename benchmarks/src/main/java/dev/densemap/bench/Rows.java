package dev.densemap.bench;

import static java.util.concurrent.TimeUnit.MICROSECONDS;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.densemap.dict.Freezer;
import dev.densemap.dict.FrozenDict;
import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.zip.GZIPInputStream;
import org.openjdk.jmh.annotations.*;
import org.openjdk.jmh.infra.Blackhole;

/** Many small maps with the same keys. One operation visits every row. */
@OutputTimeUnit(MICROSECONDS)
@Warmup(iterations = 4, time = 100_000, timeUnit = MICROSECONDS)
@Measurement(iterations = 4, time = 100_000, timeUnit = MICROSECONDS)
public class Rows extends Workload {
  private static final int ROWS = 1_000_000;
  private static final Object[] KEYS = Data.keys("string", 0, 8);
  static final Object[] VALUES = Data.keys("string", 8, 1024);

  @Param({"Densemap", "LinkedHashMap"})
  public String table;

  private Object[] rows = {};
  private int turn;

  @Override
  void prepare(String method) throws IOException {
    rows =
        switch (method) {
          case "readField" -> made(table, ROWS);
          case "freeze" -> made("LinkedHashMap", ROWS);
          default -> ((List<?>) languages(table)).toArray();
        };
  }

  static Object[] made(String table, int count) {
    Function<Map<Object, Object>, Object> keep =
        switch (table) {
          case "Densemap" -> new Freezer()::freeze;
          case "Map.of" -> Map::copyOf;
          default -> row -> row;
        };
    Boxed source = Boxed.named(table.equals("HashMap") ? table : "LinkedHashMap");
    Object[] rows = new Object[count];
    for (int i = 0; i < count; i++) {
      Map<Object, Object> row = source.maps().get();
      for (int field = 0; field < KEYS.length; field++) {
        row.put(KEYS[field], VALUES[Data.randomInt(8 * i + field) & 1023]);
      }
      rows[i] = keep.apply(row);
    }
    return rows;
  }

  /** Returns a real JSON Lines file as Jackson reads it, into linked maps, or else frozen. */
  static Object languages(String table) throws IOException {
    try (InputStream in = Rows.class.getResourceAsStream("/languages/iso_639-3.jsonl.gz")) {
      List<?> rows =
          new ObjectMapper().readerFor(Map.class).readValues(new GZIPInputStream(in)).readAll();
      return dense(table, "LinkedHashMap")
          ? Objects.requireNonNull(new Freezer().freezeTree(rows))
          : rows;
    }
  }

  /** Each call asks for the next field. The table may also be {@code HashMap} or {@code Map.of}. */
  @Benchmark
  public long readField() {
    Object key = KEYS[turn++ & 7];
    return Slices.all(rows.length, (from, to) -> read(key, from, to));
  }

  @Benchmark
  public long readLanguages() {
    return Slices.all(rows.length, (from, to) -> read("name", from, to));
  }

  /** Against {@code new LinkedHashMap<>(row)}. Keeping the copies would favour the smaller. */
  @Benchmark
  public void freeze(Blackhole copies) {
    Freezer freezer = new Freezer();
    boolean dense = dense(table, "LinkedHashMap");
    for (Object row : rows) {
      copies.consume(
          dense ? freezer.freeze((Map<?, ?>) row) : new LinkedHashMap<>((Map<?, ?>) row));
    }
  }

  private long read(Object key, int from, int to) {
    int found = 0;
    for (int i = from; i < to; i++) {
      Object value =
          rows[i] instanceof FrozenDict<?, ?> row ? row.get(key) : ((Map<?, ?>) rows[i]).get(key);
      found += value == null ? 0 : 1;
    }
    return found;
  }
}
