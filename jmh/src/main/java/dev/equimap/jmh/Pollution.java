package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterators;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.MultiKeyMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Runs a peer's code with several key types and equivalences, as a service does. Otherwise the
 * compiler would see one class at each call of {@code hashCode} and {@code equals}, and inline it.
 */
final class Pollution {
  private static final int ROUNDS = 20;
  private static final int KEYS = 600;
  private static final int TINY = 8;

  private Pollution() {}

  static void ofMaps(Peer peer) {
    for (int round = 0; round < ROUNDS; round++) {
      for (KeyType type : KeyType.wholeKeys()) {
        if (peer == Peer.LINKED ? type.isNatural() : peer.takes(type)) {
          exercise(peer, peer.maps(type).get(), type, 0, KEYS);
          for (int from = 0; from < KEYS; from += 100) {
            exercise(peer, peer.maps(type).get(), type, round * KEYS + from, TINY);
          }
        }
      }
      if (peer == Peer.EQUIMAP) {
        // Our two kinds of array share a class, and the peers see three classes of strategy.
        exercise(
            peer, new EquivalenceHashMap<>(Equivalences.by(key -> key)), KeyType.DATE, 0, KEYS);
        exerciseOtherWidths();
      }
    }
  }

  private static void exercise(
      Peer peer, Map<Object, Integer> map, KeyType type, int from, int count) {
    for (int i = 0; i < count; i++) {
      map.put(type.key(from + i), 0);
      // ScatterMap's view as a Map refuses merge.
      if (peer != Peer.SCATTER) {
        map.merge(type.key(from + i / 2), 1, Integer::sum);
      }
    }
    for (int i = 0; i < 2 * count; i++) {
      checkState((map.get(type.key(from + i)) != null) == (i < count));
    }
    checkState(countEntries(map) == count);
    for (int i = 0; i < count; i += 2) {
      map.remove(type.key(from + i));
    }
    // Some maps of a service have holes, and some have been compacted.
    checkState(countEntries(map) == count / 2);
    for (int i = 0; i < count; i++) {
      map.put(type.key(from + count + i), 0);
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

  /** Our sets and multi-key maps run the same code as our maps, on rows of other widths. */
  private static void exerciseOtherWidths() {
    Set<Object> set = new EquivalenceHashSet<>();
    MultiKeyMap<Object, Integer> pairs = MultiKeyMap.withArity(2);
    for (int i = 0; i < KEYS; i++) {
      Object key = KeyType.RANDOM_STRING.key(i);
      set.add(key);
      pairs.put(key, i, 0);
      checkState(set.contains(key) && pairs.get(key, i) != null);
    }
    checkState(Iterators.size(set.iterator()) == countEntries(pairs.asMap()));
  }

  /** Runs a series' own work on every other type of key that it can take. */
  static void ofLaterWork(Series series, Peer peer) {
    ofMaps(Peer.HASH_MAP);
    ofMaps(Peer.EQUIMAP);
    boolean onlyText = peer == Peer.SKIP_LIST || series.work() == Work.CASELESS_HIT;
    for (KeyType type : KeyType.wholeKeys()) {
      if (!onlyText && type.isNatural() == series.type().isNatural()) {
        var unused =
            new Series(series.work(), type, List.of()).workload(peer, KEYS).batch().getAsLong();
      }
    }
  }

  static void ofTriples(Peer peer) {
    ofMaps(Peer.HASH_MAP);
    ofMaps(Peer.EQUIMAP);
    List<KeyType> types = KeyType.wholeKeys().stream().filter(KeyType::isNatural).toList();
    // A typed record takes no other parts.
    for (int round = 0; round < ROUNDS && peer != Peer.RECORDS; round++) {
      TripleMap map = TripleMap.of(peer, KeyType.SPARSE);
      for (int i = 0; i < KEYS; i++) {
        Object a = types.get(round % types.size()).key(i % 30);
        Object b = types.get((round + 1) % types.size()).key(i % 7);
        KeyType last = types.get((round + 2) % types.size());
        map.put(a, b, last.key(i), 0);
        checkState(map.get(a, b, last.key(i)) != null && map.get(a, b, last.key(i + 1)) == null);
      }
    }
  }
}
