/** Maps, sets, multimaps and bulk operations whose key equality is an {@code Equivalence}. */
@NullMarked
package dev.equimap.collect;

import org.jspecify.annotations.NullMarked;
