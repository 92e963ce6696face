package dev.equimap.testing;

import static dev.equimap.testing.UnusableSettings.checkUsable;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.Feature;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicNode;

/**
 * Builds a test suite for any {@link Map}.
 *
 * <pre>{@code
 * DynamicNode headers() {  // a @TestFactory
 *   return MapConformance.of(() -> new MyMap<String, Integer>()).equivalence(ignoringCase).suite();
 * }
 * }</pre>
 *
 * <p>With each type of key that the map takes, the suite tries every call with other spellings of a
 * key, runs seeded random operations against a model, and grows the map to thousands of keys and
 * shrinks it again. It races the atomic methods of a {@code ConcurrentMap}, and runs Guava's suites
 * for the map's interfaces. A map that evicts at a steady size, or refuses keys when it is full, is
 * tested up to that size. Unless keys are given, the suite also derives thousands of similar keys,
 * which the map must join and part as its equivalence does.
 *
 * <p>Only the first test that fails is reported as failed. Its message leads with the shortest
 * sequence of calls that shows a fault, and lists the other failures, whose tests are aborted.
 *
 * <p>Under a custom equivalence no hash formula is pinned, but maps with the same keys in other
 * spellings must be equal and hash alike.
 */
public final class MapConformance<K extends @Nullable Object, V extends @Nullable Object> {
  private final Settings settings;

  private MapConformance(
      boolean fillable, Function<? super List<Map.Entry<K, V>>, ? extends Map<K, V>> factory) {
    settings =
        new Settings(
            true, fillable, entries -> factory.apply(Subject.<List<Map.Entry<K, V>>>cast(entries)));
  }

  /**
   * {@return a builder for a map that is filled with {@code put}}
   *
   * @param factory makes a new, empty map at each call
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> MapConformance<K, V> of(
      Supplier<? extends Map<K, V>> factory) {
    requireNonNull(factory);
    return new MapConformance<K, V>(
        true,
        entries -> {
          Map<K, V> map = requireNonNull(factory.get(), "the factory returned null");
          checkUsable(
              !new Subject(map).isSurelyFilled(),
              "the factory must make a new, empty map at each call");
          Watchdog.fill(
              entries, Map.Entry::getKey, entry -> map.put(entry.getKey(), entry.getValue()));
          return map;
        });
  }

  /**
   * {@return a builder for a map that cannot be filled afterwards}
   *
   * @param factory makes a new map of the given entries, which may repeat a key or hold null
   */
  public static <K extends @Nullable Object, V extends @Nullable Object>
      MapConformance<K, V> ofEntries(Function<List<Map.Entry<K, V>>, ? extends Map<K, V>> factory) {
    return new MapConformance<K, V>(false, requireNonNull(factory));
  }

  /**
   * Sets what the map should compare keys by. The default is {@code equals}.
   *
   * @param equivalence the map's idea of equality
   * @return this builder
   */
  public MapConformance<K, V> equivalence(Equivalence<? super K> equivalence) {
    settings.equivalence = Subject.cast(requireNonNull(equivalence));
    return this;
  }

  /**
   * Sets the only keys to try. The default is the first of {@link KeyGroups} that fits the
   * equivalence, and also integers, longs and records, each where the map takes them.
   *
   * @param groups each with spellings of one key; Guava's suites need five, and a hundred make a
   *     table grow
   * @return this builder
   */
  public MapConformance<K, V> keyGroups(List<? extends List<? extends K>> groups) {
    settings.keyGroups = List.copyOf(groups);
    return this;
  }

  /**
   * Sets the values. The default is strings, or else integers, longs, doubles or booleans if the
   * map needs those.
   *
   * @param values that differ by {@code equals}; Guava's suites need five, and a two-way map one
   *     for each key
   * @return this builder
   */
  public MapConformance<K, V> values(List<? extends V> values) {
    settings.values = new ArrayList<V>(values);
    return this;
  }

  /**
   * Declares what the map supports. Guava's suites also check that it refuses the rest. {@code
   * KNOWN_ORDER} means insertion order, unless the map is sorted.
   *
   * <p>What goes unsaid is filled in. A map from {@link #of} is general purpose, and any other is
   * read-only. Removal by iterator is expected if it works. Null is allowed where the map takes it,
   * unless a declared feature speaks of null. Any size is meant; with only some sizes, only Guava's
   * suites run.
   *
   * @param features guava-testlib's own, which add to those declared before
   * @return this builder
   */
  public MapConformance<K, V> features(Feature<?>... features) {
    settings.features.addAll(List.of(features));
    return this;
  }

  /**
   * Switches checks off, for a difference that the map documents. A skipped operation is left out
   * of the random ones too.
   *
   * @param names as the report shows them: an operation such as {@code "remove"}, {@code "random
   *     operations"}, which includes {@code "growth"} and {@code "keySet.iterator.remove(half)"},
   *     {@code "key equality"}, {@code "races"}, or a Guava tester, its method, or both with a dot
   *     between
   * @return this builder
   */
  public MapConformance<K, V> skip(String... names) {
    settings.skipped.addAll(List.of(names));
    return this;
  }

  /**
   * Declares known deviations. Unlike skipped checks, these still run. They may fail, and the suite
   * fails once all checks of one name pass. A report of failures ends with such a call.
   *
   * @param names as for {@link #skip}; {@code "races"} may also pass, since a race shows only by
   *     chance
   * @return this builder
   * @since 1.2
   */
  public MapConformance<K, V> expectFailure(String... names) {
    settings.expectedFailures.addAll(List.of(names));
    return this;
  }

  /**
   * Declares a bound, which the kit otherwise tries to detect. It puts no more keys than this, and
   * the map must hold them. A bound above 100,000 is tested up to about that size.
   *
   * @return this builder
   * @throws IllegalArgumentException if the size is below 1
   * @since 1.2
   */
  public MapConformance<K, V> maximumSize(int maximumSize) {
    settings.setMaximumSize(maximumSize);
    return this;
  }

  /**
   * Declares that reads reorder the map. A {@code get} or a {@code put} must then move its key to
   * the end at which the newest key is. This takes the place of {@code KNOWN_ORDER}.
   *
   * @return this builder
   * @since 1.2
   */
  public MapConformance<K, V> accessOrder() {
    settings.accessOrder = true;
    return this;
  }

  /**
   * Adds a call of the map's own, such as {@code compact()}, which must not change its contents. It
   * is tried alone, and mixed into the random operations.
   *
   * @param name what reports show, and what {@link #skip} takes
   * @param call gets a map from the factory, and may cast it
   * @return this builder
   * @since 1.2
   */
  public MapConformance<K, V> maintenance(String name, Consumer<? super Map<K, V>> call) {
    settings.addMaintenance(name, Subject.<Consumer<Object>>cast(call));
    return this;
  }

  /**
   * Sets the longest that one call of the map may take. A call that takes longer is a failure.
   * Checks run on daemon threads, so a stuck one does not keep the JVM alive.
   *
   * @param timeout the default is ten seconds
   * @return this builder
   * @throws IllegalArgumentException if it is below a millisecond
   * @since 1.2
   */
  public MapConformance<K, V> timeout(Duration timeout) {
    settings.setTimeout(timeout);
    return this;
  }

  /**
   * Sets the first of the three seeds for random operations.
   *
   * @param seed any number; the default is 1
   * @return this builder
   */
  public MapConformance<K, V> seed(long seed) {
    settings.seed = seed;
    return this;
  }

  /**
   * {@return the tests, for a {@code TestFactory} method to return}
   *
   * @throws IllegalArgumentException if the samples are unusable or a name is unknown. What the map
   *     throws is a failure of a test.
   */
  public DynamicNode suite() {
    return JupiterSuite.of(SuiteAssembly.of(settings), !settings.expectedFailures.isEmpty());
  }

  /**
   * Runs every check. It needs no test framework, so call it from any, or from {@code main}.
   *
   * @throws AssertionError with the report of all failures
   * @throws IllegalArgumentException as {@link #suite} does
   * @since 1.2
   */
  public void verify() {
    SuiteAssembly.of(settings).verify();
  }
}
