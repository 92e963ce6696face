/** Conformance tests for any map, set or equivalence, run by JUnit Jupiter. */
@NullMarked
package dev.equimap.testing;

import org.jspecify.annotations.NullMarked;
