package dev.equimap.support;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.collision.Fingerprinter;
import java.util.function.Consumer;

/** The keyed hash of some content, as the collision tree would see it. */
public final class Digests {
  private Digests() {}

  public static long of(Consumer<KeyedHasher> content) {
    Fingerprinter piece = Fingerprinter.startPiece();
    content.accept(piece);
    return piece.finishPiece(piece);
  }
}
