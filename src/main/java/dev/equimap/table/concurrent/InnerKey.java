package dev.equimap.table.concurrent;

import com.google.common.base.Equivalence;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.collision.Fingerprinter;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * What a ConcurrentHashMap holds for a key: the key with its cached hash. It is comparable by its
 * keyed hash, so that a tree bin finds it in O(log n). Only a tree bin asks for that order, and
 * only among keys with one hash, so a key whose hash is unique never computes a keyed hash.
 */
final class InnerKey implements Comparable<InnerKey> {
  /**
   * What all keys of one map share. A key that has been fingerprinted has a copy with its
   * fingerprint, because a field for that would enlarge every key by a third.
   *
   * @param unordered set once the map has met a key whose equals cannot be known. Such a key may
   *     equal any other, so from then on all keys tie, and a search visits each with the hash.
   */
  record Context(
      Equivalence<Object> equivalence, AtomicBoolean unordered, @Nullable Fingerprint fingerprint) {
    Context(Equivalence<Object> equivalence) {
      this(equivalence, new AtomicBoolean(), null);
    }
  }

  final Object key;
  private final int hash;

  /** Threads may race to replace it, but with equal copies whose fields are final. */
  private Context context;

  InnerKey(Object key, Context context) {
    this.key = key;
    this.hash = context.equivalence.hash(key);
    this.context = context;
  }

  @Override
  public int hashCode() {
    return hash;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof InnerKey other && context.equivalence.equivalent(key, other.key);
  }

  @Override
  public int compareTo(InnerKey other) {
    int order = fingerprint().compareHashes(other.fingerprint());
    return context.unordered.get() ? 0 : order;
  }

  private Fingerprint fingerprint() {
    Context known = context;
    if (known.fingerprint != null) {
      return known.fingerprint;
    }
    Fingerprint fingerprint =
        Fingerprinter.fingerprint(
            hash, hasher -> hasher.put(key, known.equivalence), /* wholeKey= */ null);
    if (fingerprint.isHashOnly()) {
      known.unordered.set(true);
    }
    context = new Context(known.equivalence, known.unordered, fingerprint);
    return fingerprint;
  }
}
