package dev.equimap.keyed;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Lists;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Colliding;
import dev.equimap.support.Probe;
import dev.equimap.testing.MapConformance;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class TagsAndOptionalKeysTest {
  private record User(int id, String email, List<String> tags) {
    User(int id, String email, String... tags) {
      this(id, email, Lists.newArrayList(tags));
    }

    @Override
    public String toString() {
      return "#" + id;
    }
  }

  private final KeyedCollection<Integer, User> users = KeyedCollection.create(User::id);
  private final Map<String, List<User>> byTag = users.addMultiIndex(User::tags, caseInsensitive());
  private final Map<String, User> byEmail =
      users.addOptionalUniqueIndex(User::email, caseInsensitive());

  private String state() {
    return users + " " + byEmail + " " + byTag;
  }

  @Test
  void usersWithoutAnAddressAreKeptAndLeftOut() {
    users.addAll(
        List.of(new User(1, null, "a", "A", null), new User(2, "x@y"), new User(3, null, "a")));

    assertEquals("[#1, #2, #3] {x@y=#2} {a=[#1, #3], null=[#1]}", state());
    assertNull(byEmail.get(null));
    assertFalse(byEmail.containsValue(users.get(0)));
    assertEquals(new EquivalenceHashMap<>(caseInsensitive(), Map.of("X@Y", users.get(1))), byEmail);
    assertEquals(Map.of("x@y", users.get(1)), users.addOptionalUniqueIndex(User::email));
    assertEquals("{a=[#1, #3], A=[#1], null=[#1]}", users.addMultiIndex(User::tags).toString());
    assertThrows(UnsupportedOperationException.class, () -> byEmail.remove("x@y"));
  }

  @Test
  void aRefusedChangeLeavesEveryIndexAsItWas() {
    users.add(new User(1, "x@y", "a"));
    String before = state();

    assertThrows(IllegalArgumentException.class, () -> users.add(new User(2, "X@Y", "b")));
    assertThrows(
        IllegalArgumentException.class,
        () -> users.addAll(List.of(new User(2, null, "a", "b", "c"), new User(3, "X@Y"))));
    assertThrows(
        NullPointerException.class, () -> users.put(new User(1, null, (List<String>) null)));

    assertEquals(before, state());
  }

  @Test
  void tagsThatChangeInPlaceAreReportedAndTakenByAnUpdate() {
    users.addAll(List.of(new User(1, null, "a", "b"), new User(2, null, "b")));
    users.get(0).tags().set(0, "c");
    assertEquals(List.of(1), users.mutatedKeys());

    users.update(1, user -> user);

    assertEquals("{b=[#1, #2], c=[#1]}", byTag.toString());
    assertEquals(List.of(), users.mutatedKeys());
  }

  @Test
  void aKeyThatIsMutatedIntoAnothersJoinsItsGroup() {
    KeyedCollection<Integer, List<int[]>> items = KeyedCollection.create(List::size);
    Map<int[], List<List<int[]>>> byArray =
        items.addMultiIndex(item -> item, Equivalences.<int[]>of(Arrays::equals, array -> 0));
    items.add(List.of(new int[] {1}));
    items.add(List.of(new int[] {2}, new int[] {3}));

    items.get(0).get(0)[0] = 2;
    items.update(1, item -> item);

    assertEquals(2, byArray.size());
    assertEquals(2, byArray.get(new int[] {2}).size());
  }

  @Test
  void collidingTagsAreDefendedInOneItemAndAcrossItems() {
    Probe<Object> probe = new Probe<>(Equivalence.equals());
    Map<String, List<User>> flooded = users.addMultiIndex(User::tags, probe);
    List<String> words = Colliding.strings(6_000);

    users.add(new User(0, null, words.subList(0, 3_000)));
    words.subList(3_000, 6_000).forEach(word -> users.add(new User(users.size(), null, word)));

    assertTrue(words.stream().allMatch(flooded::containsKey));
    assertTrue(probe.comparisons < 80L * words.size(), "" + probe.comparisons);
  }

  @Test
  void anIteratorNeverShowsAnItemThatHasLostItsKey() {
    users.addAll(List.of(new User(1, "a"), new User(2, "b")));
    Iterator<String> addresses = byEmail.keySet().iterator();
    addresses.next();

    users.put(new User(2, null));

    assertThrows(ConcurrentModificationException.class, addresses::next);
  }

  @TestFactory
  @Tag("slow")
  DynamicNode anOptionalIndexIsAMap() {
    return MapConformance.<String, String>ofEntries(
            entries -> {
              IdentityHashMap<String, String> keyOfItem = new IdentityHashMap<>();
              KeyedCollection<String, String> items =
                  KeyedCollection.create(item -> item, Equivalence.identity());
              Map<String, String> index =
                  items.addOptionalUniqueIndex(keyOfItem::get, caseInsensitive());
              for (Map.Entry<String, String> entry : entries) {
                String item = String.valueOf(entry.getValue().toCharArray());
                keyOfItem.put(item, requireNonNull(entry.getKey()));
                items.addAll(List.of("keyless" + items.size(), item));
              }
              return index;
            })
        .equivalence(caseInsensitive())
        .features(
            MapFeature.ALLOWS_ANY_NULL_QUERIES,
            MapFeature.REJECTS_DUPLICATES_AT_CREATION,
            CollectionFeature.KNOWN_ORDER)
        .suite();
  }

  @Test
  void aNullTagHasAGroupAndANullIterableIsRefusedWithItsItem() {
    KeyedCollection<String, String> items = KeyedCollection.create(item -> item);
    Map<String, List<String>> byTag =
        items.addMultiIndex(
            item -> item.equals("tea") ? Collections.<String>singleton(null) : null);

    items.add("tea");

    assertEquals(List.of("tea"), byTag.get(null));
    assertEquals(
        "the keys of milk are null: an item without keys needs an empty Iterable",
        assertThrows(NullPointerException.class, () -> items.add("milk")).getMessage());
  }

  @Test
  void aLoopCrossesLongRunsOfItemsWithoutAKey() {
    for (int id = 0; id < 1_000; id++) {
      users.add(new User(id, id % 333 == 0 ? "a" + id : null));
    }
    assertEquals(List.of("a0", "a333", "a666", "a999"), List.copyOf(byEmail.keySet()));
  }
}
