package dev.equimap.rules;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.intArray;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.support.Kind;
import dev.equimap.support.SubjectMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** An entry belongs to one mapping, for as long as that lasts. */
class KeptEntriesTest {
  @Test
  void entriesCanBeCopiedOutAndPutBackUnderOtherKeys() {
    Map<Integer, String> map = new EquivalenceHashMap<>(ImmutableMap.of(1, "a", 2, "b", 3, "c"));
    List<Map.Entry<Integer, String>> entries = new ArrayList<>(map.entrySet());
    map.clear();
    entries.forEach(entry -> map.put(entry.getKey() + 1, entry.getValue()));
    assertEquals("{2=a, 3=b, 4=c}", map.toString());
  }

  @Test
  void aPolledEntryIsDetachedAndAPeekedOneIsLive() {
    EquivalenceHashMap<String, Integer> map = new EquivalenceHashMap<>(Map.of("hits", 40));
    Map.Entry<String, Integer> first = map.pollFirstEntry();
    map.put("hits", 1);
    Map.Entry<String, Integer> last = map.pollLastEntry();
    map.put("hits", 2);
    Map.Entry<String, Integer> live = map.firstEntry();
    map.lastEntry().setValue(3);
    assertEquals(List.of(40, 1, 3), List.of(first.setValue(0), last.getValue(), live.getValue()));
    assertEquals(Map.of("hits", 3), map);
  }

  @ParameterizedTest
  @MethodSource(Kind.MAPS)
  void anEntryStaysDetachedWhereverItsKeyIsPutAgain(Kind kind) {
    for (String removed : List.of("a", "b", "c")) {
      for (int others : new int[] {0, 1, 2}) {
        SubjectMap<?> subject = kind.create(caseInsensitive());
        subject.with(removed).with(Arrays.copyOf(new String[] {"a", "b"}, others));
        Map.Entry<?, Object> entry = Iterables.getLast(subject.map().entrySet());
        String text = (String) entry.getValue();
        subject.remove(text);
        subject.put(text, "new");
        assertEquals(text, entry.setValue("lost"));
        assertEquals("new", subject.get(text));
      }
    }
  }

  @ParameterizedTest
  @MethodSource(Kind.MAPS)
  void anEntryStaysLiveThroughGrowthAndCompaction(Kind kind) {
    SubjectMap<?> subject = kind.create(caseInsensitive()).with("gone", "kept");
    List<Map.Entry<?, Object>> entries = new ArrayList<>(subject.map().entrySet());
    subject.remove("gone");
    for (int i = 0; i < 300; i++) {
      subject.with("k" + i).remove("k" + (i - 20));
    }
    subject.put("GONE", 1);
    subject.put("KEPT", 2);
    assertEquals("gone", entries.get(0).getValue());
    assertEquals(2, entries.get(1).setValue(3));
    assertEquals(3, subject.get("kept"));
  }

  @Test
  @SuppressWarnings("UndefinedEquals") // The equivalence defines equality for these keys.
  void anEntryOfAMutatedKeyStaysLiveThroughCompactionAndRehashing() {
    EquivalenceHashMap<int[], Integer> map = new EquivalenceHashMap<>(intArray());
    IntStream.range(0, 20).forEach(i -> map.put(new int[] {i}, i));
    Map.Entry<int[], Integer> entry = map.lastEntry();
    entry.getKey()[0] = -1;
    map.values().removeIf(value -> value % 2 == 0);
    map.trimToSize();
    entry.setValue(100);
    map.rehash();
    assertEquals(100, entry.setValue(101));
    assertEquals(101, map.get(new int[] {-1}));
  }

  @Test
  void theValueOfAnInnerNodeHasItsOwnEntry() {
    NestedKeyMap<String, Integer> map = NestedKeyMap.create();
    map.put("a", 1);
    Map.Entry<List<String>, Integer> entry = map.longestPrefix(List.of("a"));
    map.put("a", "b", 2);
    map.put("z", 3);
    assertEquals(1, entry.setValue(4));
    assertEquals(4, map.remove("a"));
    map.put("a", 5);
    assertEquals(4, entry.getValue());
  }

  private record Item(int id, String code, int version) {}

  @Test
  void anEntryOfAnIndexFollowsItsMappingThroughEveryReordering() {
    KeyedCollection<Integer, Item> items = KeyedCollection.create(Item::id);
    Map<String, Item> byCode = items.addUniqueIndex(Item::code);
    IntStream.range(0, 12).forEach(id -> items.add(new Item(id, "c" + id, 0)));
    List<Map.Entry<Integer, Item>> ids = List.copyOf(items.asMap().entrySet());
    List<Map.Entry<String, Item>> codes = List.copyOf(byCode.entrySet());

    items.removeByKey(0);
    items.add(3, new Item(0, "c0", 1));
    items.update(1, item -> new Item(1, "other", 1));
    items.update(1, item -> new Item(1, "c1", 2));
    items.sort(Comparator.comparing(Item::code).reversed());
    items.swap(0, 5);
    items.rehash();
    items.replaceAll(item -> new Item(item.id, item.code, 9));

    assertEquals(List.of(0, 9, 9), ids.stream().limit(3).map(e -> e.getValue().version).toList());
    assertEquals(List.of(0, 0, 9), codes.stream().limit(3).map(e -> e.getValue().version).toList());
  }
}
