package dev.equimap.table.core;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.intArray;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.KeyShape;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.PartsEquivalence;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Spliterator;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ViewsTest {
  private static KeyTable<String, Integer> table(Equivalence<?> equivalence, String... keys) {
    KeyTable<String, Integer> table = new KeyTable<>(equivalence);
    Arrays.stream(keys).forEach(key -> table.put(key, null));
    return table;
  }

  @Test
  void changesThatCancelOutStillFailAnIterator() {
    List<Consumer<KeyTable<String, Integer>>> changes =
        List.of(
            table -> table.remove("c"),
            KeyTable::clear,
            table -> table.moveToFront(table.lastRow()),
            KeyTable::trimToSize,
            Rehashing::rehash);
    for (Consumer<KeyTable<String, Integer>> change : changes) {
      KeyTable<String, Integer> table = table(Equivalence.equals(), "a", "b", "c");
      Iterator<String> keys = table.keyIterator();
      Spliterator<String> parts = table.keySpliterator();
      keys.next();
      assertEquals(3, parts.estimateSize());
      change.accept(table);
      table.put("d", null);
      assertThrows(ConcurrentModificationException.class, keys::remove);
      assertThrows(ConcurrentModificationException.class, () -> parts.tryAdvance(key -> fail()));
      assertThrows(ConcurrentModificationException.class, parts::trySplit);
    }
  }

  @Test
  void onlyNaturalKeysAreDistinctToAStream() {
    assertTrue(
        table(Equivalence.equals()).keySpliterator().hasCharacteristics(Spliterator.DISTINCT));
    assertFalse(
        table(Equivalence.identity()).keySpliterator().hasCharacteristics(Spliterator.DISTINCT));
  }

  @Test
  void equalityChecksBothDirectionsAndNullValues() {
    assertNotEquals(table(Equivalence.equals(), "a"), table(Equivalence.equals(), "b"));
    assertNotEquals(
        table(Equivalence.identity(), String.valueOf(new char[] {'a'})),
        Collections.singletonMap("a", null));
    assertEquals(table(Equivalence.equals(), "a"), table(caseInsensitive(), "a"));
    assertFalse(table(Equivalence.equals(), "a").keySet().removeAll(Set.of("b")));
  }

  @Test
  void entriesHashAndMapsPrintAsInJavaUtil() {
    KeyTable<String, Integer> table = table(caseInsensitive(), "a");
    table.put("a", 7);
    assertEquals(Map.entry("a", 7).hashCode(), table.entryAt(0).hashCode());
    assertEquals("{a=7}", table.toString());
  }

  @Test
  @SuppressWarnings("UndefinedEquals") // The equivalence defines equality for these keys.
  void anEntryFindsAMutatedKeyInItsRow() {
    KeyTable<int[], Integer> table = new KeyTable<>(intArray());
    table.put(new int[] {1}, 1);
    Map.Entry<int[], Integer> entry = table.entryAt(0);
    entry.getKey()[0] = 2;
    table.put(new int[] {3}, 3);
    entry.setValue(2);
    assertEquals(2, table.valueAt(0));
  }

  @Test
  void anEntryOutlivesItsRow() {
    KeyTable<String, Integer> table = table(Equivalence.equals(), "a", "b");
    Map.Entry<String, Integer> entry = table.entryAt(1);
    table.remove("a");
    table.trimToSize();
    entry.setValue(2);
    assertEquals(2, table.get("b"));
  }

  @Test
  void replaceAllWritesNothingAfterItsFunctionChangedTheKeys() {
    KeyTable<String, Integer> table = table(Equivalence.equals(), "a");
    assertThrows(
        ConcurrentModificationException.class,
        () ->
            table.replaceAll(
                (key, value) -> {
                  table.clear();
                  table.put("b", 1);
                  return 2;
                }));
    assertEquals(1, table.get("b"));
  }

  @Test
  void wholeKeysAreComparedAndHashedPartByPart() {
    Equivalence<Object> whole =
        PartsEquivalence.of(KeyShape.list(), List.of(Keys.erase(caseInsensitive())));
    assertTrue(whole.equivalent(List.of("a", "b"), List.of("A", "B")));
    assertFalse(whole.equivalent(List.of("a", "b"), List.of("a", "c")));
    assertFalse(whole.equivalent(List.of("a"), List.of("a", "b")));
    assertNotEquals(whole.hash(List.of("a")), whole.hash(List.of("b")));
  }

  @Test
  void partsOfLaterRowsCanBeRead() {
    PartsTable<List<Object>, Integer> table =
        new PartsTable<>(KeyShape.list(), Collections.nCopies(2, Equivalence.equals()));
    table.put(List.of("a", "b"), 1);
    table.put(List.of("c", "d"), 2);
    assertEquals("d", table.<String>partAt(1, 1));
    assertEquals(PartsTable.MAX_ARITY, PartsTable.checkArity(PartsTable.MAX_ARITY));
  }

  @Test
  void aMapThatChangesWhileItIsWrittenFails() throws IOException {
    KeyTable<String, Integer> table = table(Equivalence.equals(), "a", "b");
    ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected Object replaceObject(Object object) {
            table.remove("b");
            return object;
          }
        };
    assertThrows(ConcurrentModificationException.class, () -> SerialForm.writeRows(out, table));
  }

  @Test
  void keysThatCannotBeHashedYetDoNotCollide() {
    assertTrue(
        IntStream.range(0, 20)
                .map(
                    i ->
                        SerialForm.provisionalHash(
                            () -> {
                              throw new NullPointerException();
                            }))
                .distinct()
                .count()
            > 10);
  }
}
