package dev.equimap.table.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Equivalence;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Replays seeded random operations against LinkedHashMap, through growth and shrinking. */
class ReplayTest {
  /** Keys whose hashes are each shared by a chosen number of keys. */
  private record Key(int number, int keysPerHash) implements Comparable<Key> {
    @Override
    public int hashCode() {
      return number / keysPerHash;
    }

    @Override
    public int compareTo(Key other) {
      return Integer.compare(number / 2, other.number / 2);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 6", "1, 12", "1, 40", "1, 700", "3, 200", "17, 100", "40, 300", "1000, 150"})
  void agreesWithLinkedHashMap(int keysPerHash, int keys) {
    replay(new EditableTable<>(Equivalence.equals()), keysPerHash, keys);
    replay(new KeyTable<>(Equivalence.equals()), keysPerHash, keys);
  }

  private static void replay(KeyTable<Key, Integer> empty, int keysPerHash, int keys) {
    Random random = new Random(31L * keysPerHash + keys);
    KeyTable<Key, Integer> table = empty;
    Map<Key, Integer> model = new LinkedHashMap<>();
    for (int step = 0; step < 12_000; step++) {
      boolean growing = step / 3_000 % 2 == 0;
      Key key = new Key(random.nextInt(keys), keysPerHash);
      int choice = random.nextInt(1_000);
      if (choice < (growing ? 650 : 100)) {
        assertEquals(model.put(key, step), table.put(key, step));
      } else if (choice < 900) {
        assertEquals(model.remove(key), table.remove(key));
      } else if (choice < 980) {
        assertEquals(model.get(key), table.get(key));
      } else {
        table = reshape(table, model, random, choice - 980);
      }
      if (step % 20 == 0 || choice >= 980) {
        Tables.checkInvariants(table);
        assertEquals(List.copyOf(model.entrySet()), List.copyOf(table.entrySet()), "step " + step);
      }
    }
  }

  private static KeyTable<Key, Integer> reshape(
      KeyTable<Key, Integer> table, Map<Key, Integer> model, Random random, int choice) {
    switch (choice) {
      case 0 -> table.trimToSize();
      case 1 -> table.ensureCapacity(random.nextInt(2 * table.size() + 12));
      case 2 -> Rehashing.rehash(table);
      case 3 -> {
        if (table instanceof EditableTable<Key, Integer> editable) {
          editable.compact();
        } else if (!model.isEmpty()) {
          int row = table.rowNumbers()[random.nextInt(table.size())];
          table.moveToEnd(row);
          model.put(table.keyAt(row), model.remove(table.keyAt(row)));
        }
      }
      case 4 -> {
        return table.copy();
      }
      case 5 -> {
        if (random.nextInt(8) == 0) {
          table.clear();
          model.clear();
        }
      }
      case 7 -> {
        int[] rows = table.rowNumbers();
        List<Map.Entry<Key, Integer>> entries =
            new ArrayList<>(new LinkedHashMap<>(model).entrySet());
        for (int swaps = Math.min(3, rows.length); swaps > 0; swaps--) {
          int first = random.nextInt(rows.length);
          int second = random.nextInt(rows.length);
          if (table instanceof EditableTable<Key, Integer> editable) {
            Optional.ofNullable(editable.hideFromTree(rows[first])).ifPresent(Runnable::run);
            editable.prepareToReorder();
            int[] pair = IntStream.of(rows[first], rows[second]).distinct().toArray();
            int[] partners = new int[pair.length];
            Arrays.fill(partners, rows[second]);
            editable.reorder(pair, partners);
            Collections.swap(entries, first, second);
          } else {
            table.moveToFront(table.rowOf(entries.get(first).getKey()));
            entries.add(0, entries.remove(first));
          }
        }
        model.clear();
        entries.forEach(entry -> model.put(entry.getKey(), entry.getValue()));
      }
      case 6 -> {
        int divisor = 2 + random.nextInt(20);
        assertEquals(
            model.values().removeIf(value -> value % divisor == 0),
            table.values().removeIf(value -> value % divisor == 0));
      }
      default -> {
        if (!model.isEmpty()) {
          int row = choice % 2 == 0 ? table.firstRow() : table.lastRow();
          assertEquals(model.remove(table.keyAt(row)), table.removeAt(row));
        }
      }
    }
    return table;
  }
}
