/** The tables and the views of the multimaps and the multiset. */
@NullMarked
package dev.equimap.table.multi;

import org.jspecify.annotations.NullMarked;
