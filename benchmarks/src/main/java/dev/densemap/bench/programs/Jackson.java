package dev.densemap.bench.programs;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.densemap.bench.Data;
import dev.densemap.bench.Program;
import java.io.IOException;
import java.util.SplittableRandom;
import java.util.StringJoiner;

/** Jackson reads orders into a tree, adds their totals and each customer's, and writes it. */
public final class Jackson implements Program {
  private static final String ORDER = Data.text("inputs/order.txt");
  private static final String LINE = "{\"sku\": \"%s\", \"quantity\": %d, \"cents\": %d}";

  private final ObjectMapper mapper = new ObjectMapper();
  private final String json;

  public Jackson() {
    SplittableRandom random = new SplittableRandom(1);
    StringJoiner orders = new StringJoiner(",", "{\"orders\": [", "]}");
    for (int id = 0; id < 2000; id++) {
      StringJoiner lines = new StringJoiner(",", "[", "]");
      for (int line = random.nextInt(5); line >= 0; line--) {
        lines.add(LINE.formatted(Data.word(random.nextInt(500)), 1 + line, random.nextInt(9999)));
      }
      int who = random.nextInt(700);
      orders.add(
          ORDER.formatted(
              id, Data.word(id), lines, Data.word(who), who < 70, Data.word(who % 40), who));
    }
    json = orders.toString();
  }

  @Override
  public Outcome run() throws IOException {
    ObjectNode root = (ObjectNode) mapper.readTree(json);
    ObjectNode spent = root.putObject("spent");
    for (JsonNode order : root.path("orders")) {
      long total = 0;
      for (JsonNode line : order.path("lines")) {
        total += line.path("quantity").asLong() * line.path("cents").asLong();
      }
      ((ObjectNode) order).put("total", total).remove("note");
      String name = order.path("customer").path("name").asText();
      spent.put(name, spent.path(name).asLong() + total);
    }
    return new Outcome(mapper.writeValueAsString(root).hashCode(), root);
  }
}
