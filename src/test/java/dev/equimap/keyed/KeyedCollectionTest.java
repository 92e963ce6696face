package dev.equimap.keyed;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import com.google.common.collect.Sets;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.hash.HashStats;
import dev.equimap.support.Allocation;
import dev.equimap.support.Probe;
import dev.equimap.table.core.Tables;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyedCollectionTest {
  private static final class User {
    int id;
    String email;
    String team;

    User(int id, String email, String team) {
      this.id = id;
      this.email = email;
      this.team = team;
    }

    @Override
    public String toString() {
      return id + email + team;
    }
  }

  private final Probe<String> probe = new Probe<>(caseInsensitive());
  private final KeyedCollection<Integer, User> users =
      KeyedCollection.create(user -> probe.tick(user.id));
  private final Map<String, User> byEmail = users.addUniqueIndex(user -> user.email, probe);
  private final Map<String, List<User>> byTeam = users.addIndex(user -> user.team, probe);

  @BeforeEach
  void addThree() {
    users.addAll(List.of(new User(1, "a", "X"), new User(2, "b", "Y"), new User(3, "c", "X")));
  }

  private String state() {
    return users + " " + users.asMap() + " " + byEmail + " " + byTeam;
  }

  @Test
  void findsItemsByEveryKey() {
    assertTrue(users.containsKey(2) && !users.containsKey(9));
    assertEquals(-1, users.indexOfKey(9));
    assertNull(users.update(9, user -> user));
    assertNull(users.removeByKey(9));
    assertEquals("2bY", String.valueOf(users.put(new User(2, "B", "x"))));
    assertEquals("[1aX, 2Bx, 3cX]", byTeam.get("x").toString());
    assertEquals(List.of("a", "b", "c"), List.copyOf(byEmail.keySet()));
    assertEquals(new HashStats(3, 3, 1, false), users.stats());
  }

  @Test
  void aClashNamesTheKeyAndChangesNothing() {
    String before = state();
    Iterator<User> open = users.iterator();
    Exception e =
        assertThrows(
            IllegalArgumentException.class,
            () -> users.addAll(1, List.of(new User(4, "d", "Z"), new User(5, "B", "X"))));
    assertEquals("duplicate key B, stored as b", e.getMessage());
    assertThrows(IllegalArgumentException.class, () -> users.addUniqueIndex(user -> user.team));
    assertThrows(IllegalArgumentException.class, () -> Collections.swap(users, 0, 1));
    assertThrows(IllegalArgumentException.class, () -> Collections.reverse(users));
    assertThrows(IllegalArgumentException.class, () -> Collections.rotate(users, 1));
    assertThrows(IllegalArgumentException.class, () -> Collections.shuffle(users, new Random(2)));
    assertThrows(NullPointerException.class, () -> users.replaceAll(user -> null));
    assertEquals(before, state());
    assertEquals(3, Iterators.size(open));
    assertTrue(users.add(new User(4, "d", "X")), "the refused index is not in force");
  }

  @Test
  void aFaultAtAnyCallChangesNothing() {
    List<Runnable> changes =
        List.of(
            () -> users.add(new User(4, "d", "Z")),
            () -> users.addAll(1, List.of(new User(5, "e", "X"), new User(6, "f", "W"))),
            () -> users.set(0, new User(7, "g", "V")),
            () -> users.put(new User(7, "h", "y")),
            () -> users.update(7, user -> probe.tick(new User(8, "i", "U"))),
            () -> users.sort(Comparator.comparing(user -> probe.tick(user.email))),
            () ->
                users.replaceAll(user -> probe.tick(new User(user.id + 1, user.email, user.team))),
            () -> users.addIndex(user -> user.email, probe),
            users::rehash,
            () -> users.asMap().keySet().removeIf(id -> probe.tick(id == 3)),
            () -> users.subList(0, 3).removeIf(user -> probe.tick(user.id < 6)),
            () -> users.asMap().entrySet().removeIf(entry -> probe.tick(true)));
    for (Runnable change : changes) {
      String before = state();
      for (int call = 0; ; call++) {
        probe.failAtCall(call);
        try {
          change.run();
          probe.failAtCall(-1);
          assertTrue(call > 0);
          break;
        } catch (Probe.Fault fault) {
          assertEquals(before, state());
          assertEquals(List.of(), users.mutatedKeys());
        }
      }
    }
  }

  @Test
  void aFunctionThatChangesTheListIsCaught() {
    assertThrows(
        ConcurrentModificationException.class, () -> users.update(1, user -> users.removeByKey(2)));
    assertThrows(
        ConcurrentModificationException.class,
        () -> users.removeIf(user -> users.removeByKey(3) == null));
    assertEquals("[1aX] {1=1aX} {a=1aX} {X=[1aX]}", state());
  }

  @Test
  void updateReindexesAnItemThatWasChangedInPlace() {
    Map.Entry<String, User> entry = byEmail.entrySet().iterator().next();
    users.update(
        1,
        user -> {
          user.email = "z";
          user.team = "Y";
          return user;
        });
    assertEquals("{X=[3cX], Y=[1zY, 2bY]}", byTeam.toString());
    assertEquals("a=1zY", entry.toString());
    assertFalse(byEmail.containsKey("a"));
  }

  @Test
  void mutatedItemsCanBeListedRemovedAndRehashed() {
    users.get(0).id = 10;
    users.get(1).email = "C";
    users.get(2).team = "Z";
    assertEquals(List.of(1, 2, 3), users.mutatedKeys());
    String before = state();
    assertEquals(
        "duplicate key c, stored as C",
        assertThrows(IllegalStateException.class, users::rehash).getMessage());
    assertEquals(before, state());
    assertTrue(users.remove(users.get(1)));
    users.rehash();
    assertEquals("[10aX, 3cZ] {10=10aX, 3=3cZ} {a=10aX, c=3cZ} {X=[10aX], Z=[3cZ]}", state());
  }

  @Test
  void aGroupThatIsHeldStaysLive() {
    List<User> team = byTeam.get("y");
    users.removeByKey(2);
    assertEquals(List.of(), team);
    assertFalse(byTeam.containsKey("y"));
    users.add(0, new User(4, "d", "y"));
    users.rehash();
    assertEquals("[4dy]", team.toString());
    Iterator<User> members = team.iterator();
    users.add(new User(5, "e", "Y"));
    assertThrows(ConcurrentModificationException.class, members::next);
  }

  @Test
  void removalAndPositionsCallNoUserCode() {
    IntStream.range(4, 50_000).forEach(id -> users.add(new User(id, "e" + id, "X")));
    probe.failAtCall(0);
    for (int id = 2; id < 50_000; id += 2) {
      assertEquals(id / 2, users.indexOfKey(id));
      assertEquals(id, users.removeByKey(id).id);
    }
    probe.failAtCall(-1);
    assertEquals(2_001, byTeam.get("X").get(1_000).id);
    Allocation.assertNone(() -> assertEquals(users.get(50), users.getByKey(101)));
  }

  @Test
  void collectors() {
    List<String> words = IntStream.range(0, 5_000).mapToObj(i -> "w" + i).toList();
    assertEquals(
        words,
        words.parallelStream().collect(KeyedCollection.collector(word -> word.substring(1))));
    assertEquals(
        7,
        words.stream()
            .collect(KeyedCollection.collector(word -> word, caseInsensitive()))
            .indexOfKey("W7"));
    assertThrows(
        IllegalArgumentException.class,
        () -> words.stream().collect(KeyedCollection.collector(String::length)));
  }

  private record Tagged(int id, List<String> tags) {
    Tagged(int id, String tag) {
      this(id, Arrays.asList(tag));
    }

    Tagged retag(String tag) {
      tags.set(0, tag);
      return this;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"other", "c0"})
  void aKeyThatAnItemSharedIsNotChangedWithIt(String newTag) {
    KeyedCollection<Integer, Tagged> items = KeyedCollection.create(Tagged::id);
    Map<List<String>, List<Tagged>> groups = items.addIndex(Tagged::tags);
    IntStream.range(0, 4).forEach(id -> items.add(new Tagged(id, "an")));
    items.update(0, item -> item.retag(newTag));
    items.removeByKey(1).retag("gone");
    items.put(new Tagged(2, "an")).retag("replaced");
    assertEquals(
        Map.of(List.of("an"), items.subList(1, 3), List.of(newTag), items.subList(0, 1)), groups);
    items.update(0, item -> item.retag("an"));
    assertEquals(Map.of(List.of("an"), items), groups);
    assertEquals(List.of(), items.mutatedKeys());

    KeyedCollection<List<String>, Tagged> byTags = KeyedCollection.create(Tagged::tags);
    byTags.addAll(List.of(new Tagged(1, "an"), new Tagged(2, newTag)));
    byTags.put(new Tagged(3, "an")).retag("replaced");
    assertEquals(3, byTags.getByKey(List.of("an")).id);
    assertThrows(
        IllegalArgumentException.class,
        () -> byTags.update(List.of("an"), item -> item.retag(newTag)));
  }

  @Test
  void aHeldGroupFailsFastAfterARehash() {
    List<User> team = byTeam.get("x");
    users.rehash();
    ListIterator<User> members = team.listIterator();
    List<User> part = team.subList(0, 1);
    users.removeByKey(1);
    assertThrows(ConcurrentModificationException.class, members::next);
    assertThrows(ConcurrentModificationException.class, part::size);
  }

  @Test
  void replacingAnItemNeverGrowsTheRows() {
    KeyedCollection<Integer, Integer> queue = KeyedCollection.create(number -> number);
    IntStream.range(0, 8).forEach(queue::add);
    Set<Object> arrays = Sets.newIdentityHashSet();
    for (int number = 8; number < 2_000; number++) {
      queue.add(number);
      queue.put(number);
      queue.removeByKey(number - 8);
      arrays.add(Tables.storage(queue).get(0));
    }
    assertEquals(1, arrays.size());
  }

  @Test
  void aRefusedReplacementKeepsTheSpellingOfAGroup() {
    KeyedCollection<String, String> prices = KeyedCollection.create(text -> text);
    Map<BigDecimal, List<String>> byValue =
        prices.addIndex(BigDecimal::new, Equivalences.bigDecimal());
    Map<Integer, String> byLength = prices.addUniqueIndex(String::length);
    prices.addAll(List.of("1.0", "1.00"));
    assertThrows(IllegalArgumentException.class, () -> prices.set(0, "2.00"));
    assertEquals("{1.0=[1.0, 1.00]} {3=1.0, 4=1.00}", byValue + " " + byLength);
  }

  @Test
  void aGroupKeepsItsSpellingWhileTheItemThatGaveItStays() {
    KeyedCollection<String, String> prices = KeyedCollection.create(text -> text);
    Map<BigDecimal, List<String>> byValue =
        prices.addIndex(BigDecimal::new, Equivalences.bigDecimal());
    prices.addAll(List.of("1.0", "1.00", "1.000"));
    prices.swap(0, 1);
    assertThrows(IllegalArgumentException.class, () -> prices.addAll(List.of("1", "1.0")));
    prices.put("1.0");
    prices.put("1.00");
    prices.removeByKey("1.000");
    assertEquals("{1.0=[1.00, 1.0]}", byValue.toString());

    prices.set(1, "1");
    assertEquals("{1=[1.00, 1]}", byValue.toString());
    prices.add("1.0");
    prices.removeByKey("1");
    assertEquals("{1.00=[1.00, 1.0]}", byValue.toString());
    prices.removeByKey("1.00");
    assertEquals("{1.0=[1.0]}", byValue.toString());
  }

  @Test
  void aGroupIsStillFoundAfterARefusedUpdateHasMutatedItsKey() {
    record Item(int id, List<Integer> team, int code) {}
    KeyedCollection<Integer, Item> list = KeyedCollection.create(Item::id);
    Map<List<Integer>, List<Item>> teams = list.addIndex(Item::team);

    list.addUniqueIndex(Item::code);
    for (int id = 0; id < 2; id++) {
      list.add(new Item(id, new ArrayList<>(List.of(1)), id));
    }
    UnaryOperator<Item> clash =
        item -> {
          item.team.add(2);

          return new Item(item.id, item.team, 1);
        };
    assertThrows(IllegalArgumentException.class, () -> list.update(0, clash));

    assertEquals(list, teams.get(List.of(1)));
  }

  @Test
  void updateAllNoticesAKeyThatWasChangedToAnotherWithItsHash() {
    record Item(int id, List<String> key) {}
    UnaryOperator<Item> change =
        item -> {
          item.key().set(0, "BB");
          return item;
        };
    for (int kind = 0; kind < 3; kind++) {
      KeyedCollection<Integer, Item> items = KeyedCollection.create(Item::id);
      Collections.addAll(
          items, new Item(1, Lists.newArrayList("Aa")), new Item(2, Lists.newArrayList("BB")));
      if (kind == 0) {
        items.addUniqueIndex(Item::key);
        assertThrows(
            IllegalArgumentException.class, () -> items.updateAll(List.of(items.get(0)), change));
      } else {
        Map<List<String>, List<Item>> groups =
            kind == 1
                ? items.addIndex(Item::key)
                : items.addMultiIndex(item -> List.of(item.key()));
        items.updateAll(List.of(items.get(0)), change);
        assertEquals(List.of(items), List.copyOf(groups.values()));
      }
    }
  }

  @Test
  void clearFailsTheLoopsOverEveryIndex() {
    List<Iterator<?>> loops =
        List.of(
            byEmail.keySet().iterator(),
            byTeam.keySet().iterator(),
            byTeam.get("x").iterator(),
            users.addSortedIndex((User user) -> user.team).keySet().iterator());
    users.clear();
    loops.forEach(loop -> assertThrows(ConcurrentModificationException.class, loop::next));
  }

  @Test
  void aSortFailsTheLoopOverAGroupThatItReorders() {
    Iterator<User> team = byTeam.get("x").iterator();
    team.next();
    users.sort(Comparator.comparingInt(user -> -user.id));
    assertThrows(ConcurrentModificationException.class, team::next);
  }

  @Test
  void aPutFailsALoopOnlyIfItAddsAnItem() {
    Iterator<User> loop = users.iterator();
    users.put(new User(1, "d", "X"));
    assertEquals("d", loop.next().email);
    users.put(new User(4, "e", "X"));
    assertThrows(ConcurrentModificationException.class, loop::next);
  }
}
