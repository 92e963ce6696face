package dev.equimap.jmh.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Random;

/** Jackson's tree of a list of orders, whose objects have from three to twelve members. */
public abstract class JsonPrograms implements Program {
  private static final List<String> FLAGS =
      List.of("gift", "express", "insured", "paid", "packed", "sent");

  private final ObjectMapper mapper = new ObjectMapper();
  private final byte[] json;
  final JsonNode orders;

  JsonPrograms(int size) {
    Random random = new Random(1);
    ArrayNode list = mapper.createArrayNode();
    for (int id = 0; id < size; id++) {
      ObjectNode order = list.addObject().put("id", id).put("state", "open").put("currency", "EUR");
      order.put("placed", "2026-01-" + (10 + random.nextInt(20)));
      FLAGS.stream().filter(flag -> random.nextBoolean()).forEach(flag -> order.put(flag, true));
      order
          .putObject("customer")
          .put("name", "c" + random.nextInt(size))
          .put("city", "Oslo")
          .put("zip", random.nextInt(9_999))
          .put("country", "NO");
      ArrayNode lines = order.putArray("lines");
      for (int left = 1 + random.nextInt(4); left > 0; left--) {
        lines
            .addObject()
            .put("sku", "s" + random.nextInt(500))
            .put("count", left)
            .put("cents", random.nextInt(9_999));
      }
    }
    json = list.toString().getBytes(UTF_8);
    orders = parse();
  }

  final JsonNode parse() {
    try {
      return mapper.readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static long membersOf(JsonNode orders) {
    long members = 0;
    for (JsonNode order : orders) {
      members += order.size();
    }
    return members;
  }

  @Override
  public Object data() {
    return orders;
  }

  public static final class ParseJson extends JsonPrograms {
    public ParseJson(int size) {
      super(size);
    }

    @Override
    public long run() {
      return membersOf(parse());
    }
  }

  public static final class QueryJson extends JsonPrograms {
    public QueryJson(int size) {
      super(size);
    }

    @Override
    public long run() {
      long total = 0;
      for (JsonNode order : orders) {
        total += order.has("gift") ? order.path("customer").path("zip").asInt() : 0;
        for (JsonNode line : order.path("lines")) {
          total += line.path("count").asLong() * line.path("cents").asLong();
        }
      }
      return total;
    }
  }

  public static final class CopyJson extends JsonPrograms {
    public CopyJson(int size) {
      super(size);
    }

    @Override
    public long run() {
      return membersOf(orders.deepCopy());
    }
  }
}
