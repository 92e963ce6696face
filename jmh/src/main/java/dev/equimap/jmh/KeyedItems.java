package dev.equimap.jmh;

import static com.googlecode.cqengine.query.QueryFactory.attribute;
import static com.googlecode.cqengine.query.QueryFactory.between;

import com.googlecode.cqengine.ConcurrentIndexedCollection;
import com.googlecode.cqengine.IndexedCollection;
import com.googlecode.cqengine.attribute.SimpleAttribute;
import com.googlecode.cqengine.index.navigable.NavigableIndex;
import dev.equimap.jmh.Staff.User;
import dev.equimap.keyed.KeyedCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Warmup;

/**
 * A {@code KeyedCollection} beside the maps that people keep in step by hand, and beside CQEngine.
 */
@SuppressWarnings("NullAway.Init") // JMH calls prepare.
public final class KeyedItems {
  private static final int TEAMS = 20;

  private KeyedItems() {}

  /** These calls pass through more code than the usual warm-up lets the JVM compile. */
  @Warmup(iterations = 7, time = 300, timeUnit = TimeUnit.MILLISECONDS)
  public abstract static class SlowToCompile extends ServiceBenchmark {}

  private static List<User> users(int size) {
    return IntStream.range(0, size).mapToObj(number -> User.of(number, TEAMS)).toList();
  }

  private static long payroll(Iterable<User> users) {
    long sum = 0;
    for (User user : users) {
      sum += user.salary();
    }
    return sum;
  }

  /** Adds all users, finds each by both keys, removes half of them at random, and reads a team. */
  @Warmup(iterations = 14, time = 300, timeUnit = TimeUnit.MILLISECONDS)
  public static class Life extends ServiceBenchmark {
    private List<User> users;
    private List<User> asked;

    @Override
    void prepare() {
      users = users(size);
      asked = new ArrayList<>(users(size));
      Collections.shuffle(asked, new Random(1));
    }

    @Benchmark
    public long live() {
      Staff staff = Staff.create(peer);
      for (User user : users) {
        staff.add(user);
      }
      long sum = 0;
      for (User user : asked) {
        sum += staff.withId(user.id()).salary() + staff.withEmail(user.email()).salary();
      }
      for (User user : asked.subList(0, size / 2)) {
        staff.remove(user.id());
      }
      return sum + payroll(staff.inTeam(asked.get(0).team()));
    }
  }

  /** One call on a staff that stays. */
  public static class Teams extends SlowToCompile {
    private Staff staff;
    private Cycle<Long> ids;
    private Cycle<String> teams;

    @Override
    void prepare() {
      staff = Staff.create(peer);
      users(size).forEach(staff::add);
      ids = new Cycle<>(SampleKeys.queries(size), SampleKeys::id);
      teams = new Cycle<>(new Random(2).ints(1 << 16, 0, TEAMS), User::teamName);
    }

    @Benchmark
    public Long move() {
      Long id = ids.next();
      staff.move(id, teams.next());
      return id;
    }

    @Benchmark
    public long read() {
      return payroll(staff.inTeam(teams.next()));
    }
  }

  /** Reads the users within a range of ten salaries. */
  public static class Ranges extends SlowToCompile {
    private static final int SPAN = 10;

    private IntToLongFunction payrollFrom;
    private Cycle<Integer> starts;

    @Override
    void prepare() {
      starts = new Cycle<>(SampleKeys.queries(size), number -> number);
      List<User> users = new ArrayList<>(users(size));
      Collections.shuffle(users, new Random(1));
      if (peer == Peer.CQENGINE) {
        SimpleAttribute<User, Integer> salary =
            attribute(User.class, Integer.class, "salary", User::salary);
        IndexedCollection<User> indexed = new ConcurrentIndexedCollection<>();
        indexed.addIndex(NavigableIndex.onAttribute(salary));
        indexed.addAll(users);
        payrollFrom =
            from -> payroll(indexed.retrieve(between(salary, from, true, from + SPAN, false)));
        return;
      }
      NavigableMap<Integer, List<User>> bySalary =
          peer == Peer.EQUIMAP
              ? users.stream()
                  .collect(KeyedCollection.collector(User::id))
                  .addSortedIndex(User::salary)
              : users.stream()
                  .collect(Collectors.groupingBy(User::salary, TreeMap::new, Collectors.toList()));
      payrollFrom = from -> payrollOfGroups(bySalary.subMap(from, from + SPAN).values());
    }

    private static long payrollOfGroups(Collection<List<User>> groups) {
      long sum = 0;
      for (List<User> group : groups) {
        sum += payroll(group);
      }
      return sum;
    }

    @Benchmark
    public long read() {
      return payrollFrom.applyAsLong(starts.next());
    }
  }
}
