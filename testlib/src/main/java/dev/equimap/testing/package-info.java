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

/** Conformance tests for any map, set or equivalence. */
@NullMarked
package dev.equimap.testing;

import org.jspecify.annotations.NullMarked;
