/** Lets Gson read and write Equimap's collections. */
@NullMarked
package dev.equimap.gson;

import org.jspecify.annotations.NullMarked;
