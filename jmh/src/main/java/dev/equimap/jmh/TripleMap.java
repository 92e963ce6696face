package dev.equimap.jmh;

import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.nested.NestedKeyMap;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map with keys of three parts, behind one interface. A JVM only ever loads one kind. */
abstract class TripleMap {
  abstract @Nullable Integer get(Object a, Object b, Object c);

  abstract void put(Object a, Object b, Object c, Integer value);

  /** A HashMap with the typed record that a user would write for the dense keys. */
  private static final class CubeRecords extends TripleMap {
    private record Point(int x, int y, int z) {}

    private final Map<Point, Integer> map = new HashMap<>();

    @Override
    @Nullable Integer get(Object a, Object b, Object c) {
      return map.get(new Point((Integer) a, (Integer) b, (Integer) c));
    }

    @Override
    void put(Object a, Object b, Object c, Integer value) {
      map.put(new Point((Integer) a, (Integer) b, (Integer) c), value);
    }
  }

  /** The same for the sparse keys. */
  private static final class SaleRecords extends TripleMap {
    private record Sale(String customer, int product, LocalDate day) {}

    private final Map<Sale, Integer> map = new HashMap<>();

    @Override
    @Nullable Integer get(Object a, Object b, Object c) {
      return map.get(new Sale((String) a, (Integer) b, (LocalDate) c));
    }

    @Override
    void put(Object a, Object b, Object c, Integer value) {
      map.put(new Sale((String) a, (Integer) b, (LocalDate) c), value);
    }
  }

  static TripleMap of(Peer peer, KeyType type) {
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
      case RECORDS -> type == KeyType.CUBE ? new CubeRecords() : new SaleRecords();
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
