/** Gives a ConcurrentHashMap an equivalence and the defence against colliding keys. */
@NullMarked
package dev.equimap.table.concurrent;

import org.jspecify.annotations.NullMarked;
