/**
 * Maps whose keys have several parts, and tuples to use as keys elsewhere. These hold for all the
 * maps:
 *
 * <ul>
 *   <li>If a key of {@code asMap()} is null or has the wrong length, a query finds nothing and a
 *       write throws.
 *   <li>A map of more than 256 keys shares the boxes of parts that repeat: numbers, chars, and
 *       dates and times without a zone. It does so only in a part with natural equality, and never
 *       for a string or an object of yours. The nested maps do the same.
 *   <li>An index on a part adds one search to every insertion, and none to a removal. That search
 *       is for the part alone, so a part of your own class needs a good hash, or {@code
 *       KeyedHashable}. {@code copy()} keeps the indexes, and serialization does not.
 *   <li>A {@code where} view refuses a key with another part with an {@code
 *       IllegalArgumentException}. Its iterators fail if any key comes or goes, even one outside
 *       the view.
 *   <li>The distinct values of a part, and the rows and columns of {@code asTable()}, are in the
 *       order in which they arose, as long as nothing was removed. A cell has the spellings that it
 *       was put with.
 *   <li>Removal does not shrink a map. {@code trimToSize()} frees the spare room.
 * </ul>
 */
@NullMarked
package dev.equimap.multikey;

import org.jspecify.annotations.NullMarked;
