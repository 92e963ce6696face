/** Maps whose keys have several parts, and tuples to use as keys elsewhere. */
@NullMarked
package dev.equimap.multikey;

import org.jspecify.annotations.NullMarked;
