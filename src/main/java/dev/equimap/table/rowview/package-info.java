/** Maps and sets that show the rows of one table in another way: read-only, or in reverse. */
@NullMarked
package dev.equimap.table.rowview;

import org.jspecify.annotations.NullMarked;
