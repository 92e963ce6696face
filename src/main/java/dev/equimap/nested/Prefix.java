package dev.equimap.nested;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The immutable path from the root to a view. Views share whole chunks of it, so that a long chain
 * of {@code at} calls does not copy the path at every step.
 */
final class Prefix {
  static final Prefix EMPTY = new Prefix(new Object[0][], new Object[0]);

  private static final int CHUNK = 128;

  private final @Nullable Object[][] chunks;
  private final @Nullable Object[] tail;
  private final int length;

  private Prefix(@Nullable Object[][] chunks, @Nullable Object[] tail) {
    this.chunks = chunks;
    this.tail = tail;
    this.length = chunks.length * CHUNK + tail.length;
  }

  int length() {
    return length;
  }

  @Nullable Object part(int position) {
    int chunk = position / CHUNK;
    return (chunk < chunks.length ? chunks[chunk] : tail)[position % CHUNK];
  }

  Prefix plus(@Nullable Object part) {
    @Nullable Object[] longer = Arrays.copyOf(tail, tail.length + 1);
    longer[tail.length] = part;
    if (longer.length < CHUNK) {
      return new Prefix(chunks, longer);
    }
    @Nullable Object[][] more = Arrays.copyOf(chunks, chunks.length + 1);
    more[chunks.length] = longer;
    return new Prefix(more, EMPTY.tail);
  }
}
