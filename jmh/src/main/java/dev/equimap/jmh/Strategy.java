package dev.equimap.jmh;

import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.util.Map;
import org.eclipse.collections.api.block.HashingStrategy;
import org.eclipse.collections.impl.map.strategy.mutable.UnifiedMapWithHashingStrategy;
import org.jspecify.annotations.Nullable;

/** A hand-written equality, in the forms that fastutil and Eclipse take. */
interface Strategy<K> extends Hash.Strategy<K>, HashingStrategy<K> {
  @Override
  default int computeHashCode(K key) {
    return hashCode(key);
  }

  @Override
  boolean equals(@Nullable K a, @Nullable K b);

  default <V> Map<K, V> newMap(Peer peer) {
    return peer == Peer.FASTUTIL
        ? new Object2ObjectOpenCustomHashMap<>(this)
        : new UnifiedMapWithHashingStrategy<>(this);
  }
}
