package dev.equimap.testing;

import com.google.common.collect.testing.features.CollectionFeature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Compares the order of {@code forEach} and of streams with that of the iterator. */
final class IterationOrder {
  private static final String SAME = "the iterator's order";

  /** A plain table keeps this many keys in the order of their insertion only by a rare chance. */
  private static final int KEYS_THAT_SHOW_AN_ORDER = 20;

  private IterationOrder() {}

  /** A collection without an order may walk its table in any way. */
  static boolean isPromised(Plan plan) {
    Object specimen = plan.specimen().collection;
    return plan.has(CollectionFeature.KNOWN_ORDER)
        || plan.settings().accessOrder
        || specimen instanceof SortedMap
        || specimen instanceof SortedSet
        || keepsInsertionOrder(plan);
  }

  private static boolean keepsInsertionOrder(Plan plan) {
    int size = plan.samples().size();
    return size >= KEYS_THAT_SHOW_AN_ORDER
        && AccessOrderCheck.orderOf(plan.create(size, 0), plan)
            .equals(IntStream.range(0, size).boxed().toList());
  }

  static Operation operation() {
    return new Operation(
        "iteration order",
        Operation.Effect.READS,
        Operations.NOTHING,
        (subject, with) -> {
          List<String> others = new ArrayList<>();
          compare(subject.isMap() ? "keySet()." : "", subject.keys(), with::named, others);
          if (subject.isMap()) {
            compare("values().", subject.map().values(), value -> value, others);
            compare("entrySet().", subject.entries(), entry -> with.named(entry.getKey()), others);
            List<@Nullable Object> keys = new ArrayList<>();
            subject.map().forEach((key, value) -> keys.add(with.named(key)));
            if (!keys.equals(iterated(subject.entries(), entry -> with.named(entry.getKey())))) {
              others.add("forEach");
            }
          }
          return others.isEmpty() ? SAME : "another order from " + String.join(" and ", others);
        });
  }

  private static <T> void compare(
      String view,
      Collection<T> elements,
      Function<T, @Nullable Object> name,
      List<String> others) {
    Map<String, Consumer<Consumer<T>>> ways = new LinkedHashMap<>();
    ways.put("forEach", elements::forEach);
    ways.put("stream", action -> elements.stream().forEachOrdered(action));
    ways.put("iterator().forEachRemaining", action -> elements.iterator().forEachRemaining(action));
    List<@Nullable Object> expected = iterated(elements, name);
    ways.forEach(
        (way, walk) -> {
          List<@Nullable Object> actual = new ArrayList<>();
          walk.accept(element -> actual.add(name.apply(element)));
          if (!actual.equals(expected)) {
            others.add(view + way);
          }
        });
  }

  private static <T> List<@Nullable Object> iterated(
      Collection<T> elements, Function<T, @Nullable Object> name) {
    List<@Nullable Object> names = new ArrayList<>();
    for (Iterator<T> each = elements.iterator();
        names.size() <= elements.size() && each.hasNext(); ) {
      names.add(name.apply(each.next()));
    }
    return names;
  }
}
