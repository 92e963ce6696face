package dev.equimap.support;

import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import java.io.Serializable;
import java.util.function.Function;

/** What compares the {@link Key}s of a test, and whether they all have one hash. */
public enum Keying {
  PLAIN,
  PLAIN_UNDER_AN_EQUIVALENCE,
  COLLIDING,
  COLLIDING_UNDER_AN_EQUIVALENCE;

  private enum Itself implements Function<Key, Key> {
    INSTANCE;

    @Override
    public Key apply(Key key) {
      return UserCode.call(key);
    }
  }

  /** Unlike natural equality, it lets the collision tree order a key wherever that stands. */
  @SuppressWarnings("serial")
  private static final class SameId extends Equivalence<Key>
      implements KeyedHashing<Key>, Serializable {
    @Override
    protected boolean doEquivalent(Key a, Key b) {
      return a.equals(b);
    }

    @Override
    protected int doHash(Key key) {
      return key.hashCode();
    }

    @Override
    public void hashInto(Key key, KeyedHasher hasher) {
      hasher.putLong(UserCode.call(key.number()));
    }
  }

  private static final Equivalence<Key> SAME_ID = Equivalences.by(Itself.INSTANCE, new SameId());

  public Key key(int id) {
    return new Key(id, this == COLLIDING || this == COLLIDING_UNDER_AN_EQUIVALENCE);
  }

  public Equivalence<?> equivalence() {
    return this == PLAIN || this == COLLIDING ? Equivalence.equals() : SAME_ID;
  }
}
