/**
 * Sets and orders of row numbers, and how many rows a table makes room for. They know nothing of
 * keys, and call no user code. It also has the exceptions for rows that changed during a call.
 */
@NullMarked
package dev.equimap.table.rows;

import org.jspecify.annotations.NullMarked;
