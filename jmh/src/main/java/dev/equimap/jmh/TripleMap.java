package dev.equimap.jmh;

import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap3;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map with keys of three parts, behind one interface. A JVM only ever loads one kind. */
abstract class TripleMap {
  abstract @Nullable Integer get(Object a, Object b, Object c);

  abstract void put(Object a, Object b, Object c, Integer value);

  private record Triple(Object a, Object b, Object c) {}

  static TripleMap of(Peer peer) {
    return switch (peer) {
      case EQUIMAP ->
          new TripleMap() {
            private final MultiKeyMap<Object, Integer> map = MultiKeyMap.withArity(3);

            @Override
            @Nullable Integer get(Object a, Object b, Object c) {
              return map.get(a, b, c);
            }

            @Override
            void put(Object a, Object b, Object c, Integer value) {
              map.put(a, b, c, value);
            }
          };
      case TYPED ->
          new TripleMap() {
            private final MultiKeyMap3<Object, Object, Object, Integer> map = MultiKeyMap3.create();

            @Override
            @Nullable Integer get(Object a, Object b, Object c) {
              return map.get(a, b, c);
            }

            @Override
            void put(Object a, Object b, Object c, Integer value) {
              map.put(a, b, c, value);
            }
          };
      case NESTED ->
          new TripleMap() {
            private final NestedKeyMap<Object, Integer> map = NestedKeyMap.create();

            @Override
            @Nullable Integer get(Object a, Object b, Object c) {
              return map.get(a, b, c);
            }

            @Override
            void put(Object a, Object b, Object c, Integer value) {
              map.put(a, b, c, value);
            }
          };
      case NESTED_TYPED ->
          new TripleMap() {
            private final NestedKeyMap3<Object, Object, Object, Integer> map =
                NestedKeyMap3.create();

            @Override
            @Nullable Integer get(Object a, Object b, Object c) {
              return map.get(a, b, c);
            }

            @Override
            void put(Object a, Object b, Object c, Integer value) {
              map.put(a, b, c, value);
            }
          };
      case RECORDS ->
          new TripleMap() {
            private final Map<Triple, Integer> map = new HashMap<>();

            @Override
            @Nullable Integer get(Object a, Object b, Object c) {
              return map.get(new Triple(a, b, c));
            }

            @Override
            void put(Object a, Object b, Object c, Integer value) {
              map.put(new Triple(a, b, c), value);
            }
          };
      case NESTED_HASH_MAPS ->
          new TripleMap() {
            private final Map<Object, Map<Object, Map<Object, Integer>>> map = new HashMap<>();

            @Override
            @Nullable Integer get(Object a, Object b, Object c) {
              Map<Object, Map<Object, Integer>> second = map.get(a);
              Map<Object, Integer> third = second == null ? null : second.get(b);
              return third == null ? null : third.get(c);
            }

            @Override
            void put(Object a, Object b, Object c, Integer value) {
              map.computeIfAbsent(a, key -> new HashMap<>())
                  .computeIfAbsent(b, key -> new HashMap<>())
                  .put(c, value);
            }
          };
      case COMMONS ->
          new TripleMap() {
            private final org.apache.commons.collections4.map.MultiKeyMap<Object, Integer> map =
                new org.apache.commons.collections4.map.MultiKeyMap<>();

            @Override
            @Nullable Integer get(Object a, Object b, Object c) {
              return map.get(a, b, c);
            }

            @Override
            void put(Object a, Object b, Object c, Integer value) {
              map.put(a, b, c, value);
            }
          };
      case CEDAR ->
          new TripleMap() {
            private final com.cedarsoftware.util.MultiKeyMap<Integer> map =
                com.cedarsoftware.util.MultiKeyMap.<Integer>builder()
                    .simpleKeysMode(true)
                    .valueBasedEquality(false)
                    .build();

            @Override
            @Nullable Integer get(Object a, Object b, Object c) {
              return map.getMultiKey(a, b, c);
            }

            @Override
            void put(Object a, Object b, Object c, Integer value) {
              map.putMultiKey(value, a, b, c);
            }
          };

      default -> throw new IllegalArgumentException(peer.label + " takes whole keys");
    };
  }
}
