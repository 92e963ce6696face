package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.numeric;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.primitives.UnsignedLong;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Allocation;
import dev.equimap.support.Probe;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class NumericTest {
  private static final long TWO_53 = 1L << 53;

  @Test
  void onlyExactlyEqualValuesMatch() {
    new Laws<Number>(numeric())
        .equivalents(1, 1L, 1.0, 1f, (short) 1, (byte) 1, BigInteger.ONE, new BigDecimal("1.00"))
        .equivalents(0, 0.0, -0.0, -0f, new BigDecimal("0E+999999999"))
        .equivalents(-1.5, -1.5f, new BigDecimal("-1.50"))
        .equivalents(0.1, new BigDecimal(Double.parseDouble("0.1")))
        .equivalents(0.1f, (double) 0.1f)
        .equivalents(new BigDecimal("0.1"))
        .equivalents(TWO_53, (double) TWO_53)
        .equivalents(TWO_53 + 1, BigDecimal.valueOf(TWO_53 + 1))
        .equivalents(Long.MAX_VALUE, BigDecimal.valueOf(Long.MAX_VALUE))
        .equivalents(0x1p63, 0x1p63f, BigInteger.ONE.shiftLeft(63))
        .equivalents(Long.MIN_VALUE, -0x1p63, BigInteger.valueOf(Long.MIN_VALUE))
        .equivalents(Double.MIN_VALUE, new BigDecimal(Math.nextUp(0.0)))
        .equivalents(
            Double.MAX_VALUE,
            new BigDecimal(Math.nextDown(Double.POSITIVE_INFINITY)).toBigInteger())
        .equivalents(new BigDecimal("1E+999999999"), new BigDecimal("10E+999999998"))
        .equivalents(new BigDecimal("1E-999999999"))
        .equivalents(Double.NaN, Float.NaN)
        .equivalents(Double.POSITIVE_INFINITY, Float.POSITIVE_INFINITY)
        .equivalents(Double.NEGATIVE_INFINITY)
        .equivalents(new AtomicInteger(1))
        .equivalents(UnsignedLong.ONE, UnsignedLong.valueOf("1"))
        .check();
  }

  @Test
  void randomNumbersAgreeWithTheirDecimals() {
    Laws.<Number>checkRandom(
        numeric(),
        random -> {
          double value =
              Math.scalb(
                  (double) random.nextInt(-3, 4),
                  List.of(-1070, -3, 0, 61, 62, 900).get(random.nextInt(6)));
          return List.<Number>of(
                  value, (long) value, new BigDecimal(value), new BigDecimal(value).toBigInteger())
              .get(random.nextInt(4));
        },
        number ->
            (number instanceof Double value
                    ? new BigDecimal(value)
                    : new BigDecimal(number.toString()))
                .stripTrailingZeros());
  }

  @Test
  void smallWholeNumbersAllocateNothing() {
    Set<Number> set = new EquivalenceHashSet<>(numeric(), List.of(1_000));
    Number[] spellings = {
      1_000L, 1_000.0, 1_000f, BigInteger.valueOf(1_000), new BigDecimal(1_000)
    };

    for (Number each : spellings) {
      Allocation.assertNone(() -> assertTrue(set.contains(each)));
    }
  }

  @Test
  void collidingNumbersAreDefended() {
    Probe<Number> probe = new Probe<>(numeric());
    EquivalenceHashSet<Number> set = new EquivalenceHashSet<>(probe);

    LongStream.range(0, 4_000).forEach(i -> set.add(i * 2_654_435_761L));

    assertTrue(set.stats().distinctHashes() == 1 && probe.comparisons < 20L * set.size());
  }

  @Test
  void deepTakesAnEquivalenceForItsLeaves() {
    record Box(int number) {}
    Equivalence<Object> json = Equivalences.deep(Equivalences.forType(Number.class, numeric()));

    new Laws<>(json)
        .equivalents(Map.of("n", List.of(1)), Map.of("n", List.of(1L)), Map.of("n", List.of(1.0)))
        .equivalents(Map.of("n", List.of(1.5)))
        .equivalents(Map.of(1, "a"), Map.of(1.0, "a"))
        .equivalents(Set.of(1, 2), Set.of(2L, 1f))
        .equivalents(new Box(1), new Box(1))
        .equivalents(new int[] {1}, new int[] {1})
        .equivalents(new long[] {1}, new long[] {1})
        .equivalents(1, 1.0)
        .check();
    assertNotEquals(Equivalences.deep(), json);
    assertSame(Equivalences.deep(), Equivalences.deep(Equivalence.equals()));
  }
}
