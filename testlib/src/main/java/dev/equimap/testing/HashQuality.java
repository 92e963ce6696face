package dev.equimap.testing;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.common.base.Equivalence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Tells how well a hash spreads your data, beside a random function.
 *
 * <pre>{@code
 * HashQuality quality = HashQuality.of(points);
 * System.out.println(quality);  // collisions, bucket spread and the worst collisions
 * quality.assertGood();
 * }</pre>
 *
 * <p>Equivalent values count once. To keep a very bad hash from taking quadratic time, a value is
 * compared with at most the first 1,000 others that have its hash.
 */
public final class HashQuality {
  private static final int MAX_COMPARISONS = 1_000;
  private static final int WORST_GROUPS = 5;
  private static final int VALUES_PRINTED = 4;
  private static final double HASHES = 0x1p32;

  /** A good hash does at most twice as badly as a random function, give or take its chance. */
  private static final double TOLERANCE = 2;

  private static final double STANDARD_DEVIATIONS = 4;

  private final int size;
  private final int collisions;
  private final long bucketPairs;
  private final int buckets;
  private final List<List<Object>> worstGroups;

  private HashQuality(Equivalence<Object> equivalence, Iterable<?> values) {
    Map<Integer, List<Object>> byHash = new LinkedHashMap<>();
    for (Object value : values) {
      requireNonNull(value, "null has no hash of its own");
      List<Object> colliding =
          byHash.computeIfAbsent(equivalence.hash(value), hash -> new ArrayList<>(1));
      if (colliding.stream().limit(MAX_COMPARISONS).noneMatch(equivalence.equivalentTo(value))) {
        colliding.add(value);
      }
    }
    checkArgument(!byHash.isEmpty(), "at least one value is needed");
    size = byHash.values().stream().mapToInt(List::size).sum();
    collisions = size - byHash.size();
    buckets = Integer.highestOneBit(size + size / 3) * 2;
    int[] loads = new int[buckets];
    byHash.forEach(
        (hash, colliding) -> loads[(hash ^ hash >>> 16) & (loads.length - 1)] += colliding.size());
    bucketPairs = Arrays.stream(loads).mapToLong(load -> load * (load - 1L) / 2).sum();
    worstGroups =
        byHash.values().stream()
            .filter(colliding -> colliding.size() > 1)
            .sorted(Comparator.comparingInt(colliding -> -colliding.size()))
            .limit(WORST_GROUPS)
            .map(List::copyOf)
            .toList();
  }

  /**
   * {@return the quality of the values' own {@code hashCode}}
   *
   * @param values the data, without nulls
   */
  public static HashQuality of(Iterable<?> values) {
    return new HashQuality(Equivalence.equals(), values);
  }

  /**
   * {@return the quality of an equivalence's hash}
   *
   * @param equivalence what hashes and compares them
   * @param values the data, without nulls
   */
  public static <T> HashQuality of(
      Equivalence<? super T> equivalence, Iterable<? extends T> values) {
    return new HashQuality(Subject.cast(requireNonNull(equivalence)), values);
  }

  /** {@return the number of values that are not equivalent} */
  public int size() {
    return size;
  }

  /** {@return that number less the number of different hashes} */
  public int collisions() {
    return collisions;
  }

  /** {@return the mean of {@link #collisions} for a random function} */
  public double expectedCollisions() {
    return Math.max(0, size + HASHES * Math.expm1(size * Math.log1p(-1 / HASHES)));
  }

  /**
   * Measures the spread in a table that picks buckets as {@code HashMap} does.
   *
   * @return the pairs of values that share a bucket, as a multiple of a random function's
   */
  public double bucketCrowding() {
    return size == 1 ? 0 : bucketPairs / expectedBucketPairs();
  }

  private double expectedBucketPairs() {
    return size * (size - 1.0) / 2 / buckets;
  }

  /** {@return up to five of the largest lists of values that share a hash, the largest first} */
  public List<List<Object>> worstGroups() {
    return worstGroups;
  }

  /**
   * Asserts that collisions and bucket crowding are at most twice a random function's, with room
   * for chance in small samples.
   *
   * @throws AssertionError with the report, if they are not
   */
  public void assertGood() {
    if (collisions > allowance(expectedCollisions())
        || bucketPairs > allowance(expectedBucketPairs())) {
      throw new AssertionError("the hash is much worse than a random function\n" + this);
    }
  }

  private static double allowance(double expected) {
    return TOLERANCE * expected + STANDARD_DEVIATIONS * Math.sqrt(expected) + 1;
  }

  /** Returns a report of a few lines. */
  @Override
  public String toString() {
    StringBuilder report =
        new StringBuilder(
            String.format(
                Locale.ROOT,
                "%,d values%ncollisions: %,d (%.1f%%), against %.1f for a random function%n"
                    + "bucket crowding: %.2f times a random function's, in %,d buckets",
                size,
                collisions,
                100.0 * collisions / size,
                expectedCollisions(),
                bucketCrowding(),
                buckets));
    for (List<Object> colliding : worstGroups) {
      report.append(System.lineSeparator()).append(colliding.size()).append(" share a hash: ");
      report.append(colliding.stream().limit(VALUES_PRINTED).map(Text::of).collect(joining(", ")));
      report.append(colliding.size() > VALUES_PRINTED ? ", ..." : "");
    }
    return report.toString();
  }
}
