package dev.equimap.table.key;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.Year;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.Spliterator;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Hashes, compares and prints one key or key part. */
public final class Keys {
  private static final Equivalence<Object> NATURAL = Equivalence.equals();

  /** A holder class, so that the classes below are loaded only when a table is copied. */
  private static final class Immutable {
    static final Set<Class<?>> CLASSES =
        Set.of(
            Long.class,
            Integer.class,
            Short.class,
            Byte.class,
            Character.class,
            Boolean.class,
            Double.class,
            Float.class,
            BigInteger.class,
            BigDecimal.class,
            UUID.class,
            Instant.class,
            Duration.class,
            LocalDate.class,
            LocalTime.class,
            LocalDateTime.class,
            OffsetDateTime.class,
            ZonedDateTime.class,
            YearMonth.class,
            Year.class,
            Locale.class,
            URI.class);
  }

  private Keys() {}

  /** Returns whether an equivalence is plain {@code equals}. */
  @SuppressWarnings("ReferenceEquality") // A singleton, also when deserialized.
  public static boolean isNatural(Equivalence<?> equivalence) {
    return equivalence == NATURAL;
  }

  /**
   * Lets an equivalence take any object. One of the wrong type then gets a ClassCastException from
   * it, which queries read as "absent".
   */
  @SuppressWarnings("unchecked")
  public static Equivalence<Object> erase(Equivalence<?> equivalence) {
    return (Equivalence<Object>) requireNonNull(equivalence, "equivalence");
  }

  /**
   * Restores the type of an object. That is safe for a cell, because only typed methods write
   * cells, and for the key of a query, because it is compared and never stored.
   */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"})
  public static <T extends @Nullable Object> T cast(@Nullable Object object) {
    return (T) object;
  }

  /** Returns {@link Spliterator#DISTINCT} if keys that are not equivalent cannot be equal. */
  public static int distinctFlag(Equivalence<?> equivalence) {
    return isNatural(equivalence) ? Spliterator.DISTINCT : 0;
  }

  /** Returns the hash under which a table stores a key. */
  public static int hash(Equivalence<Object> equivalence, @Nullable Object key) {
    return isNatural(equivalence) ? naturalHash(key) : equivalence.hash(key);
  }

  /**
   * As {@link #hash}, for a ready-made equivalence, whose hashes are the same in every JVM. An
   * enum's own hash is not, so its name takes that place.
   */
  public static int portableHash(Equivalence<Object> equivalence, @Nullable Object key) {
    return key instanceof Enum<?> constant
            && (isNatural(equivalence) || equivalence.equals(Equivalence.identity()))
        ? constant.name().hashCode()
        : hash(equivalence, key);
  }

  /** Combines the portable hashes of keys, in order. */
  public static int hashAll(Equivalence<Object> equivalence, Iterable<?> keys) {
    long state = Mix.START;
    for (Object key : keys) {
      state = Mix.add(state, portableHash(equivalence, key));
    }
    return Mix.finish(state);
  }

  /** Returns {@code equivalence.equivalent(key, stored)}. */
  public static boolean equivalent(
      Equivalence<Object> equivalence, @Nullable Object key, @Nullable Object stored) {
    return isNatural(equivalence) ? equal(key, stored) : equivalence.equivalent(key, stored);
  }

  // In a program with many key types, a call to hashCode or equals from here cannot be inlined.
  // Testing for the commonest final classes first gives each of them a call that can.

  /** Returns the {@code hashCode} of a key, 0 for null, and a better hash for a Long. */
  public static int naturalHash(@Nullable Object key) {
    if (key instanceof String text) {
      return text.hashCode();
    } else if (key instanceof Integer number) {
      return number;
    }
    return key == null ? 0 : plainHash(key);
  }

  /** As {@link java.util.Objects#equals}. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean equal(@Nullable Object key, @Nullable Object stored) {
    if (key == stored) {
      return true;
    } else if (key instanceof String text) {
      return text.equals(stored);
    } else if (key instanceof Integer number) {
      return number.equals(stored);
    } else if (key instanceof Long number) {
      return number.equals(stored);
    }
    return key != null && key.equals(stored);
  }

  /** As {@link #hash} under natural equality, in less code, for a look-up that is to be inlined. */
  public static int plainHash(Object key) {
    if (key instanceof Long number) {
      return hashOfLong(number);
    }
    return key.hashCode();
  }

  /**
   * {@code Long.hashCode} is the XOR of the halves, so pairs of small ints in one Long would
   * collide.
   */
  public static int hashOfLong(long bits) {
    return (int) bits + (int) (bits >>> Integer.SIZE) * 0x9E3779B9;
  }

  /** Returns whether a key is null, an enum or one of the JDK's common immutable values. */
  public static boolean isImmutable(@Nullable Object key) {
    return key instanceof String
        || key == null
        || key instanceof Enum
        || Immutable.CLASSES.contains(key.getClass());
  }

  /**
   * Decides what a ClassCastException in a query means. From a custom equivalence it means that the
   * key has the wrong type, so the caller answers "absent". From {@code equals} or {@code hashCode}
   * it is the user's own fault, and is thrown again as HashMap would let it pass.
   */
  public static void rethrowIfNatural(Equivalence<?> equivalence, ClassCastException failure) {
    if (isNatural(equivalence)) {
      throw failure;
    }
  }

  /**
   * Returns the message for a duplicate key. It also names the stored key if that prints
   * differently.
   */
  public static String duplicate(@Nullable Object key, @Nullable Object stored) {
    String text = describe(key);
    String storedText = describe(stored);
    return "duplicate key " + text + (text.equals(storedText) ? "" : ", stored as " + storedText);
  }

  /** Prints a key for a message, with the content of any arrays. */
  public static String describe(@Nullable Object key) {
    Object printable = key instanceof List<?> parts ? parts.toArray() : key;
    String bracketed = Arrays.deepToString(new @Nullable Object[] {printable});
    return bracketed.substring(1, bracketed.length() - 1);
  }
}
