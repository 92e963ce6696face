/**
 * Gives a ConcurrentHashMap an equivalence and the defence against colliding keys. It may use
 * {@code key}, {@code collision}, {@code view} and {@code core}.
 */
@NullMarked
package dev.equimap.table.concurrent;

import org.jspecify.annotations.NullMarked;
