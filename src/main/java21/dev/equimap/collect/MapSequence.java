package dev.equimap.collect;

import java.util.Map;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.Nullable;

/** The twin of the interface for Java 17, which has the design note. */
@NullMarked
interface MapSequence<K extends @Nullable Object, V extends @Nullable Object>
    extends Map<K, V>, Sequenced.OfMap<K, V> {}
