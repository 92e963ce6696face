package dev.equimap.jmh;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import dev.equimap.keyed.KeyedCollection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Users with a unique id, a unique e-mail address and a team, in each peer's collection. */
interface Staff {
  record User(Long id, String email, String team, int salary) {
    static User of(int number, int teams) {
      return new User(
          SampleKeys.id(number), SampleKeys.string(number), teamName(number % teams), number);
    }

    static String teamName(int number) {
      return "team " + number;
    }

    User in(String newTeam) {
      return new User(id, email, newTeam, salary);
    }
  }

  static Staff create(Peer peer) {
    return switch (peer) {
      case EQUIMAP -> new Keyed();
      case CQENGINE -> new CqEngineStaff();
      default -> new ByHand();
    };
  }

  void add(User user);

  User withId(Long id);

  User withEmail(String email);

  Iterable<User> inTeam(String team);

  void move(Long id, String team);

  void remove(Long id);

  final class Keyed implements Staff {
    private final KeyedCollection<Long, User> users = KeyedCollection.create(User::id);
    private final Map<String, User> byEmail = users.addUniqueIndex(User::email);
    private final Map<String, List<User>> byTeam = users.addIndex(User::team);

    @Override
    public void add(User user) {
      users.add(user);
    }

    @Override
    public User withId(Long id) {
      return requireNonNull(users.getByKey(id));
    }

    @Override
    public User withEmail(String email) {
      return requireNonNull(byEmail.get(email));
    }

    @Override
    public Iterable<User> inTeam(String team) {
      return byTeam.getOrDefault(team, List.of());
    }

    @Override
    public void move(Long id, String team) {
      users.update(id, user -> user.in(team));
    }

    @Override
    public void remove(Long id) {
      users.removeByKey(id);
    }
  }

  final class ByHand implements Staff {
    private final Map<Long, User> byId = new LinkedHashMap<>();
    private final Map<String, User> byEmail = new HashMap<>();
    private final Map<String, Map<Long, User>> byTeam = new HashMap<>();

    @Override
    public void add(User user) {
      checkArgument(!byId.containsKey(user.id) && !byEmail.containsKey(user.email));
      put(user);
    }

    private void put(User user) {
      byId.put(user.id, user);
      byEmail.put(user.email, user);
      byTeam.computeIfAbsent(user.team, team -> new LinkedHashMap<>()).put(user.id, user);
    }

    @Override
    public User withId(Long id) {
      return requireNonNull(byId.get(id));
    }

    @Override
    public User withEmail(String email) {
      return requireNonNull(byEmail.get(email));
    }

    @Override
    public Iterable<User> inTeam(String team) {
      return byTeam.getOrDefault(team, Map.of()).values();
    }

    @Override
    public void move(Long id, String team) {
      User user = withId(id);
      leaveTeam(user);
      put(user.in(team));
    }

    @Override
    public void remove(Long id) {
      User user = requireNonNull(byId.remove(id));
      byEmail.remove(user.email);
      leaveTeam(user);
    }

    private void leaveTeam(User user) {
      Map<Long, User> team = requireNonNull(byTeam.get(user.team));
      team.remove(user.id);
      if (team.isEmpty()) {
        byTeam.remove(user.team);
      }
    }
  }
}
