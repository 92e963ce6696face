package dev.equimap.testing;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import org.jspecify.annotations.Nullable;

/** The plain writes, made through the range views of a sorted map or set. */
final class RangeWrites {
  private static final Set<String> WRITES =
      Set.of(
          "put",
          "add",
          "remove",
          "remove(key, value)",
          "keySet.remove",
          "entrySet.remove",
          "iterator.remove",
          "entrySet.iterator.remove",
          Operations.CLEAR);

  enum Range {
    HEAD("head"),
    TAIL("tail"),
    SUB("sub");

    final String prefix;

    Range(String prefix) {
      this.prefix = prefix;
    }

    Subject of(Subject whole, Object low, Object high) {
      if (whole.isMap()) {
        SortedMap<Object, Object> map = Subject.cast(whole.collection);
        return new Subject(
            switch (this) {
              case HEAD -> map.headMap(high);
              case TAIL -> map.tailMap(low);
              case SUB -> map.subMap(low, high);
            });
      }
      SortedSet<Object> set = Subject.cast(whole.collection);
      return new Subject(
          switch (this) {
            case HEAD -> set.headSet(high);
            case TAIL -> set.tailSet(low);
            case SUB -> set.subSet(low, high);
          });
    }
  }

  private RangeWrites() {}

  static List<Operation> of(boolean isMap) {
    List<Operation> all = new ArrayList<>();
    for (Operation write : isMap ? Operations.ofMaps() : Operations.ofSets()) {
      for (Range range : WRITES.contains(write.name()) ? Range.values() : new Range[0]) {
        String view = range.prefix + (isMap ? "Map" : "Set");
        all.add(
            new Operation(
                List.of(view + "." + write.name(), view, write.name()),
                write.effect(),
                Sets.union(
                    write.arguments(),
                    range == Range.TAIL ? Operations.ONE_KEY : Operations.TWO_KEYS),
                (subject, with) -> write(write, range, subject, with)));
      }
    }
    return all;
  }

  private static @Nullable Object write(
      Operation write, Range range, Subject subject, Operation.Arguments with) {
    Comparator<Object> order = with.order();
    List<Object> bounds = new ArrayList<>(with.twoKeys());
    bounds.sort(order);
    // A tail starts at the key itself. The other ranges end before it if it is the higher bound.
    boolean isOutside = range != Range.TAIL && order.compare(with.key(), bounds.get(1)) == 0;
    if (isOutside && write.effect() == Operation.Effect.ADDS) {
      return null;
    }
    Object low = range == Range.TAIL ? with.key() : bounds.get(0);
    return write.call().apply(range.of(subject, low, bounds.get(1)), with);
  }
}
