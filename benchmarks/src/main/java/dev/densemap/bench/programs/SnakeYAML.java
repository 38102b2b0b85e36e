package dev.densemap.bench.programs;

import dev.densemap.bench.Data;
import dev.densemap.bench.Program;
import java.util.SplittableRandom;
import org.yaml.snakeyaml.Yaml;

/** SnakeYAML loads the description of many services, and dumps it again. */
public final class SnakeYAML implements Program {
  private static final String SERVICE = Data.text("inputs/service.txt");

  private final String text;

  public SnakeYAML() {
    SplittableRandom random = new SplittableRandom(1);
    StringBuilder services = new StringBuilder();
    for (int i = 0; i < 400; i++) {
      services.append(SERVICE.formatted(Data.word(i), Data.word(i % 30), 1 + i % 5, 8000 + i));
      for (int setting = random.nextInt(10); setting >= 0; setting--) {
        services.append(
            "    %s: %s\n".formatted(Data.word(setting), Data.word(random.nextInt(99))));
      }
    }
    text = services.toString();
  }

  @Override
  public Outcome run() {
    Yaml yaml = new Yaml();
    Object services = yaml.load(text);
    return new Outcome(yaml.dump(services).hashCode(), services);
  }
}
