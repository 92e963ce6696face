package dev.equimap.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** One of the {@link Kind#maps}, seen as a map from strings, so that one test covers them all. */
public record SubjectMap<K>(Object owner, Map<K, Object> map, Function<Object, K> keyOf) {

  public K key(Object part) {
    return keyOf.apply(part);
  }

  public List<K> keys(String... texts) {
    return Arrays.stream(texts).map(keyOf).toList();
  }

  /** Maps each text to itself. */
  public SubjectMap<K> with(String... texts) {
    for (String text : texts) {
      put(text, text);
    }
    return this;
  }

  public Object put(String text, Object value) {
    return map.put(key(text), value);
  }

  public Object get(String text) {
    return map.get(key(text));
  }

  public Object remove(String text) {
    return map.remove(key(text));
  }

  public Object computeIfAbsent(String text, Supplier<Object> supplier) {
    return map.computeIfAbsent(key(text), unused -> supplier.get());
  }

  public List<Object> values() {
    return new ArrayList<>(map.values());
  }
}
