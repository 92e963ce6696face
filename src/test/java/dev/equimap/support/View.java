package dev.equimap.support;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.BiMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import com.google.common.collect.Ordering;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Table;
import com.google.common.collect.Tables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A collection, a view of one, an iterator or an entry, with what makes arguments for it.
 *
 * @param keys makes a key, or an element
 */
public record View(String name, Object target, Maker keys, Maker values) {
  /** Makes an argument from the first number, or from both if it is a pair. */
  public interface Maker {
    Object make(int a, int b);
  }

  /** Returns the views that this one gives, of which some belong to the key with this number. */
  @SuppressWarnings("unchecked")
  public List<View> children(int a) {
    Maker pairs = (x, y) -> Maps.immutableEntry(keys.make(x, y), values.make(y, x));
    List<View> views = new ArrayList<>();
    if (target instanceof Map<?, ?> map) {
      views.add(child("keySet", map.keySet(), keys, null));
      views.add(child("values", map.values(), values, null));
      views.add(child("entrySet", map.entrySet(), pairs, null));
      if (map instanceof BiMap<?, ?> twoWay && !name.contains("inverse")) {
        views.add(child("inverse", twoWay.inverse(), values, keys));
      }
    } else if (target instanceof Multimap) {
      Multimap<Object, Object> multimap = (Multimap<Object, Object>) target;
      Maker collections =
          (x, y) ->
              target instanceof SetMultimap
                  ? Set.of(values.make(x, y))
                  : List.of(values.make(x, y));
      views.add(child("get", multimap.get(keys.make(a, a)), values, null));
      views.add(child("asMap", multimap.asMap(), keys, collections));
      views.add(child("entries", multimap.entries(), pairs, null));
      views.add(child("values", multimap.values(), values, null));
      views.add(child("keys", multimap.keys(), keys, null));
    } else if (target instanceof Table) {
      Table<Object, Object, Object> table = (Table<Object, Object, Object>) target;
      Maker lines = (x, y) -> Map.of(keys.make(x, y), values.make(x, y));
      Maker cells =
          (x, y) -> Tables.immutableCell(keys.make(x, y), keys.make(y, x), values.make(y, x));
      views.add(child("row", table.row(keys.make(a, a)), keys, values));
      views.add(child("column", table.column(keys.make(a, a)), keys, values));
      views.add(child("rowMap", table.rowMap(), keys, lines));
      views.add(child("columnMap", table.columnMap(), keys, lines));
      views.add(child("cellSet", table.cellSet(), cells, null));
    } else if (target instanceof Multiset<?> multiset) {
      Maker counts = (x, y) -> Multisets.immutableEntry(keys.make(x, y), 1 + (x + y) % 2);
      views.add(child("elementSet", multiset.elementSet(), keys, null));
      views.add(child("entrySet", multiset.entrySet(), counts, null));
    } else if (target instanceof List<?> list && !name.contains("subList")) {
      views.add(child("subList", list.subList(list.size() / 2, list.size()), keys, null));
    }
    return views;
  }

  /** Returns this view and all that it leads to. */
  public Stream<View> withDescendants(int a) {
    return Stream.concat(
        Stream.of(this), children(a).stream().flatMap(view -> view.withDescendants(a)));
  }

  public View child(String call, Object child, Maker childKeys, Maker childValues) {
    return new View(name + "." + call, child, childKeys, childValues);
  }

  /** Returns whether this is a map whose values are views themselves. */
  boolean holdsViews() {
    return !(values.make(0, 0) instanceof Key);
  }

  /** Prints contents without calling user code. If their order does not count, it sorts them. */
  public static String describe(Object object, boolean ordered) {
    if (object instanceof Map<?, ?> map) {
      return describe(map.entrySet(), ordered);
    } else if (object instanceof Multimap<?, ?> multimap) {
      return multimap.size() + describe(multimap.asMap(), ordered);
    } else if (object instanceof Table<?, ?, ?> table) {
      return describe(table.cellSet(), ordered);
    } else if (object instanceof Map.Entry<?, ?> entry) {
      return entry.getKey() + "=" + describe(entry.getValue(), ordered);
    } else if (object instanceof Collection<?> collection) {
      List<String> texts = new ArrayList<>();
      for (Object each : collection) {
        texts.add(describe(each, ordered));
        assertTrue(texts.size() < 10_000, "an iterator does not end");
      }
      return texts.size() + (ordered ? texts : Ordering.natural().sortedCopy(texts)).toString();
    }
    return String.valueOf(object);
  }
}
