package dev.equimap.testing;

import static dev.equimap.testing.UnusableSettings.checkUsable;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import com.google.common.collect.testing.features.Feature;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DynamicNode;

/**
 * Builds a test suite for any {@link Set}, with the checks that {@link MapConformance} describes.
 *
 * <pre>{@code
 * DynamicNode tags() {  // a @TestFactory
 *   return SetConformance.of(() -> new MySet<String>()).equivalence(ignoringCase).suite();
 * }
 * }</pre>
 */
public final class SetConformance<E extends @Nullable Object> {
  private final Settings settings;

  private SetConformance(boolean fillable, Function<? super List<E>, ? extends Set<E>> factory) {
    settings =
        new Settings(
            false,
            fillable,
            entries ->
                factory.apply(
                    Subject.<List<E>>cast(entries.stream().map(Map.Entry::getKey).toList())));
  }

  /**
   * {@return a builder for a set that is filled with {@code add}}
   *
   * @param factory makes a new, empty set at each call
   */
  public static <E extends @Nullable Object> SetConformance<E> of(
      Supplier<? extends Set<E>> factory) {
    requireNonNull(factory);
    return new SetConformance<E>(
        true,
        elements -> {
          Set<E> set = requireNonNull(factory.get(), "the factory returned null");
          checkUsable(
              !new Subject(set).isSurelyFilled(),
              "the factory must make a new, empty set at each call");
          Watchdog.fill(elements, element -> element, set::add);
          return set;
        });
  }

  /**
   * {@return a builder for a set that cannot be filled afterwards}
   *
   * @param factory makes a new set of the given elements, which may repeat or be null
   */
  public static <E extends @Nullable Object> SetConformance<E> ofElements(
      Function<List<E>, ? extends Set<E>> factory) {
    return new SetConformance<E>(false, requireNonNull(factory));
  }

  /**
   * Sets what the set should compare elements by. The default is {@code equals}.
   *
   * @param equivalence the set's idea of equality
   * @return this builder
   */
  public SetConformance<E> equivalence(Equivalence<? super E> equivalence) {
    settings.equivalence = Subject.cast(requireNonNull(equivalence));
    return this;
  }

  /**
   * Sets the elements. The default is the first of {@link KeyGroups} that fits the equivalence.
   *
   * @param groups each with spellings of one key; Guava's suites need five, and a hundred make a
   *     table grow
   * @return this builder
   */
  public SetConformance<E> keyGroups(List<? extends List<? extends E>> groups) {
    settings.keyGroups = List.copyOf(groups);
    return this;
  }

  /**
   * Declares what the set supports. Guava's suites also check that it refuses the rest. {@code
   * KNOWN_ORDER} means insertion order, unless the set is sorted.
   *
   * <p>What goes unsaid is filled in. A set from {@link #of} is general purpose, and any other is
   * read-only. Removal by iterator is expected if it works. Null is allowed where the set takes it,
   * unless a declared feature speaks of null. Any size is meant; with only some sizes, only Guava's
   * suites run.
   *
   * @param features guava-testlib's own, which add to those declared before
   * @return this builder
   */
  public SetConformance<E> features(Feature<?>... features) {
    settings.features.addAll(List.of(features));
    return this;
  }

  /**
   * Switches checks off, for a difference that the set documents. A skipped operation is left out
   * of the random ones too.
   *
   * @param names as the report shows them: an operation such as {@code "remove"}, {@code "random
   *     operations"}, or a Guava tester, its method, or both with a dot between
   * @return this builder
   */
  public SetConformance<E> skip(String... names) {
    settings.skipped.addAll(List.of(names));
    return this;
  }

  /**
   * Declares known deviations. Unlike skipped checks, these still run. They may fail, and the suite
   * fails once all checks of one name pass. A report of failures ends with such a call.
   *
   * @param names as for {@link #skip}
   * @return this builder
   * @since 1.2
   */
  public SetConformance<E> expectFailure(String... names) {
    settings.expectedFailures.addAll(List.of(names));
    return this;
  }

  /**
   * Declares a bound, which the kit otherwise tries to detect. It puts no more keys than this, and
   * the set must hold them. A bound above 100,000 is tested up to about that size.
   *
   * @return this builder
   * @throws IllegalArgumentException if the size is below 1
   * @since 1.2
   */
  public SetConformance<E> maximumSize(int maximumSize) {
    settings.setMaximumSize(maximumSize);
    return this;
  }

  /**
   * Adds a call of the set's own, such as {@code compact()}, which must not change its contents. It
   * is tried alone, and mixed into the random operations.
   *
   * @param name what reports show, and what {@link #skip} takes
   * @param call gets a set from the factory, and may cast it
   * @return this builder
   * @since 1.2
   */
  public SetConformance<E> maintenance(String name, Consumer<? super Set<E>> call) {
    settings.addMaintenance(name, Subject.<Consumer<Object>>cast(call));
    return this;
  }

  /**
   * Sets the longest that one call of the set may take. A call that takes longer is a failure.
   * Checks run on daemon threads, so a stuck one does not keep the JVM alive.
   *
   * @param timeout the default is ten seconds
   * @return this builder
   * @throws IllegalArgumentException if it is below a millisecond
   * @since 1.2
   */
  public SetConformance<E> timeout(Duration timeout) {
    settings.setTimeout(timeout);
    return this;
  }

  /**
   * Sets the first of the three seeds for random operations.
   *
   * @param seed any number; the default is 1
   * @return this builder
   */
  public SetConformance<E> seed(long seed) {
    settings.seed = seed;
    return this;
  }

  /**
   * {@return the tests, for a {@code TestFactory} method to return}
   *
   * @throws IllegalArgumentException if the samples are unusable, or a skipped name is unknown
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
