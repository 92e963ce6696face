package dev.equimap.support;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.Key4;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.multikey.MultiKeyMap4;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.nested.NestedKeyMap3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** Any collection of the library, seen as a map from strings, so that one test covers them all. */
public record SubjectMap<K>(Object owner, Map<K, Object> map, Function<Object, K> keyOf) {
  /** The collections that have a writable map. */
  public enum Kind {
    MAP,
    MULTI_KEY,
    MULTI_KEY_2,
    MULTI_KEY_3,
    MULTI_KEY_4,
    NESTED,
    NESTED_BRANCH,
    NESTED_2,
    NESTED_3,
    NESTED_LEAVES;

    public SubjectMap<?> create(Equivalence<? super String> eq) {
      Equivalence<Object> plain = Equivalence.equals();
      return switch (this) {
        case MAP -> of(new EquivalenceHashMap<String, Object>(eq), map -> map, part -> part);
        case MULTI_KEY ->
            of(
                MultiKeyMap.<String, Object>withEquivalences(List.of(plain, eq)),
                MultiKeyMap::asMap,
                part -> Arrays.asList("x", part));
        case MULTI_KEY_2 ->
            of(
                MultiKeyMap2.<String, Integer, Object>create(eq, plain),
                MultiKeyMap2::asMap,
                part -> new Key2<>(part, 1));
        case MULTI_KEY_3 ->
            of(
                MultiKeyMap3.<Integer, String, Integer, Object>create(plain, eq, plain),
                MultiKeyMap3::asMap,
                part -> new Key3<>(1, part, null));
        case MULTI_KEY_4 ->
            of(
                MultiKeyMap4.<Integer, Integer, Integer, String, Object>create(
                    plain, plain, plain, eq),
                MultiKeyMap4::asMap,
                part -> new Key4<>(1, 2, 3, part));
        case NESTED ->
            of(
                NestedKeyMap.<String, Object>create(eq),
                NestedKeyMap::asMap,
                part -> Arrays.asList(part));
        case NESTED_BRANCH ->
            of(
                NestedKeyMap.<String, Object>create(eq),
                map -> map.at(null).asMap(),
                part -> Arrays.asList(part, null));
        case NESTED_2 ->
            of(
                NestedKeyMap2.<String, Integer, Object>create(eq, plain),
                NestedKeyMap2::asMap,
                part -> new Key2<>(part, 1));
        case NESTED_3 ->
            of(
                NestedKeyMap3.<Integer, String, Integer, Object>create(plain, eq, plain),
                NestedKeyMap3::asMap,
                part -> new Key3<>(1, part, 2));
        case NESTED_LEAVES ->
            of(
                NestedKeyMap3.<Integer, Integer, String, Object>create(plain, plain, eq),
                map -> map.at(1).at(2),
                part -> part);
      };
    }
  }

  @SuppressWarnings("unchecked") // So that tests can also try a part of the wrong type.
  private static <O, K> SubjectMap<K> of(
      O owner, Function<O, Map<K, Object>> view, Function<Object, Object> key) {
    return new SubjectMap<>(owner, view.apply(owner), part -> (K) key.apply(part));
  }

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

  /** Returns every call that takes one key and may write, given a function for it to call. */
  public List<Runnable> writes(String text, Supplier<Object> function) {
    K whole = key(text);
    return List.of(
        () -> map.put(whole, "new"),
        () -> map.putIfAbsent(whole, "new"),
        () -> map.replace(whole, "new"),
        () -> map.replace(whole, text, "new"),
        () -> map.remove(whole),
        () -> map.remove(whole, text),
        () -> map.keySet().remove(whole),
        () -> map.entrySet().remove(Map.entry(whole, text)),
        () -> map.computeIfAbsent(whole, unused -> function.get()),
        () -> map.computeIfPresent(whole, (unused, old) -> function.get()),
        () -> map.compute(whole, (unused, old) -> function.get()),
        () -> map.merge(whole, "new", (old, given) -> function.get()));
  }
}
