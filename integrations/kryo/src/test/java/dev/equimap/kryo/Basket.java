package dev.equimap.kryo;

import com.esotericsoftware.kryo.Kryo;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.Key4;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a user of 1.0.0 could write with Kryo alone. Streams of it are stored, so it may not change.
 */
@SuppressWarnings("serial")
public class Basket {
  public static class Headers extends EquivalenceHashMap<String, String> {
    public Headers() {
      super(Equivalences.caseInsensitive());
    }
  }

  EquivalenceHashMap<String, Integer> map = new EquivalenceHashMap<>();
  Set<Integer> set = new EquivalenceHashSet<>();
  EquivalenceHashSet<String> absent;
  Headers headers = new Headers();
  List<Object> untyped = new ArrayList<>();

  /** Kryo 4 cannot write records. */
  static Basket filled(boolean withRecords) {
    Basket basket = new Basket();
    basket.map.put("Zebra", 1);
    basket.map.put(null, null);
    basket.headers.put("Accept", "*");
    // Some of these sizes start with the byte that starts the module's marker.
    for (int size : new int[] {0, 63, 64, 191, 192}) {
      Map<Integer, String> map = new EquivalenceHashMap<>();
      IntStream.range(0, size).forEach(i -> map.put(i, null));
      basket.set.addAll(map.keySet());
      Collections.addAll(basket.untyped, map, new EquivalenceHashSet<>(map.keySet()));
    }
    if (withRecords) {
      Collections.addAll(
          basket.untyped, new Key2<>(1, "b"), new Key3<>(1, 2, null), new Key4<>(1, 2, 3, 4));
    }
    return basket;
  }

  /** Returns a Kryo with its default settings, and with or without registration. */
  static Kryo kryo(boolean registered, boolean withRecords) {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(registered);
    if (registered) {
      Stream.of(
              EquivalenceHashMap.class,
              Basket.class,
              EquivalenceHashSet.class,
              Headers.class,
              ArrayList.class)
          .forEach(kryo::register);
      Stream.of(Key2.class, Key3.class, Key4.class)
          .filter(type -> withRecords)
          .forEach(kryo::register);
    }
    return kryo;
  }

  @Override
  public String toString() {
    return Arrays.asList(map, set, absent, headers, headers.get("ACCEPT"), untyped).toString();
  }
}
