package dev.equimap.table.collision;

import org.jspecify.annotations.Nullable;

/** Where a new key goes: its hash, and its position in the collision tree if it belongs there. */
public record Placement(int hash, @Nullable InsertionPoint insertionPoint) {}
