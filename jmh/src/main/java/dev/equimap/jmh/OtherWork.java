package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterators;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.multikey.MultiKeyMap3;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * Runs a peer's code with several kinds of key, as the rest of a service does. Otherwise the
 * compiler would see one class at each call of {@code hashCode} and {@code equals}, and inline it.
 */
final class OtherWork {
  /**
   * Many short rounds, so that the compiler's profile has seen every kind of key when it is read.
   */
  private static final int ROUNDS = 48;

  private static final int KEYS = 90;
  private static final int TINY = 6;

  private OtherWork() {}

  static void run(Peer peer) {
    for (int round = 0; round < ROUNDS; round++) {
      // Every service uses HashMap too, and Spring's map stands on it.
      useMaps(Peer.HASH_MAP);
      switch (peer) {
        case HASH_MAP, GUAVA -> useMaps(Peer.LINKED);
        case SPRING, TREE_MAP -> use(peer.anyCaseMaps(), SampleKeys::string);
        default -> useMaps(peer);
      }
      if (peer == Peer.EQUIMAP) {
        useAnEquivalence(round);
        useSetsAndParts(round);
      }
    }
  }

  private static void useMaps(Peer peer) {
    SampleKeys.natural().forEach(key -> use(peer.maps(), key));
    use(peer.maps(), number -> 7 * number);
  }

  @SuppressWarnings("UndefinedEquals") // The equivalence compares arrays by content.
  private static void useAnEquivalence(int round) {
    switch (round % 3) {
      case 0 -> use(Peer.EQUIMAP.anyCaseMaps(), SampleKeys::string);
      case 1 -> use(() -> new EquivalenceHashMap<>(Equivalences.intArray()), SampleKeys::vector);
      default ->
          use(
              () -> new EquivalenceHashMap<>(Equivalences.by(LocalDate::toEpochDay)),
              SampleKeys::date);
    }
  }

  static <K> void use(Supplier<Map<K, Integer>> maps, IntFunction<K> key) {
    use(maps.get(), key, 0, KEYS);
    for (int from = 0; from < KEYS; from += 5 * TINY) {
      use(maps.get(), key, from, TINY);
    }
  }

  private static <K> void use(Map<K, Integer> map, IntFunction<K> key, int from, int count) {
    for (int i = 0; i < count; i++) {
      map.put(key.apply(from + i), 0);
      map.merge(key.apply(from + i / 2), 1, Integer::sum);
    }
    for (int i = 0; i < 2 * count; i++) {
      checkState((map.get(key.apply(from + i)) != null) == (i < count));
    }
    checkState(countEntries(map) == count);
    for (int i = 0; i < count; i += 2) {
      map.remove(key.apply(from + i));
    }
    // Some maps of a service have only lost keys, and some have gained others since.
    checkState(countEntries(map) == count / 2);
    for (int i = 0; i < count; i++) {
      map.put(key.apply(from + count + i), 0);
    }
    checkState(countEntries(map) == count / 2 + count);
  }

  private static int countEntries(Map<?, Integer> map) {
    int count = 0;
    for (Map.Entry<?, Integer> entry : map.entrySet()) {
      count += entry.getValue() >= 0 ? 1 : 0;
    }
    return count;
  }

  /** Our sets and multi-key maps run much of the same code as our maps. */
  private static void useSetsAndParts(int round) {
    List<IntFunction<Object>> kinds = SampleKeys.natural();
    Set<Object> set = new EquivalenceHashSet<>();
    MultiKeyMap2<Object, Object, Integer> pairs = MultiKeyMap2.create();
    MultiKeyMap3<Object, Object, Object, Integer> triples = MultiKeyMap3.create();
    for (int i = 0; i < KEYS; i++) {
      Object a = kinds.get(round % kinds.size()).apply(i);
      Object b = kinds.get((round + 1) % kinds.size()).apply(i % 7);
      IntFunction<Object> last = kinds.get((round + 2) % kinds.size());
      set.add(a);
      pairs.put(a, b, 0);
      triples.merge(a, b, last.apply(i), 1, Integer::sum);
      triples.merge(a, b, last.apply(i), 1, Integer::sum);
      checkState(set.contains(a) && pairs.get(a, b) != null);
      checkState(triples.get(a, b, last.apply(i)) != null && triples.get(a, b, a) == null);
    }
    checkState(Iterators.size(set.iterator()) == countEntries(pairs.asMap()));
  }
}
