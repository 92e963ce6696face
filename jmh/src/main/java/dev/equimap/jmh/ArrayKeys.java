package dev.equimap.jmh;

import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.collections.api.block.HashingStrategy;
import org.eclipse.collections.impl.map.strategy.mutable.UnifiedMapWithHashingStrategy;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** One {@code get} with an array of seven ints. HashMap needs a wrapper around each key. */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public class ArrayKeys extends ServiceBenchmark {
  @SuppressWarnings("ArrayRecordComponent") // It compares the content.
  private record Wrapper(int[] ints) {
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Wrapper other && Arrays.equals(ints, other.ints);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(ints);
    }
  }

  private enum ByContent implements HashingStrategy<int[]> {
    INSTANCE;

    @Override
    public int computeHashCode(int[] ints) {
      return Arrays.hashCode(ints);
    }

    @Override
    public boolean equals(int[] a, int[] b) {
      return Arrays.equals(a, b);
    }
  }

  private final Map<Wrapper, Integer> wrapped = new HashMap<>();
  private Map<int[], Integer> map;
  private Cycle<int[]> keys;

  @Override
  @SuppressWarnings("UndefinedEquals") // These maps compare arrays by content.
  void prepare() {
    keys = new Cycle<>(SampleKeys.queries(size), SampleKeys::vector);
    if (peer == Peer.HASH_MAP) {
      SampleKeys.fill(wrapped, size, number -> new Wrapper(SampleKeys.vector(number)));
      return;
    }
    map =
        switch (peer) {
          case FASTUTIL -> new Object2ObjectOpenCustomHashMap<>(IntArrays.HASH_STRATEGY);
          case ECLIPSE -> new UnifiedMapWithHashingStrategy<>(ByContent.INSTANCE);
          default -> new EquivalenceHashMap<>(Equivalences.intArray());
        };
    SampleKeys.fill(map, size, SampleKeys::vector);
  }

  @Benchmark
  public @Nullable Integer get() {
    int[] key = keys.next();
    return peer == Peer.HASH_MAP ? wrapped.get(new Wrapper(key)) : map.get(key);
  }
}
