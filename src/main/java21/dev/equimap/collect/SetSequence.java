package dev.equimap.collect;

import java.util.Set;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The twin of the interface for Java 17. */
@NullMarked
interface SetSequence<E extends @Nullable Object> extends Set<E>, Sequenced.OfSet<E> {}
