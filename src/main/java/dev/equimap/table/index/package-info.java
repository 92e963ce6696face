/**
 * Leads from a hash to the numbers of the rows that may have it. It may use {@code key} and {@code
 * collision}. The design note is in {@code Index.java}.
 */
@NullMarked
package dev.equimap.table.index;

import org.jspecify.annotations.NullMarked;
