/** Uses Equimap's keys and maps in Apache Spark. */
@NullMarked
package dev.equimap.spark;

import org.jspecify.annotations.NullMarked;
