package dev.equimap.keyed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Groups in the collision fallback, whose keys change in an update or after their item left. */
class CollidingGroupsTest {
  private static final int GROUPS = 300;

  private int comparisons;

  /** A mutable key that only its order defends. */
  private class Team implements Comparable<Team> {
    int number;

    Team(int number) {
      this.number = number;
    }

    @Override
    public int compareTo(Team other) {
      comparisons++;
      return Integer.compare(number, other.number);
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Team other && compareTo(other) == 0;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  private record Player(int id, Team team) {}

  private final KeyedCollection<Integer, Player> players = KeyedCollection.create(Player::id);
  private final Map<Team, List<Player>> byTeam = players.addIndex(Player::team);

  @Test
  void aRemovedItemIsFreeToChange() {
    addToEachGroup(0, Team::new);
    addToEachGroup(GROUPS, Team::new);
    for (int id = 0; id < GROUPS; id++) {
      players.removeByKey(id).team.number = -1;
    }
    assertGroupsHold(1);
    assertLookUpsWereLogarithmic();
  }

  @Test
  void aReplacedItemIsFreeToChange() {
    addToEachGroup(0, Team::new);
    addToEachGroup(GROUPS, Team::new);
    for (int id = 0; id < 2 * GROUPS; id++) {
      players.put(new Player(id, new Team(id % GROUPS))).team.number = -1;
    }
    assertGroupsHold(2);
    assertLookUpsWereLogarithmic();
  }

  @Test
  void aKeyThatPassesToAnotherClassIsStillFound() {
    addToEachGroup(0, Team::new);
    addToEachGroup(GROUPS, number -> number % 3 == 0 ? new Team(number) {} : new Team(number));
    for (int id = 0; id < GROUPS; id++) {
      players.removeByKey(id).team.number = -1;
    }
    assertGroupsHold(1);

    addToEachGroup(0, Team::new);
    for (int id = GROUPS; id < 2 * GROUPS; id++) {
      players.removeByKey(id).team.number = -1;
    }
    assertGroupsHold(1);
  }

  @Test
  void aGroupInTheTreeOutlastsTheKeysThatItCollidedWith() {
    addToEachGroup(0, Team::new);
    players.subList(0, GROUPS - 1).clear();
    players.add(new Player(GROUPS, new Team(GROUPS - 1)));
    players.removeByKey(GROUPS - 1).team.number = -1;
    assertEquals(players, byTeam.get(new Team(GROUPS - 1)));
  }

  @Test
  void aKeyCanReturnToTheFirstMemberAfterARefusedUpdate() {
    players.addUniqueIndex(player -> Math.abs(player.id));
    addToEachGroup(0, Team::new);
    addToEachGroup(GROUPS, Team::new);
    for (int id = 0; id < GROUPS; id++) {
      Player first = players.getByKey(id);
      Player clashing = new Player(-GROUPS - id, first.team);
      first.team.number = -1;
      assertThrows(IllegalArgumentException.class, () -> players.update(first.id, old -> clashing));
      first.team.number = id;
      players.removeByKey(GROUPS + id).team.number = -1;
    }
    assertGroupsHold(1);
  }

  @Test
  void aCollidingKeyCanChangeInPlace() {
    KeyedCollection<Team, Team> teams = KeyedCollection.create(team -> team);
    teams.addIndex(team -> team);
    IntStream.range(0, 100).forEach(number -> teams.add(new Team(number)));
    for (int number = 0; number < 100; number++) {
      teams.update(
          new Team(number),
          team -> {
            team.number = 1_000 + team.number * 37 % 100;
            return team;
          });
      assertEquals(List.of(), teams.mutatedKeys());
    }
  }

  private void addToEachGroup(int firstId, IntFunction<Team> teams) {
    for (int number = 0; number < GROUPS; number++) {
      players.add(new Player(firstId + number, teams.apply(number)));
    }
  }

  private void assertGroupsHold(int size) {
    comparisons = 0;
    for (int number = 0; number < GROUPS; number++) {
      Team team = new Team(number);
      assertEquals(size, byTeam.getOrDefault(team, List.of()).size());
    }
    assertEquals(GROUPS, byTeam.size());
  }

  private void assertLookUpsWereLogarithmic() {
    int each = comparisons / GROUPS;
    assertTrue(each < 40, each + " comparisons for each look-up");
  }
}
