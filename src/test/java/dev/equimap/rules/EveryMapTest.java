package dev.equimap.rules;

import static com.google.common.testing.SerializableTester.reserialize;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.GcFinalization;
import dev.equimap.support.Colliding;
import dev.equimap.support.Probe;
import dev.equimap.support.SubjectMap;
import dev.equimap.support.SubjectMap.Kind;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Spliterator;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The rules that hold for every writable map and map view. */
@ParameterizedClass
@EnumSource(Kind.class)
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
  void aFunctionThatAddsKeysFailsFastAndKeepsItsWrites() {
    for (int call = 8; call < 12; call++) {
      for (String text : List.of("present", "absent")) {
        SubjectMap<?> map = kind.create(probe).with("present");
        AtomicBoolean called = new AtomicBoolean();
        Runnable write =
            map.writes(
                    text,
                    () -> {
                      IntStream.range(0, 30).forEach(i -> map.with("k" + i));
                      return called.getAndSet(true);
                    })
                .get(call);
        try {
          write.run();
          assertFalse(called.get());
        } catch (ConcurrentModificationException expected) {
          assertEquals(31, map.values().size());
          assertEquals("present", map.get("present"));
        }
      }
    }
  }

  @Test
  void aCallHashesItsKeyOnceAndComparesItAtMostOnce() {
    IntStream.range(0, 100).forEach(i -> subject.with("k" + i));
    for (int call = 0; call < 12; call++) {
      for (String text : List.of("K" + call, "absent" + call)) {
        Runnable write = subject.writes(text, () -> "new").get(call);
        probe.hashes = 0;
        probe.comparisons = 0;
        write.run();
        assertEquals(1, probe.hashes, "call " + call);
        assertTrue(probe.comparisons <= 1);
      }
    }
  }

  @Test
  void aFaultAtAnyCallChangesNothing() {
    for (int size : new int[] {1, 4, 8, 24, 40}) {
      List<String> texts = Colliding.strings(size + 1);
      Probe<String> natural = new Probe<>(Equivalence.equals());
      for (int call = 0; call < 12; call++) {
        for (int target : new int[] {size - 1, size}) {
          SubjectMap<?> map =
              kind.create(natural).with(texts.subList(0, size).toArray(String[]::new));
          String equalText = String.valueOf(texts.get(target).toCharArray());
          failAtEveryCall(natural, map, map.writes(equalText, () -> natural.tick("new")).get(call));
        }
      }
    }
  }

  private static void failAtEveryCall(Probe<String> probe, SubjectMap<?> map, Runnable write) {
    List<Object> before = map.values();
    for (int call = 0; ; call++) {
      probe.failAtCall(call);
      try {
        write.run();
        probe.failAtCall(-1);
        assertTrue(call > 0);
        return;
      } catch (Probe.Fault fault) {
        assertEquals(before, map.values());
        assertEquals(before.size(), map.map().size());
        assertEquals(Iterables.getLast(before), map.get((String) Iterables.getLast(before)));
      }
    }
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
