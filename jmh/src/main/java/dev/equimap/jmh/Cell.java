package dev.equimap.jmh;

import static dev.equimap.jmh.KeyType.ANY_CASE;
import static dev.equimap.jmh.KeyType.INT_ARRAY;
import static dev.equimap.jmh.KeyType.LONG;
import static dev.equimap.jmh.KeyType.OUT_OF_ORDER;
import static dev.equimap.jmh.KeyType.SEQUENTIAL;
import static dev.equimap.jmh.KeyType.STRING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * One line of the report: a kind of work on a number of keys. Keys of three parts ignore the type.
 */
record Cell(Work work, KeyType type, int size) {
  static final int HUGE = 10_000_000;

  static List<Cell> all() {
    List<Cell> cells = new ArrayList<>();
    for (Work work : List.of(Work.HIT, Work.MISS, Work.FILL)) {
      add(cells, work, STRING, 8, 1_000, 10_000, 70_000, 700_000);
      add(cells, work, LONG, 1_000, 70_000, 700_000);
      add(cells, work, SEQUENTIAL, 1_000, 70_000, 700_000);
      add(cells, work, INT_ARRAY, 1_000, 70_000, 700_000);
      add(cells, work, ANY_CASE, 20, 10_000);
    }
    add(cells, Work.HIT, OUT_OF_ORDER, 1_000, 70_000);
    add(cells, Work.HIT, LONG, HUGE);
    add(cells, Work.FILL, LONG, HUGE);
    add(cells, Work.COUNT, INT_ARRAY, 1_000_000);
    for (Work work :
        List.of(
            Work.CHURN,
            Work.ITERATE,
            Work.DENSE_GET,
            Work.SPARSE_GET,
            Work.TRIPLE_FILL,
            Work.GET_BY_KEY)) {
      add(cells, work, STRING, 1_000, 70_000, 700_000);
    }
    cells.sort(Comparator.comparing(Cell::work).thenComparing(Cell::type));
    return cells;
  }

  private static void add(List<Cell> cells, Work work, KeyType type, int... sizes) {
    Arrays.stream(sizes).forEach(size -> cells.add(new Cell(work, type, size)));
  }

  /** Returns whether the quick run has this cell. */
  boolean isQuick() {
    return (type == STRING && (size == 1_000 || size == 70_000)) || size == 20;
  }

  boolean isLarge() {
    return size > 100_000;
  }

  /** The first is the one whose speed is reported. */
  List<Peer> peers() {
    if (work == Work.GET_BY_KEY) {
      return List.of(Peer.KEYED, Peer.HASH_MAP);
    } else if (work == Work.ITERATE) {
      return List.of(
          Peer.EQUIMAP, Peer.HASH_MAP, Peer.LINKED, Peer.FASTUTIL, Peer.ECLIPSE, Peer.BARE_ARRAY);
    } else if (work.hasThreeParts()) {
      // The hashes of Commons collide on a grid, so that a large one would take minutes.
      return Stream.of(
              Peer.EQUIMAP,
              Peer.TYPED,
              Peer.NESTED,
              Peer.NESTED_TYPED,
              Peer.RECORDS,
              Peer.NESTED_HASH_MAPS,
              Peer.COMMONS,
              Peer.CEDAR)
          .filter(peer -> peer != Peer.COMMONS || work != Work.DENSE_GET || size <= 10_000)
          .toList();
    }
    return size == HUGE
        ? List.of(Peer.EQUIMAP, Peer.HASH_MAP, Peer.FASTUTIL)
        : Arrays.stream(Peer.values()).filter(peer -> peer.takes(type)).toList();
  }

  double target() {
    if (size == HUGE) {
      return 0;
    }
    return type == ANY_CASE ? 1.2 : work.target(size);
  }

  /** Runs the peer's code with other keys first, as a service would have. */
  Workload warmWorkload(Peer peer) {
    if (work.hasThreeParts()) {
      Pollution.ofTriples(peer);
    } else {
      Pollution.ofMaps(peer);
    }
    return workload(peer);
  }

  Workload workload(Peer peer) {
    return switch (work) {
      case HIT -> maps(peer).hit();
      case MISS -> maps(peer).miss();
      case FILL -> maps(peer).fill();
      case CHURN -> maps(peer).churn();
      case ITERATE ->
          peer == Peer.BARE_ARRAY ? maps(Peer.HASH_MAP).iterateArray() : maps(peer).iterate();
      case COUNT -> maps(peer).count();
      case GET_BY_KEY -> maps(peer).getByKey();
      case DENSE_GET -> new TripleWorkloads(peer, true, size).get();
      case SPARSE_GET -> new TripleWorkloads(peer, false, size).get();
      case TRIPLE_FILL -> new TripleWorkloads(peer, false, size).fill();
    };
  }

  private MapWorkloads maps(Peer peer) {
    return new MapWorkloads(peer, type, size);
  }

  String label() {
    return work.hasThreeParts() ? work.label : work.label + ", " + type.label;
  }

  @Override
  public String toString() {
    return label() + ", " + size;
  }
}
