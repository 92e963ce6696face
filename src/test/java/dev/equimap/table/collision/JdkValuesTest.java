package dev.equimap.table.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.net.InetAddresses;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Colliding;
import dev.equimap.support.Digests;
import dev.equimap.support.Probe;
import java.io.File;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.sql.Timestamp;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.BitSet;
import java.util.Calendar;
import java.util.Date;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Unequal values with one {@code hashCode} must differ in their keyed hash, and equal ones must
 * not.
 */
@SuppressWarnings({"JavaUtilDate", "JavaInstantGetSecondsGetNano"})
class JdkValuesTest {
  private static final int COUNT = 64;
  private static final List<String> TEXTS = Colliding.strings(COUNT);

  /** The two halves of such a number cancel in {@code Long.hashCode}. */
  private static long cancelling(int number) {
    return (long) number << 32 | number;
  }

  private static LocalDateTime dateTime(int number) {
    return LocalDate.EPOCH.atTime(LocalTime.ofNanoOfDay(cancelling(number)));
  }

  private static List<Object> mixed(int bits, Object zero, Object one) {
    return IntStream.range(0, 6).mapToObj(bit -> (bits >> bit & 1) == 0 ? zero : one).toList();
  }

  static Stream<IntFunction<Object>> collidingValues() {
    return Stream.of(
        i -> mixed(i, (short) 1, (byte) 1),
        i -> mixed(i, (char) 1231, true),
        i -> mixed(i, 0f, (short) 0),
        i -> OptionalLong.of(cancelling(i)),
        i -> OptionalDouble.of(Double.longBitsToDouble(cancelling(i))),
        JdkValuesTest::dateTime,
        i -> dateTime(i).toLocalTime(),
        i -> dateTime(i).atOffset(ZoneOffset.UTC),
        i -> dateTime(i).atOffset(ZoneOffset.UTC).toOffsetTime(),
        i -> dateTime(i).atZone(ZoneId.of("Europe/Oslo")),
        i -> Instant.ofEpochSecond(cancelling(i)),
        i -> Duration.ofSeconds(cancelling(i)),
        i -> Period.of(-256 * i, i, 0),
        i -> new Date(cancelling(i)),
        i -> new Timestamp(cancelling(i)),
        i -> FileTime.from(Instant.ofEpochSecond(cancelling(i))),
        i -> new Calendar.Builder().setInstant(cancelling(i)).build(),
        i -> Path.of(TEXTS.get(i)),
        i -> new File(TEXTS.get(i)),
        i -> URI.create("file:/" + TEXTS.get(i)),
        i -> URI.create("urn:" + TEXTS.get(i)),
        i ->
            Locale.forLanguageTag(
                "en-x-" + TEXTS.get(i).substring(0, 6) + "-" + TEXTS.get(i).substring(6, 12)),
        i -> BitSet.valueOf(new long[] {cancelling(i)}),
        i ->
            ByteBuffer.wrap(
                new StringBuilder(TEXTS.get(i))
                    .reverse()
                    .toString()
                    .getBytes(StandardCharsets.UTF_8)),
        i -> CharBuffer.wrap(new StringBuilder(TEXTS.get(i)).reverse()),
        i -> InetAddresses.forString("::%x:0:%x".formatted(i, COUNT - i)),
        i -> InetSocketAddress.createUnresolved(TEXTS.get(i), 80));
  }

  private static long digest(Object value) {
    return Digests.of(hasher -> hasher.put(value));
  }

  @ParameterizedTest
  @MethodSource("collidingValues")
  void contentTellsThemApart(IntFunction<Object> values) {
    List<Object> all = IntStream.range(0, COUNT).mapToObj(values).toList();
    assertEquals(
        1, all.stream().map(Object::hashCode).distinct().count(), all.get(1) + " collides");
    assertEquals(
        COUNT, all.stream().map(JdkValuesTest::digest).distinct().count(), all.get(1).toString());
    assertEquals(digest(all.get(3)), digest(values.apply(3)));
  }

  @Test
  void equalValuesThatPrintDifferentlyAgree() {
    ZoneOffset odd = ZoneOffset.ofTotalSeconds(61);
    List<List<Object>> pairs =
        List.of(
            List.of(
                URI.create("HTTP://Example.com/%2f?%2f#%2f"),
                URI.create("http://example.com/%2F?%2F#%2F")),
            List.of(URI.create("urn:%2f"), URI.create("URN:%2F")),
            List.of(
                dateTime(1).atZone(odd),
                ZonedDateTime.ofStrict(dateTime(1), ZoneOffset.ofTotalSeconds(61), odd)),
            List.of(
                InetSocketAddress.createUnresolved("a", 1),
                InetSocketAddress.createUnresolved("A", 1)),
            List.of(FileTime.fromMillis(1_000), FileTime.from(Instant.ofEpochSecond(1))),
            List.of(Float.NaN, Float.intBitsToFloat(0x7fc00001)));
    for (List<Object> pair : pairs) {
      assertEquals(pair.get(0), pair.get(1));
      assertEquals(digest(pair.get(0)), digest(pair.get(1)), pair.toString());
    }
  }

  @Test
  void timestampsWithinAMillisecondAreOrdered() {
    Probe<Timestamp> probe = new Probe<>(Equivalence.equals());
    Set<Timestamp> probed = new EquivalenceHashSet<>(probe);
    IntStream.range(0, 1_000)
        .forEach(nanos -> probed.add(Timestamp.from(Instant.ofEpochSecond(0, nanos))));
    assertTrue(probe.comparisons < 20 * 1_000, "took " + probe.comparisons);
    assertEquals(1_000, probed.size());
  }

  @Test
  void noSecretComesFromSecureRandom() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("target/classes"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        assertFalse(
            Files.readString(file, StandardCharsets.ISO_8859_1)
                .contains("java/security/SecureRandom"),
            file + " could stall");
      }
    }
  }
}
