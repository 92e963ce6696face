/** Short programs that show the library at work. */
@NullMarked
package dev.equimap.examples;

import org.jspecify.annotations.NullMarked;
