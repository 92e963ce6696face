package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** Look-ups of keys that hold arrays or lists, by their content. */
@SuppressWarnings({"ArrayRecordComponent", "UndefinedEquals"}) // Their content is compared.
public final class Contents {
  record Version(String artifact, int[] numbers) {
    static Version of(int number) {
      return new Version(
          SampleKeys.string(number / 8), new int[] {number % 2, number % 8, number % 100});
    }
  }

  private record VersionKey(String artifact, int[] numbers) {
    static VersionKey of(Version version) {
      return new VersionKey(version.artifact, version.numbers);
    }

    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof VersionKey other
          && artifact.equals(other.artifact)
          && Arrays.equals(numbers, other.numbers);
    }

    @Override
    public int hashCode() {
      return 31 * artifact.hashCode() + Arrays.hashCode(numbers);
    }
  }

  record Query(String table, List<Version> versions) {
    static Query of(int number) {
      return new Query(
          SampleKeys.string(number % 7),
          List.of(Version.of(number), Version.of(number + 1), Version.of(0)));
    }
  }

  private record QueryKey(String table, List<VersionKey> versions) {
    static QueryKey of(Query query) {
      List<VersionKey> versions = new ArrayList<>(query.versions.size());
      for (Version version : query.versions) {
        versions.add(VersionKey.of(version));
      }
      return new QueryKey(query.table, versions);
    }
  }

  private record Digest(byte[] bytes) {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Digest other && Arrays.equals(bytes, other.bytes);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(bytes);
    }
  }

  private Contents() {}

  private static byte[] digest(int number) {
    byte[] bytes = new byte[20];
    new SplittableRandom(number).nextBytes(bytes);
    return bytes;
  }

  private static List<String> tags(int number) {
    return List.of(
        SampleKeys.string(number % 37),
        SampleKeys.string(100 + number / 37 % 41),
        SampleKeys.string(200 + number / 1_517));
  }

  /** Half of the queries have another order. */
  private static List<String> askedTags(int number) {
    List<String> tags = tags(number);
    return number % 2 == 0 ? tags : List.of(tags.get(2), tags.get(0), tags.get(1));
  }

  /** A record of a string and an {@code int[3]}, beside one with {@code equals} written out. */
  @SuppressWarnings({"NullAway.Init"}) // JMH calls prepare.
  public static class Records extends WorkaroundBenchmark {
    private final Map<Version, Integer> ours = new EquivalenceHashMap<>(Equivalences.deep());
    private final Map<VersionKey, Integer> byHand = new HashMap<>();
    private Cycle<Version> keys;

    @Override
    void prepare() {
      keys = new Cycle<>(SampleKeys.queries(size), Version::of);
      if (peer == Peer.EQUIMAP) {
        SampleKeys.fill(ours, size, Version::of);
      } else {
        SampleKeys.fill(byHand, size, number -> VersionKey.of(Version.of(number)));
      }
    }

    @Benchmark
    public @Nullable Integer get() {
      Version key = keys.next();
      return peer == Peer.EQUIMAP ? ours.get(key) : byHand.get(VersionKey.of(key));
    }
  }

  /** A record with a list of three such records, beside a copy that wraps each. */
  @SuppressWarnings({"NullAway.Init"}) // JMH calls prepare.
  public static class NestedRecords extends WorkaroundBenchmark {
    private final Map<Query, Integer> ours = new EquivalenceHashMap<>(Equivalences.deep());
    private final Map<QueryKey, Integer> byHand = new HashMap<>();
    private Cycle<Query> keys;

    @Override
    void prepare() {
      keys = new Cycle<>(SampleKeys.queries(size), Query::of);
      if (peer == Peer.EQUIMAP) {
        SampleKeys.fill(ours, size, Query::of);
      } else {
        SampleKeys.fill(byHand, size, number -> QueryKey.of(Query.of(number)));
      }
    }

    @Benchmark
    public @Nullable Integer get() {
      Query key = keys.next();
      return peer == Peer.EQUIMAP ? ours.get(key) : byHand.get(QueryKey.of(key));
    }
  }

  /** Twenty bytes, beside a record around them. */
  @SuppressWarnings({"NullAway.Init"}) // JMH calls prepare.
  public static class Bytes extends WorkaroundBenchmark {
    private final Map<byte[], Integer> ours = new EquivalenceHashMap<>(Equivalences.byteArray());
    private final Map<Digest, Integer> byHand = new HashMap<>();
    private Cycle<byte[]> keys;

    @Override
    void prepare() {
      keys = new Cycle<>(SampleKeys.queries(size), Contents::digest);
      if (peer == Peer.EQUIMAP) {
        SampleKeys.fill(ours, size, Contents::digest);
      } else {
        SampleKeys.fill(byHand, size, number -> new Digest(digest(number)));
      }
    }

    @Benchmark
    public @Nullable Integer get() {
      byte[] key = keys.next();
      return peer == Peer.EQUIMAP ? ours.get(key) : byHand.get(new Digest(key));
    }
  }

  /** A list of three tags in any order, beside a HashSet of them. */
  @SuppressWarnings({"NullAway.Init"}) // JMH calls prepare.
  public static class Tags extends WorkaroundBenchmark {
    private final Map<List<String>, Integer> ours =
        new EquivalenceHashMap<>(Equivalences.set(Equivalence.equals()));
    private final Map<Set<String>, Integer> byHand = new HashMap<>();
    private Cycle<List<String>> keys;

    @Override
    void prepare() {
      keys = new Cycle<>(SampleKeys.queries(size), Contents::askedTags);
      if (peer == Peer.EQUIMAP) {
        SampleKeys.fill(ours, size, Contents::tags);
      } else {
        SampleKeys.fill(byHand, size, number -> new HashSet<>(tags(number)));
      }
    }

    @Benchmark
    public @Nullable Integer get() {
      List<String> key = keys.next();
      return peer == Peer.EQUIMAP ? ours.get(key) : byHand.get(new HashSet<>(key));
    }
  }
}
