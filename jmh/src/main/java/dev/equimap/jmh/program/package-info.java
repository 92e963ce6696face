/** Whole programs on released libraries. They know nothing of Equimap. */
@NullMarked
package dev.equimap.jmh.program;

import org.jspecify.annotations.NullMarked;
