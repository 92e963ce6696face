/**
 * Leads from a hash to the numbers of the rows that may have it. The design note is in {@code
 * HashIndex.java}.
 */
@NullMarked
package dev.equimap.table.index;

import org.jspecify.annotations.NullMarked;
