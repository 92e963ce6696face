package dev.equimap.table.collision;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHashable;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import dev.equimap.table.key.Keys;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads the content of one key into a {@link Fingerprint}. */
public final class Fingerprinter implements KeyedHasher {
  private static final long[] SECRET = new SecureRandom().longs(2).toArray();

  /** Goes before each value, so that different structures never give the same words. */
  private enum Kind {
    NULL,
    PRESENT,
    OPAQUE,
    STRING,
    INTEGER,
    LONG,
    DOUBLE,
    BIG_INTEGER,
    BIG_DECIMAL,
    UUID,
    LIST,
    ENTRY,
    OPTIONAL,
    HASHABLE
  }

  private final SipHash sipHash = new SipHash(SECRET[0], SECRET[1]);
  private final List<Comparable<Object>> comparables = new ArrayList<>();

  private Fingerprinter() {}

  /** Returns the keyed hash of some content alone, without the order of its comparables. */
  public static long digest(Consumer<KeyedHasher> content) {
    Fingerprinter fingerprinter = new Fingerprinter();
    content.accept(fingerprinter);
    return fingerprinter.sipHash.finish();
  }

  /** Returns the fingerprint of the key that has this ordinary hash and this content. */
  public static Fingerprint fingerprint(int hash, Consumer<KeyedHasher> content) {
    Fingerprinter fingerprinter = new Fingerprinter();
    content.accept(fingerprinter);
    return new Fingerprint(
        hash, fingerprinter.sipHash.finish(), List.copyOf(fingerprinter.comparables));
  }

  @Override
  public KeyedHasher putLong(long value) {
    sipHash.add(value);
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

  // Sets and maps are not read by content, because they may not compare their elements by equals.
  @Override
  public KeyedHasher put(@Nullable Object value) {
    if (value == null) {
      return begin(Kind.NULL);
    } else if (value instanceof String text) {
      return begin(Kind.STRING).putChars(text);
    } else if (value instanceof Integer number) {
      return begin(Kind.INTEGER).putLong(number);
    } else if (value instanceof Long number) {
      return begin(Kind.LONG).putLong(number);
    } else if (value instanceof Double number) {
      return begin(Kind.DOUBLE).putLong(Double.doubleToLongBits(number));
    } else if (value instanceof UUID id) {
      begin(Kind.UUID).putLong(id.getMostSignificantBits());
      return putLong(id.getLeastSignificantBits());
    } else if (value instanceof BigInteger number) {
      return putBigInteger(number);
    } else if (value instanceof BigDecimal number) {
      return begin(Kind.BIG_DECIMAL).putLong(number.scale()).put(number.unscaledValue());
    } else if (value instanceof List<?> list) {
      begin(Kind.LIST).putLong(list.size());
      list.forEach(this::put);
      return this;
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return begin(Kind.ENTRY).put(entry.getKey()).put(entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      return begin(Kind.OPTIONAL).put(optional.orElse(null));
    } else if (value instanceof KeyedHashable hashable) {
      hashable.hashInto(begin(Kind.HASHABLE));
      return this;
    }
    return putOpaque(value);
  }

  @Override
  public <T> KeyedHasher put(@Nullable T value, Equivalence<? super T> equivalence) {
    if (value == null || Keys.isNatural(equivalence)) {
      return put(value);
    }
    if (!(equivalence instanceof KeyedHashing)) {
      return begin(Kind.OPAQUE).putLong(equivalence.hash(value));
    }
    @SuppressWarnings("unchecked") // By its contract, it hashes the type that it compares.
    KeyedHashing<T> keyed = (KeyedHashing<T>) equivalence;
    keyed.hashInto(value, begin(Kind.PRESENT));
    return this;
  }

  // The elements' comparables are dropped, because their order would differ between equal keys.
  @Override
  public <T> KeyedHasher putUnordered(
      Iterable<? extends @Nullable T> values, Equivalence<? super T> equivalence) {
    long sum = 0;
    for (T value : values) {
      sum += digest(element -> element.put(value, equivalence));
    }
    return putLong(sum);
  }

  private KeyedHasher putBigInteger(BigInteger number) {
    byte[] bytes = number.toByteArray();
    begin(Kind.BIG_INTEGER).putLong(bytes.length);
    for (byte each : bytes) {
      putLong(each);
    }
    return this;
  }

  private KeyedHasher putOpaque(Object value) {
    Comparable<Object> comparable = ComparableClasses.asComparable(value);
    if (comparable != null) {
      comparables.add(comparable);
    }
    return begin(Kind.OPAQUE).putLong(value.hashCode());
  }

  @SuppressWarnings("EnumOrdinal") // The number never leaves this JVM.
  private KeyedHasher begin(Kind kind) {
    return putLong(kind.ordinal());
  }
}
