/**
 * Rows, and the map operations on them. It may use {@code key}, {@code collision}, {@code index}
 * and {@code view}. The design note is in {@code Table.java}.
 */
@NullMarked
package dev.equimap.table.core;

import org.jspecify.annotations.NullMarked;
