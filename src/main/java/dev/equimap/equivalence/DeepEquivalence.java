package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import dev.equimap.table.collision.Fingerprinter;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Values with the same structure. */
@SuppressWarnings("serial")
final class DeepEquivalence extends CatalogueEntry<Object> {
  static final DeepEquivalence INSTANCE = new DeepEquivalence();

  /**
   * Near the top, Comparable leaves help to order colliding keys. Deeper containers are each hashed
   * apart, which loses that but lets a shared one be read once.
   */
  private static final int LEVELS_WITH_ORDER = 2;

  private DeepEquivalence() {
    super("deep");
  }

  @Override
  protected boolean doEquivalent(Object a, Object b) {
    return new OneCall().equivalent(a, b);
  }

  @Override
  protected int doHash(Object value) {
    return new OneCall().hash(value);
  }

  @Override
  public void hashInto(Object value, KeyedHasher hasher) {
    new OneCall().hashInto(value, hasher);
  }

  /** The equivalence for one call, which is also that of the elements at every level. */
  @SuppressWarnings("EnumOrdinal") // Hashes never leave this JVM.
  private static final class OneCall extends Equivalence<Object> implements KeyedHashing<Object> {
    private final Traversal traversal = new Traversal();

    private MapEquivalence<@Nullable Object, @Nullable Object> maps() {
      return new MapEquivalence<>(this, this);
    }

    @Override
    protected boolean doEquivalent(Object a, Object b) {
      traversal.step();
      Structure kind = Structure.of(a);
      if (!kind.fits(a, b)) {
        return false;
      } else if (kind == Structure.LEAF) {
        return a.equals(b);
      } else if (kind == Structure.PRIMITIVE_ARRAY) {
        return PrimitiveArrays.equal(a, b);
      } else if (traversal.knownEqual(a, b)) {
        return true;
      }
      long entered = traversal.enter(a);
      boolean same =
          switch (kind) {
            case MAP -> maps().equivalent((Map<?, ?>) a, (Map<?, ?>) b);
            case SET -> Elements.sameMultiset(kind.children(a), kind.children(b), this);
            default -> Elements.sameSequence(kind.children(a), kind.children(b), this);
          };
      if (traversal.leave(entered) && same) {
        traversal.rememberEqual(a, b);
      }
      return same;
    }

    @Override
    protected int doHash(Object value) {
      traversal.step();
      Structure kind = Structure.of(value);
      if (kind == Structure.LEAF) {
        return value.hashCode();
      } else if (kind == Structure.PRIMITIVE_ARRAY) {
        return PrimitiveArrays.hash(value);
      }
      Long known = traversal.knownHash(value);
      if (known != null) {
        return known.intValue();
      }
      long entered = traversal.enter(value);
      int content =
          switch (kind) {
            case MAP -> maps().hash((Map<?, ?>) value);
            case SET -> Elements.hashMultiset(kind.children(value), this);
            default -> Elements.hashSequence(kind.children(value), this);
          };
      // Not mixed again, which would add collisions of its own at every level.
      int hash = content + kind.ordinal();
      if (traversal.leave(entered)) {
        traversal.rememberHash(value, hash);
      }
      return hash;
    }

    @Override
    public void hashInto(Object value, KeyedHasher hasher) {
      Structure kind = Structure.of(value);
      hasher.putLong(kind.ordinal());
      if (kind == Structure.LEAF) {
        hasher.put(value);
      } else if (kind == Structure.PRIMITIVE_ARRAY) {
        hasher.putChars(value.getClass().getName());
        PrimitiveArrays.hashInto(value, hasher);
      } else if (traversal.depth() < LEVELS_WITH_ORDER) {
        containerInto(kind, value, hasher);
      } else {
        Long digest = traversal.knownHash(value);
        if (digest == null) {
          digest = Fingerprinter.digest(part -> containerInto(kind, value, part));
          traversal.rememberHash(value, digest);
        }
        hasher.putLong(digest);
      }
    }

    private void containerInto(Structure kind, Object value, KeyedHasher hasher) {
      hasher.putChars(kind == Structure.RECORD ? value.getClass().getName() : "");
      long entered = traversal.enter(value);
      switch (kind) {
        case MAP -> maps().hashInto((Map<?, ?>) value, hasher);
        case SET -> hasher.putUnordered(kind.children(value), this);
        default -> Elements.sequenceInto(kind.children(value), this, hasher);
      }
      traversal.leave(entered);
    }
  }
}
