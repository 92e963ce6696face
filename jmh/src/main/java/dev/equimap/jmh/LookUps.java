package dev.equimap.jmh;

import dev.equimap.jmh.SampleKeys.Account;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;

/**
 * One {@code get} with a key that equals a stored one and is another object, or with an absent key.
 * Each subclass is a call site that knows the key's class, as nearly all in a program do.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public abstract class LookUps<K> extends ServiceBenchmark {
  Map<K, Integer> map;
  Cycle<K> keys;

  @Param("true")
  public boolean present;

  abstract K key(int number);

  @Override
  final void prepare() {
    map = SampleKeys.fill(peer.<K, Integer>maps().get(), size, this::key);
    keys = new Cycle<>(SampleKeys.queries(size), number -> key(present ? number : size + number));
  }

  public static class Strings extends LookUps<String> {
    @Override
    String key(int number) {
      return SampleKeys.string(number);
    }

    @Benchmark
    public @Nullable Integer get() {
      String key = keys.next();
      return map.get(key);
    }
  }

  public static class Records extends LookUps<Account> {
    @Override
    Account key(int number) {
      return SampleKeys.account(number);
    }

    @Benchmark
    public @Nullable Integer get() {
      Account key = keys.next();
      return map.get(key);
    }
  }

  /** A call site in generic code, which knows no class. */
  public static class AnyClass extends LookUps<Object> {
    @Param("0")
    public int kind;

    @Override
    Object key(int number) {
      return SampleKeys.natural().get(kind).apply(number);
    }

    @Benchmark
    public @Nullable Integer get() {
      return map.get(keys.next());
    }
  }
}
