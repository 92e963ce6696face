package dev.equimap.table.collision;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHashable;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import dev.equimap.table.key.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the content of one key into a {@link Fingerprint}. */
public final class Fingerprinter implements KeyedHasher {
  private static final long[] SECRET = {Secrets.next(), Secrets.next()};

  /** Goes before each value, so that different structures never give the same words. */
  private enum Kind {
    NULL,
    PRESENT,
    OPAQUE,
    HASHABLE
  }

  /** Ends the reading of a key, however deep in it the value is whose equality is unknown. */
  private static final class UnknownEquality extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnknownEquality() {
      super(null, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
    }
  }

  private final SipHash sipHash = new SipHash(SECRET[0], SECRET[1]);
  private final List<Comparable<Object>> comparables = new ArrayList<>();

  /** The one object whose {@code compareTo} may be used, if its content cannot be read. */
  private final @Nullable Object wholeKey;

  /** Whether anything but the ordinary hash of one opaque object has been read. */
  private boolean hasContent;

  private boolean hasOpaqueObject;
  private int objectsRead;
  private KeyedHashablePlaces places = KeyedHashablePlaces.NONE;

  private Fingerprinter(@Nullable Object wholeKey) {
    this.wholeKey = wholeKey;
  }

  /**
   * Starts the reading of a piece of a key that gets a keyed hash of its own, such as an element of
   * a set. End it with {@link #finishPiece}.
   */
  public static Fingerprinter startPiece() {
    Fingerprinter piece = new Fingerprinter(null);
    piece.objectsRead = KeyedHashablePlaces.FIRST_PLACE_IN_A_PIECE;
    return piece;
  }

  /**
   * Returns the keyed hash of this piece, and tells the key's hasher which kinds of object it held.
   */
  public long finishPiece(KeyedHasher whole) {
    if (whole instanceof Fingerprinter parent) {
      parent.places = parent.places.union(places);
    }
    return sipHash.finish();
  }

  /**
   * Returns the fingerprint of the key that has this ordinary hash and this content.
   *
   * @param wholeKey the key if its {@code compareTo} may order it, or else null
   */
  public static Fingerprint fingerprint(
      int hash, Consumer<KeyedHasher> content, @Nullable Object wholeKey) {
    Fingerprinter fingerprinter = new Fingerprinter(wholeKey);
    try {
      content.accept(fingerprinter);
    } catch (UnknownEquality unknown) {
      return Fingerprint.hashOnly(hash);
    }
    return Fingerprint.of(
        hash,
        fingerprinter.sipHash.finish(),
        List.copyOf(fingerprinter.comparables),
        fingerprinter.hasContent,
        fingerprinter.places);
  }

  @Override
  public KeyedHasher putLong(long value) {
    sipHash.add(value);
    hasContent = true;
    return this;
  }

  @Override
  public KeyedHasher putChars(CharSequence text) {
    int length = text.length();
    putLong(length);
    long word = 0;
    for (int i = 0; i < length; i++) {
      word = word << Character.SIZE | text.charAt(i);
      if (i % 4 == 3) {
        putLong(word);
      }
    }
    return putLong(word);
  }

  @Override
  @SuppressWarnings("ReferenceEquality")
  public KeyedHasher put(@Nullable Object value) {
    int place = objectsRead++;
    if (value == null) {
      return begin(Kind.NULL);
    } else if (JdkValues.putContent(value, this)) {
      places = JdkValues.hasValueSupertype(value) ? places.with(place, value, false) : places;
      return this;
    } else if (value instanceof KeyedHashable hashable) {
      places = places.with(place, value, true);
      hashable.hashInto(begin(Kind.HASHABLE));
      return this;
    } else if (JdkValues.hasValueSupertype(value)) {
      throw new UnknownEquality();
    } else if (value == wholeKey && ComparableClasses.comparesItself(value.getClass())) {
      thenOrderBy(value);
    }
    places = value instanceof Enum ? places : places.with(place, value, false);
    return putOpaque(value.hashCode());
  }

  /** Orders keys with one keyed hash by an object whose class is comparable to itself. */
  void thenOrderBy(Object comparable) {
    comparables.add(Keys.cast(comparable));
  }

  @Override
  public <T> KeyedHasher put(@Nullable T value, Equivalence<? super T> equivalence) {
    if (value == null || Keys.isNatural(equivalence)) {
      return put(value);
    }
    if (!(equivalence instanceof KeyedHashing)) {
      return putOpaque(equivalence.hash(value));
    }
    @SuppressWarnings("unchecked") // By its contract, it hashes the type that it compares.
    KeyedHashing<T> keyed = (KeyedHashing<T>) equivalence;
    keyed.hashInto(value, begin(Kind.PRESENT));
    return this;
  }

  @Override
  public <T> KeyedHasher putUnordered(
      Iterable<? extends @Nullable T> values, Equivalence<? super T> equivalence) {
    long sum = 0;
    for (T value : values) {
      Fingerprinter piece = startPiece();
      piece.put(value, equivalence);
      sum += piece.finishPiece(this);
    }
    return putLong(sum);
  }

  private KeyedHasher putOpaque(int hash) {
    boolean isFirst = !hasContent && !hasOpaqueObject;
    begin(Kind.OPAQUE).putLong(hash);
    hasOpaqueObject = true;
    hasContent = !isFirst;
    return this;
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this JVM.
  private KeyedHasher begin(Kind kind) {
    return putLong(kind.ordinal());
  }
}
