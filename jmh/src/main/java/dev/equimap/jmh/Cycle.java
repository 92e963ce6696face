package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Hands out a power of two of prepared objects, round and round. */
final class Cycle<T> {
  private final Object[] items;
  private int position;

  /** Makes one object for each distinct number. */
  Cycle(IntStream numbers, IntFunction<? extends T> item) {
    Map<Integer, T> made = new HashMap<>();
    items = numbers.mapToObj(number -> made.computeIfAbsent(number, item::apply)).toArray();
    checkArgument(Integer.bitCount(items.length) == 1);
  }

  @SuppressWarnings("unchecked") // The constructor made each of them.
  T next() {
    return (T) items[position++ & (items.length - 1)];
  }
}
