/**
 * The defence against keys that share a hash: a secret-keyed hash of a key's content, and a search
 * tree of row numbers in that order. It never sees the rows themselves.
 *
 * <p>To add a key that collides, a table takes its {@code Fingerprint}, and from that an {@code
 * InsertionPoint}. To search on, it hands a fingerprint and a test of rows to the {@code
 * CollisionTree}. Other classes only carry those two. {@code InnerKey} gives the same order to the
 * tree bins of a ConcurrentHashMap.
 */
@NullMarked
package dev.equimap.table.collision;

import org.jspecify.annotations.NullMarked;
