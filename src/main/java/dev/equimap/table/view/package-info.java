/**
 * The key set, values and entries of any map, and the {@code equals} and {@code hashCode} of all of
 * them. It may use {@code key}, and reaches a map only through {@code ViewableMap}.
 */
@NullMarked
package dev.equimap.table.view;

import org.jspecify.annotations.NullMarked;
