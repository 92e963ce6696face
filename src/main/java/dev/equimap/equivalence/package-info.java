/** Ready-made equivalences, and ways to compose them. Start at {@code Equivalences}. */
@NullMarked
package dev.equimap.equivalence;

import org.jspecify.annotations.NullMarked;
