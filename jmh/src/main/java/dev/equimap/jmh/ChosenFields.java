package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;

/** Look-ups of people by some of their fields. */
public final class ChosenFields {
  record Person(String email, int office, LocalDate born, String notes) {
    static Person of(int number) {
      return new Person(
          SampleKeys.string(number) + "@example.com",
          1_000 + number % 211,
          SampleKeys.date(number % 9_001),
          "");
    }
  }

  private record PersonKey(String email, int office, LocalDate born) {
    static PersonKey of(Person person) {
      return new PersonKey(person.email, person.office, person.born);
    }
  }

  @SuppressWarnings("serial") // It is never serialized.
  private static final class ThreeFields implements Strategy<Person> {
    @Override
    public int hashCode(Person person) {
      return (person.email.hashCode() * 31 + person.office) * 31 + person.born.hashCode();
    }

    @Override
    public boolean equals(@Nullable Person a, @Nullable Person b) {
      return a != null
          && b != null
          && a.email.equals(b.email)
          && a.office == b.office
          && a.born.equals(b.born);
    }
  }

  private ChosenFields() {}

  private static Equivalence<Person> threeFields() {
    return Equivalences.<Person>builder()
        .add(Person::email)
        .addInt(Person::office)
        .add(Person::born)
        .build();
  }

  /** One {@code get} by three fields. HashMap needs a record of them. */
  @SuppressWarnings("NullAway.Init") // JMH calls prepare.
  public static class Three extends WorkaroundBenchmark {
    private final Map<PersonKey, Integer> byRecord = new HashMap<>();
    private Map<Person, Integer> byPerson;
    private Cycle<Person> people;

    @Override
    void prepare() {
      people = new Cycle<>(SampleKeys.queries(size), Person::of);
      if (peer == Peer.HASH_MAP) {
        SampleKeys.fill(byRecord, size, number -> PersonKey.of(Person.of(number)));
      } else {
        byPerson =
            peer == Peer.EQUIMAP
                ? new EquivalenceHashMap<>(threeFields())
                : new ThreeFields().newMap(peer);
        SampleKeys.fill(byPerson, size, Person::of);
      }
    }

    @Benchmark
    public @Nullable Integer get() {
      Person person = people.next();
      return peer == Peer.HASH_MAP ? byRecord.get(PersonKey.of(person)) : byPerson.get(person);
    }
  }

  /** One {@code get} by the e-mail address, which is HashMap's key. */
  @SuppressWarnings("NullAway.Init") // JMH calls prepare.
  public static class One extends WorkaroundBenchmark {
    private final Map<String, Integer> byEmail = new HashMap<>();
    private final Map<Person, Integer> byPerson =
        new EquivalenceHashMap<>(Equivalences.by(Person::email));
    private Cycle<Person> people;

    @Override
    void prepare() {
      people = new Cycle<>(SampleKeys.queries(size), Person::of);
      if (peer == Peer.HASH_MAP) {
        SampleKeys.fill(byEmail, size, number -> Person.of(number).email);
      } else {
        SampleKeys.fill(byPerson, size, Person::of);
      }
    }

    @Benchmark
    public @Nullable Integer get() {
      Person person = people.next();
      return peer == Peer.HASH_MAP ? byEmail.get(person.email) : byPerson.get(person);
    }
  }

  /** A job that makes its equivalence anew, fills a set with one list, and looks up another. */
  @SuppressWarnings("NullAway.Init") // JMH calls prepare.
  public static class Job extends WorkaroundBenchmark {
    private List<Person> known;
    private List<Person> arriving;

    @Override
    void prepare() {
      known = IntStream.range(0, size).mapToObj(Person::of).toList();
      arriving = IntStream.range(0, size).mapToObj(Person::of).toList();
    }

    @Benchmark
    public int countKnown() {
      int count = 0;
      if (peer == Peer.HASH_MAP) {
        Set<PersonKey> keys = new HashSet<>();
        known.forEach(person -> keys.add(PersonKey.of(person)));
        for (Person person : arriving) {
          count += keys.contains(PersonKey.of(person)) ? 1 : 0;
        }
      } else {
        Set<Person> people = new EquivalenceHashSet<>(threeFields(), known);
        for (Person person : arriving) {
          count += people.contains(person) ? 1 : 0;
        }
      }
      return count;
    }
  }
}
