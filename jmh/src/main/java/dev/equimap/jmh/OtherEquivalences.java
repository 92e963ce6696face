package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkState;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs several equivalences of each kind that is measured, or the peer's hand-written keys, until
 * they are hot. Otherwise the compiler would see one getter at each shared call, and inline it.
 */
final class OtherEquivalences {
  private record Order(String customer, long number, LocalDate day, boolean paid) {
    static Order of(int number) {
      return new Order(SampleKeys.string(number), number, SampleKeys.date(number), number % 2 == 0);
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // It is compared by deep().
  private record Reading(long sensor, double[] values) {}

  private record Route(String from, List<String> stops) {}

  private record Range(int from, int to) {}

  private static final int KEYS = 64;

  /** Enough for an equivalence to compile itself. */
  private static final int ROUNDS = 9_000;

  private OtherEquivalences() {}

  static void run(Peer peer) {
    List<Runnable> lookUps = peer == Peer.EQUIMAP ? ours() : theirs(peer);
    for (int round = 0; round < ROUNDS; round++) {
      // Only the first three go on, to keep the set-up short.
      lookUps.subList(0, round < ROUNDS / 10 ? lookUps.size() : 3).forEach(Runnable::run);
    }
  }

  @SuppressWarnings("UndefinedEquals") // The equivalences compare arrays by content.
  private static List<Runnable> ours() {
    Equivalence<CharSequence> anyCase = Equivalences.caseInsensitive();
    return List.of(
        under(
            Equivalences.<Order>builder().add(Order::day).addLong(Order::number).build(),
            Order::of),
        under(
            Equivalences.<Order>builder().addBoolean(Order::paid).add(Order::customer).build(),
            Order::of),
        under(Equivalences.by(Order::day), Order::of),
        under(
            Equivalences.<Range>builder().addInt(Range::from).addInt(Range::to).build(),
            n -> new Range(n, 9)),
        under(Equivalences.by(Order::customer, anyCase), Order::of),
        under(Equivalences.by(SampleKeys.Account::number), SampleKeys::account),
        under(Equivalences.deep(), n -> new Reading(n, new double[] {n, 0.5})),
        under(Equivalences.deep(), n -> new Route(SampleKeys.string(n), List.of("a", "b"))),
        under(Equivalences.deep(), n -> List.of(new Range(n, 9), n)),
        under(Equivalences.set(Equivalence.equals()), n -> Arrays.asList(n, -1)),
        under(Equivalences.set(anyCase), n -> Lists.newArrayList(SampleKeys.string(n), "new")),
        under(Equivalences.asciiCaseInsensitive(), SampleKeys::string),
        under(Equivalences.longArray(), n -> new long[] {n, 1}),
        lookUps(new ConcurrentEquivalenceHashMap<>(Equivalences.intArray()), SampleKeys::vector),
        lookUps(new ConcurrentEquivalenceHashMap<>(Equivalences.by(Order::number)), Order::of),
        lookUps(new ConcurrentHashMap<>(), Order::of),
        lookUps(new ConcurrentHashMap<>(), SampleKeys::string));
  }

  private static <K> Runnable under(Equivalence<? super K> equivalence, IntFunction<K> key) {
    return lookUps(new EquivalenceHashMap<K, Integer>(equivalence), key);
  }

  private static List<Runnable> theirs(Peer peer) {
    if (peer == Peer.FASTUTIL || peer == Peer.ECLIPSE) {
      return List.of(
          lookUps(new ByDay().newMap(peer), Order::of),
          lookUps(new ByCustomer().newMap(peer), Order::of),
          lookUps(new ByNumber().newMap(peer), Order::of));
    }
    return List.of(
        lookUps(new HashMap<>(), Order::of),
        lookUps(new HashMap<>(), n -> new Range(n, 9)),
        lookUps(new HashMap<>(), n -> new HashSet<>(List.of(n, -1))),
        lookUps(new ConcurrentHashMap<>(), Order::of),
        lookUps(new ConcurrentHashMap<>(), SampleKeys::date),
        lookUps(new ConcurrentHashMap<>(), SampleKeys::string));
  }

  private static <K> Runnable lookUps(Map<K, Integer> map, IntFunction<K> key) {
    SampleKeys.fill(map, KEYS, key);
    List<K> asked = IntStream.range(0, KEYS).mapToObj(key).toList();
    return () -> asked.forEach(each -> checkState(map.get(each) != null));
  }

  @SuppressWarnings("serial") // It is never serialized.
  private static final class ByDay implements Strategy<Order> {
    @Override
    public int hashCode(Order order) {
      return order.day.hashCode();
    }

    @Override
    public boolean equals(@Nullable Order a, @Nullable Order b) {
      return a != null && b != null && a.day.equals(b.day);
    }
  }

  @SuppressWarnings("serial") // It is never serialized.
  private static final class ByCustomer implements Strategy<Order> {
    @Override
    public int hashCode(Order order) {
      return order.customer.hashCode();
    }

    @Override
    public boolean equals(@Nullable Order a, @Nullable Order b) {
      return a != null && b != null && a.customer.equals(b.customer);
    }
  }

  @SuppressWarnings("serial") // It is never serialized.
  private static final class ByNumber implements Strategy<Order> {
    @Override
    public int hashCode(Order order) {
      return Long.hashCode(order.number);
    }

    @Override
    public boolean equals(@Nullable Order a, @Nullable Order b) {
      return a != null && b != null && a.number == b.number;
    }
  }
}
