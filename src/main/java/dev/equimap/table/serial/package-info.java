/**
 * The parts that all serial forms share, the check that a constructor ran, and the rehashing of
 * tables in a cyclic graph once it has been read.
 */
@NullMarked
package dev.equimap.table.serial;

import org.jspecify.annotations.NullMarked;
