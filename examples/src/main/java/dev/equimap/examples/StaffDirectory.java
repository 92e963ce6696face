package dev.equimap.examples;

import dev.equimap.collect.EquivalenceSets;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.keyed.KeyedCollection;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** One list of people, with three indexes that stay in step with it. */
public final class StaffDirectory {
  private record Person(int id, String email, String team) {}

  private StaffDirectory() {}

  /** Prints what the indexes hold after a few changes. */
  public static void main(String[] arguments) {
    run(System.out);
  }

  static void run(PrintStream out) {
    KeyedCollection<Integer, Person> staff = KeyedCollection.create(Person::id);
    Map<String, Person> byEmail =
        staff.addUniqueIndex(Person::email, Equivalences.caseInsensitive());
    Map<String, List<Person>> byTeam = staff.addIndex(Person::team);

    staff.add(new Person(1, "a@example.com", "core"));
    staff.add(new Person(2, "b@example.com", "docs"));
    staff.add(new Person(3, "c@EXAMPLE.com", "core"));
    out.println("By email: " + byEmail.get("B@example.com"));

    try {
      staff.add(new Person(4, "A@example.com", "sales"));
    } catch (IllegalArgumentException clash) {
      out.println("Refused: " + clash.getMessage());
    }

    staff.update(2, person -> new Person(person.id(), person.email(), "core"));
    byTeam.forEach(
        (team, people) ->
            out.println("Team " + team + ": " + people.stream().map(Person::id).toList()));

    Stream<String> domains = staff.stream().map(person -> person.email().replaceFirst(".*@", ""));
    out.println(
        "Domains: " + EquivalenceSets.distinct(Equivalences.caseInsensitive(), domains).toList());
  }
}
