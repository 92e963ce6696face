/** Rows, and the map operations on them. The design note is in {@code Table.java}. */
@NullMarked
package dev.equimap.table.core;

import org.jspecify.annotations.NullMarked;
