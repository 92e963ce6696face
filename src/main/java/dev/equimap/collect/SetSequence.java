package dev.equimap.collect;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A set that is a {@code SequencedSet} where Java has that. See {@link MapSequence}. */
interface SetSequence<E extends @Nullable Object> extends Set<E> {}
