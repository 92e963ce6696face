package dev.equimap.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Equivalence;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Maps;
import com.google.common.collect.MultimapBuilder;
import dev.equimap.keyed.KeyedCollection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** A KeyedCollection with one index of each kind. */
final class IndexedKeys {
  private record Index(Map<Key, ?> map, Function<Key, List<Key>> keysOf) {}

  final KeyedCollection<Key, Key> items;
  private final Map<String, Index> indexes = new LinkedHashMap<>();

  IndexedKeys(Equivalence<Object> equivalence) {
    items = KeyedCollection.create(UserCode::function, equivalence);
    Function<Key, Key> own = item -> UserCode.function(item.withId(item.id));
    Function<Key, Key> optional = item -> item.id % 8 == 2 ? null : own.apply(item);
    Function<Key, Key> shared = item -> own.apply(item).withId(item.id == 0 ? 1 : item.id);
    Function<Key, List<Key>> several = item -> List.of(own.apply(item), item.withId(item.id + 1));
    indexes.put("asMap", new Index(items.asMap(), List::of));
    add("unique", items.addUniqueIndex(own, equivalence), own);
    add("optional", items.addOptionalUniqueIndex(optional, equivalence), optional);
    add("groups", items.addIndex(shared, equivalence), shared);
    add("sorted", items.addSortedIndex(shared), shared);
    indexes.put("tags", new Index(items.addMultiIndex(several, equivalence), several));
  }

  private void add(String name, Map<Key, ?> map, Function<Key, Key> keyOf) {
    indexes.put(name, new Index(map, keyOf.andThen(key -> Stream.ofNullable(key).toList())));
  }

  Map<String, Object> views() {
    Map<String, Object> views = new LinkedHashMap<>(Maps.transformValues(indexes, Index::map));
    views.put("reversed", items.reversed());
    return views;
  }

  void assertIndexesFollowTheList() {
    indexes.forEach(
        (name, index) -> {
          ListMultimap<Integer, Key> expected =
              MultimapBuilder.treeKeys().arrayListValues().build();
          items.forEach(
              item -> index.keysOf.apply(item).forEach(key -> expected.put(key.id, item)));
          Map<Integer, Object> actual = new TreeMap<>();
          index.map.forEach(
              (key, value) -> actual.put(key.id, value instanceof Key ? List.of(value) : value));
          assertEquals(expected.toString(), actual.toString(), name);
        });
  }
}
