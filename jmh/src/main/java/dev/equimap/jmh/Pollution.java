package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.collect.Iterators;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Runs a peer's code with several key types and equivalences, as a service does. Otherwise the
 * compiler would see one class at each call of {@code hashCode} and {@code equals}, and inline it.
 */
final class Pollution {
  private static final int ROUNDS = 30;
  private static final int KEYS = 600;

  private Pollution() {}

  static void ofMaps(Peer peer) {
    Peer owner = peer == Peer.KEYED ? Peer.EQUIMAP : peer;
    for (int round = 0; round < ROUNDS; round++) {
      for (KeyType type : KeyType.values()) {
        if (owner.takes(type)) {
          exercise(owner.maps(type).get(), type, KEYS);
          exercise(owner.maps(type).get(), type, 6);
        }
      }
      if (owner == Peer.EQUIMAP) {
        // Our two kinds of array share a class, and the peers see three classes of strategy.
        exercise(new EquivalenceHashMap<>(Equivalences.by(key -> key)), KeyType.DATE, KEYS);
      }
    }
  }

  private static void exercise(Map<Object, Integer> map, KeyType type, int count) {
    for (int i = 0; i < count; i++) {
      map.put(type.key(i), 0);
      map.merge(type.key(i / 2), 1, Integer::sum);
    }
    for (int i = 0; i < 2 * count; i++) {
      checkState((map.get(type.key(i)) != null) == (i < count));
    }
    checkState(Iterators.size(map.entrySet().iterator()) == count);
    for (int i = 0; i < count; i += 2) {
      map.remove(type.key(i));
    }
  }

  static void ofTriples(Peer peer) {
    ofMaps(Peer.HASH_MAP);
    ofMaps(Peer.EQUIMAP);
    List<KeyType> types = Arrays.stream(KeyType.values()).filter(KeyType::isNatural).toList();
    for (int round = 0; round < ROUNDS; round++) {
      TripleMap map = TripleMap.of(peer);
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
