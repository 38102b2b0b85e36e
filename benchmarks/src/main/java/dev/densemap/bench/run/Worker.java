package dev.densemap.bench.run;

import dev.densemap.bench.Benchmark;
import dev.densemap.bench.Cell;
import dev.densemap.bench.Task;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;

/**
 * The JVM of one table. It answers each line from its {@link Fork} with one line, and is idle in
 * between, while the other tables take their turns.
 */
public final class Worker {
  /** Starts each answer, which sets it apart from whatever else a library or the JVM prints. */
  static final String ANSWER = "answer:";

  private static final Task IDLE = Task.timed(0, () -> 0);

  private final Benchmark benchmark;
  private Task task = IDLE;
  private long firstNanos;

  private Worker(Benchmark benchmark) {
    this.benchmark = benchmark;
  }

  /** Takes the class of the benchmark and the name of the table. */
  public static void main(String[] args) throws Exception {
    Class<? extends Benchmark> type = Class.forName(args[0]).asSubclass(Benchmark.class);
    Worker worker = new Worker(type.getConstructor(String.class).newInstance(args[1]));
    Machine.pinThread(true);
    var commands = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    for (String line = commands.readLine(); line != null; line = commands.readLine()) {
      String[] command = line.split(" ", 2);
      System.out.println(
          ANSWER
              + switch (command[0]) {
                case "prepare" -> worker.prepare(Cell.of(command[1]));
                case "warm" -> worker.warm(Long.parseLong(command[1]));
                case "time" -> worker.time(Long.parseLong(command[1]));
                case "read" -> worker.read();
                default -> throw new IllegalArgumentException("unknown command: " + line);
              });
    }
  }

  /** Answers with the work's first result. */
  private String prepare(Cell cell) throws Exception {
    task = Task.keep(IDLE);
    // The tables prepare all at once, and a large cell takes long enough to want every core.
    if (cell.isLarge()) {
      Machine.pinThread(false);
    }
    task = benchmark.prepare(cell);
    long start = System.nanoTime();
    long result = task.work().getAsLong();
    firstNanos = System.nanoTime() - start;
    System.gc();
    if (cell.isLarge()) {
      Machine.pinThread(true);
    }
    return Long.toString(result);
  }

  /** The first call counts towards the warm-up. */
  private String warm(long nanos) {
    return nanos > firstNanos ? time(nanos - firstNanos) : "";
  }

  /** Repeats the work for at least this long, and answers with the time and the operations. */
  private String time(long nanos) {
    long operations = 0;
    long results = 0;
    long start = System.nanoTime();
    long elapsed;
    do {
      results += task.work().getAsLong();
      operations += task.operations();
      elapsed = System.nanoTime() - start;
    } while (elapsed < nanos && operations > 0);
    return elapsed + " " + operations + " " + results;
  }

  private String read() {
    return task.readings().get().entrySet().stream()
        .map(reading -> reading.getKey() + "=" + reading.getValue())
        .collect(Collectors.joining(","));
  }
}
