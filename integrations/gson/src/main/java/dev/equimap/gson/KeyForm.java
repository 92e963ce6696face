package dev.equimap.gson;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterables;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.Key4;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the whole keys of a composite map into the members of JSON entries, and back. */
record KeyForm<K>(
    List<String> names,
    Function<K, List<@Nullable Object>> unpack,
    Function<List<@Nullable Object>, K> pack) {
  static final KeyForm<Key2<@Nullable Object, @Nullable Object>> TWO =
      new KeyForm<>(
          List.of("first", "second"),
          key -> Arrays.asList(key.first(), key.second()),
          entry -> new Key2<>(entry.get(0), entry.get(1)));

  static final KeyForm<Key3<@Nullable Object, @Nullable Object, @Nullable Object>> THREE =
      new KeyForm<>(
          List.of("first", "second", "third"),
          key -> Arrays.asList(key.first(), key.second(), key.third()),
          entry -> new Key3<>(entry.get(0), entry.get(1), entry.get(2)));

  static final KeyForm<Key4<@Nullable Object, @Nullable Object, @Nullable Object, @Nullable Object>>
      FOUR =
          new KeyForm<>(
              List.of("first", "second", "third", "fourth"),
              key -> Arrays.asList(key.first(), key.second(), key.third(), key.fourth()),
              entry -> new Key4<>(entry.get(0), entry.get(1), entry.get(2), entry.get(3)));

  static final KeyForm<List<@Nullable Object>> PATH =
      new KeyForm<>(
          List.of("key"),
          path -> Collections.<@Nullable Object>singletonList(path),
          KeyForm::pathOf);

  @SuppressWarnings("unchecked") // The member was read as a list.
  private static List<@Nullable Object> pathOf(List<@Nullable Object> entry) {
    Object path = entry.get(0);
    checkArgument(path != null, "a part may be null, but not the whole key");
    return (List<@Nullable Object>) path;
  }

  /** Returns the entries of a map, each made only as it is written. */
  Iterable<List<@Nullable Object>> entriesOf(Map<K, @Nullable Object> map) {
    return Iterables.transform(
        map.entrySet(),
        entry -> {
          List<@Nullable Object> members = new ArrayList<>(unpack.apply(entry.getKey()));
          members.add(entry.getValue());
          return members;
        });
  }

  /** Puts entries into a map, and refuses a repeated key. */
  void putAll(Iterable<List<@Nullable Object>> entries, Map<K, @Nullable Object> map) {
    for (List<@Nullable Object> entry : entries) {
      K key = pack.apply(entry);
      checkArgument(!map.containsKey(key), "duplicate key %s", key);
      map.put(key, entry.get(names.size()));
    }
  }
}
