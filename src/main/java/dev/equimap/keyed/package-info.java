/** A list whose items carry their own keys, with any number of indexes. */
@NullMarked
package dev.equimap.keyed;

import org.jspecify.annotations.NullMarked;
