package dev.equimap.jmh;

import static dev.equimap.jmh.KeyType.ANY_CASE;
import static dev.equimap.jmh.KeyType.CUBE;
import static dev.equimap.jmh.KeyType.INT_ARRAY;
import static dev.equimap.jmh.KeyType.NUMBERED_STRING;
import static dev.equimap.jmh.KeyType.ORDERED_ID;
import static dev.equimap.jmh.KeyType.POINT;
import static dev.equimap.jmh.KeyType.RANDOM_INTEGER;
import static dev.equimap.jmh.KeyType.RANDOM_LONG;
import static dev.equimap.jmh.KeyType.RANDOM_STRING;
import static dev.equimap.jmh.KeyType.RECORD;
import static dev.equimap.jmh.KeyType.SHUFFLED_ID;
import static dev.equimap.jmh.KeyType.SPARSE;
import static dev.equimap.jmh.KeyType.TIMESTAMP;
import static dev.equimap.jmh.KeyType.UUID_KEY;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/**
 * One kind of work on one kind of key, at several sizes. Each size is a <i>cell</i> of the report.
 */
record Series(Work work, KeyType type, List<Integer> sizes) {
  static final int HUGE = 10_000_000;

  /**
   * They fall at different points between two doublings, so that no table is always at its best
   * load.
   */
  private static final List<Integer> SIZES = List.of(1_000, 12_000, 50_000, 90_000, 700_000, 8);

  private static final List<Integer> FEW_SIZES = List.of(1_000, 50_000, 700_000);

  static final List<KeyType> READ_KEYS =
      List.of(
          RANDOM_STRING,
          NUMBERED_STRING,
          RANDOM_LONG,
          TIMESTAMP,
          RANDOM_INTEGER,
          SHUFFLED_ID,
          UUID_KEY,
          RECORD);

  static final List<KeyType> WRITE_KEYS = List.of(RANDOM_STRING, RANDOM_LONG, SHUFFLED_ID, RECORD);

  static List<Series> all() {
    List<Series> all = new ArrayList<>();
    add(all, Work.HIT, READ_KEYS, SIZES);
    add(all, Work.HIT, List.of(ORDERED_ID, POINT, INT_ARRAY, ANY_CASE), SIZES);
    add(all, Work.HIT, List.of(RANDOM_LONG), List.of(HUGE));
    add(all, Work.MISS, READ_KEYS, SIZES);
    add(all, Work.FILL, WRITE_KEYS, SIZES);
    add(all, Work.PRESIZED_FILL, WRITE_KEYS, SIZES);
    add(all, Work.TIGHT_FILL, List.of(RANDOM_STRING), List.of(50_000, 90_000, 700_000));
    add(all, Work.CHURN, WRITE_KEYS, SIZES);
    add(all, Work.ITERATE, List.of(RANDOM_STRING), SIZES);
    add(all, Work.GET_SAME_PARTS, List.of(CUBE, SPARSE), SIZES);
    add(all, Work.GET_EQUAL_PARTS, List.of(CUBE, SPARSE), SIZES);
    add(all, Work.TRIPLE_FILL, List.of(SPARSE), List.of(1_000, 90_000));
    add(all, Work.COUNT, List.of(INT_ARRAY), List.of(700_000));
    add(all, Work.GET_BY_KEY, List.of(RANDOM_STRING), SIZES);
    add(all, Work.ONE_THREAD, List.of(RANDOM_STRING, RECORD, ANY_CASE), FEW_SIZES);
    add(all, Work.TWO_THREADS, List.of(RANDOM_STRING, RECORD, ANY_CASE), FEW_SIZES);
    add(all, Work.IMMUTABLE_HIT, List.of(RANDOM_STRING, RANDOM_LONG), FEW_SIZES);
    add(all, Work.CASELESS_HIT, List.of(ANY_CASE), FEW_SIZES);
    add(all, Work.ROW, List.of(NUMBERED_STRING), FEW_SIZES);
    add(all, Work.COLUMN, List.of(NUMBERED_STRING), FEW_SIZES);
    return all;
  }

  private static void add(List<Series> all, Work work, List<KeyType> types, List<Integer> sizes) {
    types.forEach(type -> all.add(new Series(work, type, sizes)));
  }

  /** Returns whether the quick run has this series. */
  boolean isQuick() {
    return type == RANDOM_STRING || (type == SPARSE && work == Work.GET_SAME_PARTS);
  }

  /** Returns whether the short run has it, which adds every hit and some further keys. */
  boolean isInShortRun() {
    return !isHuge()
        && work.runsOnRelease()
        && (isQuick() || work == Work.HIT || (type == RANDOM_LONG && work != Work.PRESIZED_FILL));
  }

  boolean isHuge() {
    return sizes.contains(HUGE);
  }

  /** The first is the one whose speed is reported. */
  List<Peer> peers() {
    if (!work.runsOnRelease()) {
      return Lists.asList(Peer.EQUIMAP, laterPeers());
    }
    List<Peer> peers = Lists.newArrayList(Peer.EQUIMAP, Peer.RELEASE);
    if (work == Work.GET_BY_KEY) {
      peers.add(Peer.HASH_MAP);
    } else if (work == Work.ITERATE) {
      Collections.addAll(peers, Peer.HASH_MAP, Peer.LINKED, Peer.FASTUTIL, Peer.ECLIPSE);
    } else if (isHuge()) {
      Collections.addAll(peers, Peer.HASH_MAP, Peer.FASTUTIL);
    } else if (work.hasThreeParts()) {
      Collections.addAll(
          peers, Peer.TYPED, Peer.NESTED, Peer.RECORDS, Peer.NESTED_HASH_MAPS, Peer.CEDAR);
      // The hashes of Commons collide on a cube, so that a large one would take minutes.
      if (type != CUBE) {
        peers.add(Peer.COMMONS);
      }
    } else {
      Arrays.stream(Peer.values())
          .filter(peer -> peer.isRival() && peer.takes(type))
          .forEach(peers::add);
    }
    return peers;
  }

  private Peer[] laterPeers() {
    return switch (work) {
      case IMMUTABLE_HIT -> new Peer[] {Peer.COPY_OF, Peer.IMMUTABLE_MAP, Peer.MUTABLE};
      case CASELESS_HIT -> new Peer[] {Peer.CASE_INSENSITIVE};
      case ROW, COLUMN -> new Peer[] {Peer.TABLE};
      default ->
          type.isNatural()
              ? new Peer[] {Peer.CONCURRENT}
              : new Peer[] {Peer.CONCURRENT_WRAPPED, Peer.SKIP_LIST};
    };
  }

  /** Returns the options that size the heap. Touching it first keeps page faults out of writes. */
  List<String> heapOptions() {
    String heap = isHuge() ? "4g" : work == Work.TIGHT_FILL ? "300m" : "2g";
    return List.of(
        "-Xms" + heap,
        "-Xmx" + heap,
        work.isRead() ? "-XX:-AlwaysPreTouch" : "-XX:+AlwaysPreTouch");
  }

  /**
   * Runs the peer's code with other keys, as a service would have, and then makes its workloads.
   */
  IntFunction<Workload> warmWorkloads(Peer peer) {
    if (work.hasThreeParts()) {
      Pollution.ofTriples(peer);
    } else if (!work.runsOnRelease()) {
      Pollution.ofLaterWork(this, peer);
    } else {
      Pollution.ofMaps(peer);
    }
    return size -> workload(peer, size);
  }

  Workload workload(Peer peer, int size) {
    if (work.hasThreeParts()) {
      TripleWorkloads triples = new TripleWorkloads(peer, type, size);
      return work == Work.TRIPLE_FILL ? triples.fill() : triples.get(work == Work.GET_SAME_PARTS);
    }
    if (work == Work.ROW || work == Work.COLUMN) {
      return PartWorkloads.iterate(peer, type, size, work == Work.ROW ? 0 : 1);
    }
    MapWorkloads maps = new MapWorkloads(peer, type, size, maps(peer, size));
    return switch (work) {
      case HIT, CASELESS_HIT -> maps.hit();
      case IMMUTABLE_HIT -> maps.hitInCopy();
      case ONE_THREAD -> maps.shared(1);
      case TWO_THREADS -> maps.shared(2);
      case MISS -> maps.miss();
      case CHURN -> maps.churn();
      case ITERATE -> maps.iterate();
      case COUNT -> maps.count();
      case GET_BY_KEY -> maps.getByKey();
      default -> maps.fill();
    };
  }

  @SuppressWarnings("unchecked") // Caseless maps only ever get text.
  private Supplier<Map<Object, Integer>> maps(Peer peer, int size) {
    return switch (work) {
      case PRESIZED_FILL -> () -> peer.presizedMap(size);
      case ONE_THREAD, TWO_THREADS -> () -> peer.concurrentMap(type);
      case IMMUTABLE_HIT -> LinkedHashMap::new;
      case CASELESS_HIT ->
          peer == Peer.EQUIMAP
              ? () ->
                  new EquivalenceHashMap<>(
                      (Equivalence<Object>) (Equivalence<?>) Equivalences.caseless())
              : peer.maps(type);
      default -> peer.maps(type);
    };
  }

  @Override
  public String toString() {
    return work.label + ", " + type.label + (isHuge() ? ", ten million" : "");
  }
}
