package dev.equimap.rules;

import static com.google.common.testing.SerializableTester.reserialize;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.GcFinalization;
import dev.equimap.support.Kind;
import dev.equimap.support.Probe;
import dev.equimap.support.SubjectMap;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules that hold for every writable map and map view. */
@ParameterizedClass
@MethodSource(Kind.MAPS)
class EveryMapTest {
  private final Kind kind;
  private final Probe<String> probe = new Probe<>(caseInsensitive());
  private final SubjectMap<?> subject;

  EveryMapTest(Kind kind) {
    this.kind = kind;
    this.subject = kind.create(probe);
  }

  @Test
  void viewsFollowTheEquivalence() {
    subject.with("Key");
    assertTrue(subject.map().entrySet().contains(Map.entry(subject.key("KEY"), "Key")));
    assertEquals("Key", subject.put("KEY", "new"));
    assertEquals(subject.keys("Key"), List.copyOf(subject.map().keySet()));
    assertTrue(subject.map().entrySet().removeIf(entry -> true));
    assertEquals(2, subject.computeIfAbsent("Key", () -> 2));
  }

  @Test
  void ownersTakeEqualityAndTextFromTheirContents() {
    SubjectMap<?> other = kind.create(caseInsensitive());
    other.put("A", "a");
    new EqualsTester()
        .addEqualityGroup(subject.with("a").owner(), other.owner(), reserialize(other.owner()))
        .addEqualityGroup(kind.create(probe).with("b").owner())
        .testEquals();
    assertTrue(other.owner().toString().matches("\\{.*A.*=a}"), other.owner().toString());
  }

  @Test
  void entriesCanBeKeptAndSorted() {
    subject.with("c", "a", "b");
    List<Map.Entry<?, Object>> entries = new ArrayList<>(subject.map().entrySet());
    entries.sort(Comparator.comparing(entry -> (String) entry.getValue()));
    assertEquals(subject.keys("a", "b", "c"), Lists.transform(entries, Map.Entry::getKey));
  }

  @Test
  void anEntryKeepsItsLastValueOnceItsMappingIsRemoved() {
    Iterator<? extends Map.Entry<?, Object>> iterator =
        subject.with("a", "b").map().entrySet().iterator();
    Map.Entry<?, Object> entry = iterator.next();
    subject.put("A", 1);
    assertEquals(1, entry.getValue());
    iterator.remove();
    assertEquals(Map.entry(subject.key("a"), 1), entry);
    assertEquals(1, entry.setValue(2));
    assertEquals(List.of("b"), subject.values());
    IntStream.range(0, 50).forEach(i -> subject.with("k" + i));
    assertEquals(2, entry.getValue());
    subject.put("A", 3);
    assertEquals(2, entry.setValue(4));
    assertEquals(3, subject.get("a"));
  }

  @Test
  void loopsNestAndRemovalKeepsOrder() {
    Collection<Object> values = subject.with("a", "b", "c", "d").map().values();
    subject.remove("B");
    assertEquals(List.of("a", "c", "d"), subject.values());
    assertEquals(
        9,
        values.stream().flatMap(a -> values.stream().map(b -> List.of(a, b))).distinct().count());
  }

  @Test
  void removalBehindAnIteratorFailsFast() {
    Iterator<?> keys = subject.with("a", "b").map().keySet().iterator();
    subject.map().remove(keys.next());
    assertTrue(keys.hasNext());
    assertThrows(ConcurrentModificationException.class, keys::next);
    assertThrows(
        ConcurrentModificationException.class,
        () -> subject.map().forEach((key, value) -> subject.with("z")));
    assertThrows(
        ConcurrentModificationException.class,
        () -> subject.map().replaceAll((key, value) -> subject.remove("b")));
    assertEquals(List.of("z"), subject.values());
    assertThrows(
        ConcurrentModificationException.class,
        () -> subject.map().keySet().spliterator().forEachRemaining(key -> subject.with("y")));
  }

  @Test
  @SuppressWarnings("unchecked")
  void aPartOfTheWrongTypeIsAbsentToQueriesAndRefusedByWrites() {
    Object foreign = subject.key(7);
    Map<Object, Object> map = (Map<Object, Object>) subject.map();
    for (String text : List.of("a", "b")) {
      subject.with(text);
      assertFalse(
          map.containsKey(foreign)
              || map.keySet().remove(foreign)
              || map.entrySet().contains(Map.entry(foreign, "a")));
      assertThrows(ClassCastException.class, () -> map.put(foreign, "a"));
    }
  }

  @Test
  void spliteratorsSplitIntoOrderedHalves() {
    IntStream.range(0, 1_500).forEach(i -> subject.with("k" + i));
    IntStream.range(0, 500).forEach(i -> subject.remove("k" + 3 * i));
    Spliterator<Object> back = subject.map().values().spliterator();
    assertTrue(
        back.hasCharacteristics(Spliterator.ORDERED | Spliterator.SIZED | Spliterator.SUBSIZED));
    assertEquals(500, back.trySplit().getExactSizeIfKnown());
    assertEquals(500, back.getExactSizeIfKnown());
    assertEquals(
        subject.values(),
        subject.map().entrySet().parallelStream().map(Map.Entry::getValue).toList());
  }

  @Test
  @Tag("slow")
  void nothingRemovedStaysReachable() {
    subject.with("a", "b");
    WeakReference<?> key = addAndRemove();
    GcFinalization.awaitClear(key);
    assertEquals(List.of("b", "c"), subject.values());
  }

  private WeakReference<?> addAndRemove() {
    String text = "k" + subject.map().size();
    subject.with(text, "c").remove("a");
    subject.remove(text);
    return new WeakReference<>(text);
  }
}
