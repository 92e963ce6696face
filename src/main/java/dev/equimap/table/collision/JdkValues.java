package dev.equimap.table.collision;

import com.google.common.base.Ascii;
import com.google.common.primitives.Primitives;
import dev.equimap.hash.KeyedHasher;
import java.io.File;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.ZoneId;
import java.time.chrono.ChronoZonedDateTime;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAmount;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the content of the JDK's value classes for the keyed hash. Each reads no more than the
 * class's {@code equals} does, so equal values always agree. Sets and maps are left out, because
 * they may not compare their elements by {@code equals}.
 */
@SuppressWarnings("JavaUtilDate") // Users' keys may be dates.
final class JdkValues {
  /** Their lists and entries are known to compare as the JDK specifies. */
  private static final List<String> TRUSTED_PACKAGES =
      List.of("java.", "sun.", "jdk.", "com.google.common.", "dev.equimap.table.view.");

  private static final ClassValue<Boolean> HAS_JDK_EQUALS =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            String owner = type.getMethod("equals", Object.class).getDeclaringClass().getName();
            return TRUSTED_PACKAGES.stream().anyMatch(owner::startsWith);
          } catch (NoSuchMethodException | LinkageError unreadable) {
            return false;
          }
        }
      };

  private JdkValues() {}

  /** Adds the content of a value and returns true, or adds nothing if it is not of such a class. */
  static boolean putContent(Object value, Fingerprinter hasher) {
    return putSimple(value, hasher)
        || (HAS_JDK_EQUALS.get(value.getClass())
            && (putContainer(value, hasher)
                || putNumbers(value, hasher)
                || putTime(value, hasher)
                || putAddress(value, hasher)));
  }

  /**
   * Returns whether a value extends one of these classes. If it has an {@code equals} of its own,
   * that may accept a plain instance, or ignore some of the content, or both.
   */
  static boolean hasValueSupertype(Object value) {
    return value instanceof List
        || value instanceof Map.Entry
        || value instanceof Date
        || value instanceof Calendar
        || value instanceof BigInteger
        || value instanceof BigDecimal
        || value instanceof BitSet
        || value instanceof File;
  }

  /** Returns whether {@link #putContent} may read an instance of a class, or one equal to it. */
  static boolean isValueClass(Class<?> type) {
    return Stream.of(
            List.class,
            Map.Entry.class,
            Optional.class,
            OptionalLong.class,
            OptionalDouble.class,
            Locale.class,
            BigInteger.class,
            BigDecimal.class,
            BitSet.class,
            Buffer.class,
            Date.class,
            Calendar.class,
            TemporalAccessor.class,
            TemporalAmount.class,
            ZoneId.class,
            File.class,
            Path.class,
            InetAddress.class,
            InetSocketAddress.class)
        .anyMatch(supertype -> supertype.isAssignableFrom(type));
  }

  private static boolean putSimple(Object value, KeyedHasher hasher) {
    if (value instanceof String text) {
      begin(String.class, hasher).putChars(text);
    } else if (value instanceof Long number) {
      begin(Long.class, hasher).putLong(number);
    } else if (value instanceof Double number) {
      begin(Double.class, hasher).putLong(Double.doubleToLongBits(number));
    } else if (Primitives.isWrapperType(value.getClass()) || value instanceof OptionalInt) {
      // The other boxes have at most 32 bits, so their hashCode is their content.
      begin(value.getClass(), hasher).putLong(value.hashCode());
    } else if (value instanceof UUID id) {
      begin(UUID.class, hasher)
          .putLong(id.getMostSignificantBits())
          .putLong(id.getLeastSignificantBits());
    } else if (value instanceof Locale
        || value instanceof OptionalLong
        || value instanceof OptionalDouble) {
      begin(value.getClass(), hasher).putChars(value.toString());
    } else {
      return false;
    }
    return true;
  }

  private static boolean putContainer(Object value, KeyedHasher hasher) {
    if (value instanceof List<?> list && hasHashOfContract(list)) {
      begin(List.class, hasher).putLong(list.size());
      list.forEach(hasher::put);
    } else if (value instanceof Map.Entry<?, ?> entry
        && entry.hashCode()
            == (Objects.hashCode(entry.getKey()) ^ Objects.hashCode(entry.getValue()))) {
      begin(Map.Entry.class, hasher).put(entry.getKey()).put(entry.getValue());
    } else if (value instanceof Optional<?> optional) {
      begin(Optional.class, hasher).put(optional.orElse(null));
    } else {
      return false;
    }
    return true;
  }

  /**
   * A wrapper, such as {@code unmodifiableList}, hands {@code equals} to a list that may have its
   * own. Such a list has its own {@code hashCode} too, which gives it away. The same holds for
   * entries.
   */
  private static boolean hasHashOfContract(List<?> list) {
    // Hashing the commonest lists at every level of nesting would take quadratic time.
    if (list.getClass() == ArrayList.class
        || list.getClass().getName().startsWith("java.util.ImmutableCollections$")) {
      return true;
    }
    int hash = 1;
    for (Object element : list) {
      hash = 31 * hash + Objects.hashCode(element);
    }
    return hash == list.hashCode();
  }

  private static boolean putNumbers(Object value, KeyedHasher hasher) {
    if (value instanceof BigInteger number) {
      putBytes(ByteBuffer.wrap(number.toByteArray()), begin(BigInteger.class, hasher));
    } else if (value instanceof BigDecimal number) {
      begin(BigDecimal.class, hasher).putLong(number.scale()).put(number.unscaledValue());
    } else if (value instanceof BitSet bits) {
      putBytes(ByteBuffer.wrap(bits.toByteArray()), begin(BitSet.class, hasher));
    } else if (value instanceof ByteBuffer bytes) {
      putBytes(bytes, begin(ByteBuffer.class, hasher));
    } else if (value instanceof CharBuffer chars) {
      begin(CharBuffer.class, hasher).putChars(chars);
    } else {
      return false;
    }
    return true;
  }

  private static boolean putTime(Object value, Fingerprinter hasher) {
    if (value instanceof Date date) {
      begin(Date.class, hasher).putLong(date.getTime());
      // A Date equals any Timestamp of its millisecond, so the nanoseconds stay out of the hash.
      if (date.getClass().getName().equals("java.sql.Timestamp")) {
        hasher.thenOrderBy(date.toInstant());
      }
    } else if (value instanceof Calendar calendar) {
      // Reading the time may write to a calendar, and fails if a strict one is invalid.
      Calendar copy = (Calendar) calendar.clone();
      copy.setLenient(true);
      begin(Calendar.class, hasher).putLong(copy.getTimeInMillis());
    } else if (value instanceof FileTime time) {
      begin(FileTime.class, hasher).put(time.toInstant());
    } else if (!value.getClass().getName().startsWith("java.time.")) {
      return false;
    } else if (value instanceof ChronoZonedDateTime<?> time) {
      // Its text depends on whether the zone and the offset are one object.
      begin(value.getClass(), hasher)
          .put(time.toLocalDateTime())
          .put(time.getOffset())
          .put(time.getZone());
    } else if (value instanceof TemporalAccessor
        || value instanceof TemporalAmount
        || value instanceof ZoneId) {
      begin(value.getClass(), hasher).putChars(value.toString());
    } else {
      return false;
    }
    return true;
  }

  private static boolean putAddress(Object value, KeyedHasher hasher) {
    if (value instanceof File file) {
      putPath(file.getPath(), File.separatorChar == '\\', begin(File.class, hasher));
    } else if (value instanceof Path path) {
      putPath(
          path.toString(),
          path.getFileSystem().getSeparator().equals("\\"),
          begin(Path.class, hasher));
    } else if (value instanceof URI uri) {
      putUri(uri, begin(URI.class, hasher));
    } else if (value instanceof InetAddress address) {
      putBytes(ByteBuffer.wrap(address.getAddress()), begin(InetAddress.class, hasher));
    } else if (value instanceof InetSocketAddress socket) {
      begin(InetSocketAddress.class, hasher)
          .putLong(socket.getPort())
          .put(socket.isUnresolved() ? foldCase(socket.getHostString()) : socket.getAddress());
    } else {
      return false;
    }
    return true;
  }

  private static void putPath(String path, boolean isWindows, KeyedHasher hasher) {
    hasher.putChars(isWindows ? foldCase(path) : path);
  }

  // URI.equals ignores case in the scheme, in the host, and in the digits of escapes.
  private static void putUri(URI uri, KeyedHasher hasher) {
    hasher.put(uri.getScheme() == null ? null : foldCase(uri.getScheme()));
    if (uri.isOpaque()) {
      hasher.put(foldEscapes(uri.getRawSchemeSpecificPart()));
    } else {
      hasher.put(
          uri.getRawAuthority() == null
              ? null
              : foldCase(uri.getHost() == null ? uri.getRawAuthority() : uri.getHost()));
      hasher.put(foldEscapes(uri.getRawUserInfo())).putLong(uri.getPort());
      hasher.put(foldEscapes(uri.getRawPath())).put(foldEscapes(uri.getRawQuery()));
    }
    hasher.put(foldEscapes(uri.getRawFragment()));
  }

  private static @Nullable String foldEscapes(@Nullable String text) {
    if (text == null) {
      return null;
    }
    char[] chars = text.toCharArray();
    for (int i = 1; i < chars.length; i++) {
      if (chars[i - 1] == '%' || (i > 1 && chars[i - 2] == '%')) {
        chars[i] = Ascii.toLowerCase(chars[i]);
      }
    }
    return String.valueOf(chars);
  }

  private static String foldCase(String text) {
    StringBuilder folded = new StringBuilder();
    text.codePoints()
        .forEach(
            each -> folded.appendCodePoint(Character.toLowerCase(Character.toUpperCase(each))));
    return folded.toString();
  }

  private static void putBytes(ByteBuffer bytes, KeyedHasher hasher) {
    hasher.putLong(bytes.remaining());
    for (int i = bytes.position(); i < bytes.limit(); i++) {
      hasher.putLong(bytes.get(i));
    }
  }

  /** Marks the type, so that a Short and a Byte with one value differ. */
  private static KeyedHasher begin(Class<?> type, KeyedHasher hasher) {
    return hasher.putLong(type.getName().hashCode());
  }
}
