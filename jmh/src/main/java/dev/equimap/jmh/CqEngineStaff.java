package dev.equimap.jmh;

import static com.googlecode.cqengine.query.QueryFactory.attribute;
import static com.googlecode.cqengine.query.QueryFactory.equal;

import com.googlecode.cqengine.ConcurrentIndexedCollection;
import com.googlecode.cqengine.IndexedCollection;
import com.googlecode.cqengine.attribute.SimpleAttribute;
import com.googlecode.cqengine.index.hash.HashIndex;
import com.googlecode.cqengine.index.unique.UniqueIndex;
import java.util.List;

/** The staff in CQEngine, whose collections are all thread-safe and keep no order. */
final class CqEngineStaff implements Staff {
  private static final SimpleAttribute<User, Long> ID =
      attribute(User.class, Long.class, "id", User::id);
  private static final SimpleAttribute<User, String> EMAIL =
      attribute(User.class, String.class, "email", User::email);
  private static final SimpleAttribute<User, String> TEAM =
      attribute(User.class, String.class, "team", User::team);

  private final IndexedCollection<User> users = new ConcurrentIndexedCollection<>();

  CqEngineStaff() {
    users.addIndex(UniqueIndex.onAttribute(ID));
    users.addIndex(UniqueIndex.onAttribute(EMAIL));
    users.addIndex(HashIndex.onAttribute(TEAM));
  }

  @Override
  public void add(User user) {
    users.add(user);
  }

  @Override
  public User withId(Long id) {
    return users.retrieve(equal(ID, id)).uniqueResult();
  }

  @Override
  public User withEmail(String email) {
    return users.retrieve(equal(EMAIL, email)).uniqueResult();
  }

  @Override
  public Iterable<User> inTeam(String team) {
    return users.retrieve(equal(TEAM, team));
  }

  @Override
  public void move(Long id, String team) {
    User user = withId(id);
    users.update(List.of(user), List.of(user.in(team)));
  }

  @Override
  public void remove(Long id) {
    users.remove(withId(id));
  }
}
