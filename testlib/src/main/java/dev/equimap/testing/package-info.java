/*
 * Design note
 *
 * MapConformance.of(MyMap::new) knows nothing but a supplier. It becomes a report in four steps:
 *
 *   Settings   what the user said: the factory, the equivalence, the features, the names to skip.
 *   Plan       one for each type of key. Planner tries the collection to learn which keys and values
 *              it takes, Features whether it takes null, Bound how many keys it holds, and Quirk whether
 *              its views need allowing for.
 *   Check      one test. SuiteAssembly makes them from the plans, and sorts them into a tree of Parts.
 *   Report     runs the checks, and words their Findings. JupiterSuite shows it to JUnit, and verify()
 *              needs no framework.
 *
 * The kit's own checks are sequences of Steps, each an Operation with the numbers of its samples. A
 * Trial takes each step on the collection and on a Model, whose keys are those numbers. Suppose that
 * get misses a key after it was removed and put again:
 *
 *   SpellingChecks   tries get alone, and passes.
 *   RandomChecks     finds a wrong get after 412 steps, and throws them as a Counterexample.
 *   Reruns           shortens that to put, remove, put, get. It then runs again without get, so that
 *                    this fault hides no other.
 *
 * All code that calls the collection runs under the Watchdog, on another thread. Only UnusableSettings
 * leaves the kit as an exception: whatever else is thrown, at any step, becomes a finding.
 */

/**
 * Conformance tests for any map, set or equivalence. Start at {@link
 * dev.equimap.testing.MapConformance}.
 *
 * <h2>Keys</h2>
 *
 * <p>Unless keys are given, the kit tries strings, {@code Integer}s, {@code Long}s and a record,
 * each if the collection takes that type, or else the constants of its enum or {@code Boolean}.
 * They include 0, -1, the extremes, the empty string, text with NUL, keys that differ only in their
 * high bits, and keys with one hash. A key that is refused with an {@code IllegalArgumentException}
 * is left out. Guava's suites run with the first type only.
 *
 * <p>The check {@code key equality} tries every ASCII char, and chosen ones from other scripts, in
 * other cases, forms and widths and with padding, at the start, in the middle and at the end of
 * short and long keys. Under a custom equivalence it also tries numbers of mixed types, and arrays.
 * It leaves out a pair on which the equivalence breaks its own laws.
 *
 * <h2>What the kit finds out by itself</h2>
 *
 * <ul>
 *   <li>A cache may evict older keys at a steady size, singly or in batches, and a collection may
 *       throw when it is full. Two things still fail: a {@code put} whose own key is absent
 *       afterwards, and an exception that nobody throws on purpose, such as {@code
 *       ArrayIndexOutOfBoundsException}. A bound below five leaves no room for Guava's suites, so
 *       the kit prints a warning unless it is declared.
 *   <li>In a two-way map each key gets values of its own, and there are no races.
 *   <li>A sorted collection without range views counts as plain. {@code iteration order} compares
 *       {@code forEach} and streams with the iterator if the collection is sorted, or declares or
 *       shows an order.
 *   <li>Views that are snapshots, a reused entry and a reused iterator each fail one check: {@code
 *       live views}, {@code distinct entries} and {@code distinct iterators}. Guava's plain suite
 *       then runs on views of the kit's own.
 * </ul>
 *
 * <h2>Calls that do not return</h2>
 *
 * <p>Such a call is a failure, with its stack and the calls that led to it. After six, the
 * remaining checks are reported as not run, and no {@code expectFailure} call is offered. If an
 * empty collection hangs on one of the awkward keys or on null, {@code single keys} reports that,
 * and the other checks do without the key.
 *
 * <h2>Where Guava demands more than the interface</h2>
 *
 * <table class="striped">
 *   <caption>The kit replaces these tests</caption>
 *   <tr><th>the collection<th>the kit checks instead
 *   <tr><td>has a custom equivalence, and so another formula for {@code hashCode}<td>the same keys in other spellings give one hash
 *   <tr><td>has entries without {@code setValue}, as {@code ConcurrentSkipListMap}<td>it throws, and changes nothing
 *   <tr><td>has entries that end with {@code Iterator.remove}, as {@code EnumMap}<td>the iterator, on copies of them
 *   <tr><td>has an entry set that adds, as {@code ConcurrentHashMap}<td>it adds the mapping
 *   <tr><td>ignores a null value in {@code merge}, as {@code Hashtable}<td>it changes nothing
 *   <tr><td>prints in its own way, as fastutil's maps<td>{@code toString} gives some text
 *   <tr><td>is a {@code ConcurrentMap} whose {@code putIfAbsent} leaves a null value<td>it is always left
 *   <tr><td>is sorted and takes null, but not in every range view<td>its own calls of range views with null
 * </table>
 */
@NullMarked
package dev.equimap.testing;

import org.jspecify.annotations.NullMarked;
