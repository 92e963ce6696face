/** Benchmarks beside the peers, and their report. */
@NullMarked
package dev.equimap.jmh;

import org.jspecify.annotations.NullMarked;
