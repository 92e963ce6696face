/**
 * Rows, the index that finds them by hash, and the map operations on both. It may use {@code key},
 * {@code collision} and {@code view}. The design note is in {@code Table.java}.
 */
@NullMarked
package dev.equimap.table.core;

import org.jspecify.annotations.NullMarked;
