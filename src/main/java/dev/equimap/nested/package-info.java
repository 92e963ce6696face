/** Maps whose keys are paths, with a live view of every branch. */
@NullMarked
package dev.equimap.nested;

import org.jspecify.annotations.NullMarked;
