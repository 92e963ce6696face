package dev.equimap.support;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;

/** Keys with one hash code. */
public final class Colliding {
  private Colliding() {}

  /** Returns up to 65,536 different strings with one {@code hashCode}. */
  public static List<String> strings(int count) {
    return IntStream.range(0, count)
        .mapToObj(
            number ->
                IntStream.range(0, 16)
                    .mapToObj(bit -> (number >> bit & 1) == 0 ? "an" : "c0")
                    .collect(joining()))
        .toList();
  }
}
