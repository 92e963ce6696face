/**
 * Hashes, compares and prints one key, whether it is one object or has several parts. It knows
 * nothing of tables, and may use only {@code dev.equimap.hash}.
 */
@NullMarked
package dev.equimap.table.key;

import org.jspecify.annotations.NullMarked;
