package dev.equimap.collect;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * One jar makes the linked map a SequencedMap on Java 21 and later, and still runs on 17. This
 * interface has a twin in main/java21, which goes under META-INF/versions/21 and takes its place
 * there. The twin extends Sequenced.OfMap, which extends SequencedMap. The classes that implement this
 * interface declare firstEntry and its kin with the signatures of SequencedMap, and so override them.
 *
 * JDK 17 compiles the twins against the stubs in main/stubs21, which are not packaged. Check any
 * change with "jar --validate", which demands the same public API from every version.
 */

/** A map that is a {@code SequencedMap} where Java has that. */
interface MapSequence<K extends @Nullable Object, V extends @Nullable Object> extends Map<K, V> {}
