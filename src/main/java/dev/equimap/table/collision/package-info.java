/**
 * The defence against keys that share a hash: a secret-keyed hash of a key's content, and a search
 * tree of row numbers in that order. It never sees the rows themselves.
 */
@NullMarked
package dev.equimap.table.collision;

import org.jspecify.annotations.NullMarked;
