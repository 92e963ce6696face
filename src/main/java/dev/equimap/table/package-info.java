/** The table under every collection, and the views they share. Internal: start at {@code Table}. */
@NullMarked
package dev.equimap.table;

import org.jspecify.annotations.NullMarked;
