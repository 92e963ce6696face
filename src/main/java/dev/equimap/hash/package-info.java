/** Tools for writing {@code hashCode}, and the hooks of the collision defence. */
@NullMarked
package dev.equimap.hash;

import org.jspecify.annotations.NullMarked;
