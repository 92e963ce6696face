package dev.equimap.table.collision;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHashable;
import java.lang.reflect.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * What a ConcurrentHashMap holds for a key: the key with its cached hash. It is comparable by its
 * keyed hash, so that a tree bin finds it in O(log n). Only a tree bin asks for that order, and
 * only among keys with one hash, so a key whose hash is unique never computes a keyed hash.
 */
public final class InnerKey implements Comparable<InnerKey> {
  /**
   * What all keys of one map share. A key that has been fingerprinted has a copy with its
   * fingerprint, because a field for that would enlarge every key by a third.
   */
  public record Context(
      Equivalence<Object> equivalence, Order order, @Nullable Fingerprint fingerprint) {
    public Context(Equivalence<Object> equivalence) {
      this(equivalence, new Order(), null);
    }
  }

  /**
   * Whether the fingerprints of one map still order its keys. That ends once a key may equal
   * another with a different fingerprint. From then on all keys tie, and a search visits each with
   * the hash.
   */
  public static final class Order {
    private volatile KeyedHashablePlaces places = KeyedHashablePlaces.NONE;
    private volatile boolean lost;

    @SuppressWarnings("ReferenceEquality") // A union that adds nothing is the same object.
    private void meet(Fingerprint key) {
      if (key.isHashOnly()) {
        lost = true;
      } else if (places.union(key.places()) != places) {
        add(key.places());
      }
    }

    private synchronized void add(KeyedHashablePlaces added) {
      KeyedHashablePlaces all = places.union(added);
      // One key can hold both kinds in one place, as a set does, and so conflict with its equals.
      if (all.conflictsWith(all)) {
        lost = true;
      }
      places = all;
    }
  }

  public final Object key;
  private final int hash;

  /** Threads may race to replace it, but with equal copies whose fields are final. */
  private Context context;

  public InnerKey(Object key, Context context) {
    this.key = key;
    this.hash = context.equivalence.hash(key);
    this.context = context;
  }

  /**
   * Returns whether a fingerprint orders the instances of a class, under natural equality, where
   * the tree bins of the JDK's maps cannot.
   */
  public static boolean isNeededFor(Class<?> type) {
    boolean jdkOrdersIt =
        Modifier.isFinal(type.getModifiers()) && ComparableClasses.comparesItself(type);
    return KeyedHashable.class.isAssignableFrom(type)
        || (JdkValues.isValueClass(type) && !jdkOrdersIt && !type.isEnum());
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
    return context.order.lost ? 0 : order;
  }

  private Fingerprint fingerprint() {
    Context known = context;
    if (known.fingerprint != null) {
      return known.fingerprint;
    }
    Fingerprint fingerprint =
        Fingerprinter.fingerprint(
            hash, hasher -> hasher.put(key, known.equivalence), /* wholeKey= */ null);
    known.order.meet(fingerprint);
    context = new Context(known.equivalence, known.order, fingerprint);
    return fingerprint;
  }
}
