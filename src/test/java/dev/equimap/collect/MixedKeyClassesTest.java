package dev.equimap.collect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.equimap.hash.KeyedHashable;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.multikey.Key2;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Equal keys of different classes are one key, also when they collide. */
class MixedKeyClassesTest {
  private static final int KEYS = 100;

  private interface Numbered {
    int number();

    static boolean equal(Numbered key, Object object) {
      return object instanceof Numbered other && key.number() == other.number();
    }
  }

  private static class Id implements Numbered {
    private final int number;

    Id(int number) {
      this.number = number;
    }

    @Override
    public int number() {
      return number;
    }

    @Override
    public boolean equals(Object object) {
      return Numbered.equal(this, object);
    }

    @Override
    public int hashCode() {
      return 7;
    }
  }

  private static final class HashableId extends Id implements KeyedHashable {
    HashableId(int number) {
      super(number);
    }

    @Override
    public void hashInto(KeyedHasher hasher) {
      hasher.putLong(number());
    }
  }

  private record RecordId(int number) implements Numbered, KeyedHashable {
    @Override
    public boolean equals(Object object) {
      return Numbered.equal(this, object);
    }

    @Override
    public int hashCode() {
      return 7;
    }

    @Override
    public void hashInto(KeyedHasher hasher) {
      hasher.putLong(number);
    }
  }

  /** All such lists have one hash. */
  private static List<Integer> list(int number) {
    return List.of(number, -31 * number);
  }

  private static class OwnList extends AbstractList<Integer> {
    final int number;
    private final List<Integer> elements;

    OwnList(int number, List<Integer> elements) {
      this.number = number;
      this.elements = elements;
    }

    @Override
    public Integer get(int index) {
      return elements.get(index);
    }

    @Override
    public int size() {
      return elements.size();
    }
  }

  /** These do not collide: the JDK's own tree bins lose a Comparable that equals another class. */
  private static final class Version extends OwnList implements Comparable<Version> {
    Version(int number) {
      super(number, List.of(number));
    }

    @Override
    public int compareTo(Version other) {
      return Integer.compare(number, other.number);
    }
  }

  private static final class HashableList extends OwnList implements KeyedHashable {
    HashableList(int number) {
      super(number, list(number));
    }

    @Override
    public boolean equals(Object object) {
      return list(number).equals(object);
    }

    @Override
    public int hashCode() {
      return list(number).hashCode();
    }

    @Override
    public void hashInto(KeyedHasher hasher) {
      hasher.putLong(number);
    }
  }

  /** Makes keys of one class. Keys of one family with one number are equal. */
  private record KeyClass(String family, IntFunction<Object> keys) {}

  private static final List<KeyClass> CLASSES =
      List.of(
          new KeyClass("id", Id::new),
          new KeyClass("id", HashableId::new),
          new KeyClass("id", RecordId::new),
          new KeyClass("list", MixedKeyClassesTest::list),
          new KeyClass("version", Version::new),
          new KeyClass("version", List::of),
          new KeyClass("list", HashableList::new),
          new KeyClass("long", number -> (long) number << 32 | (number ^ 7)),
          new KeyClass("pair", number -> new Key2<>(number, 1)));

  @Test
  void theConcurrentMap() {
    replayAgainstAModel(ConcurrentEquivalenceHashMap::new);
  }

  @Test
  void thePlainMap() {
    replayAgainstAModel(EquivalenceHashMap::new);
  }

  private static void replayAgainstAModel(Supplier<Map<Object, Integer>> maps) {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      List<KeyClass> classes = new ArrayList<>(CLASSES);
      Collections.shuffle(classes, random);
      Map<Object, Integer> map = maps.get();
      Map<String, Integer> model = new HashMap<>();
      for (int step = 0; step < 1_200; step++) {
        // Each further class meets a map that is full of the earlier ones.
        KeyClass keyClass = classes.get(random.nextInt(1 + step / 300));
        int number = random.nextInt(KEYS);
        Object key = keyClass.keys.apply(number);
        String name = keyClass.family + number;
        String where = "seed " + seed + ", step " + step;
        switch (random.nextInt(6)) {
          case 0 -> assertEquals(model.remove(name), map.remove(key), where);
          case 1 -> assertEquals(model.get(name), map.get(key), where);
          case 2 -> assertEquals(model.putIfAbsent(name, step), map.putIfAbsent(key, step), where);
          case 3 ->
              assertEquals(
                  model.merge(name, 1, Integer::sum), map.merge(key, 1, Integer::sum), where);
          default -> assertEquals(model.put(name, step), map.put(key, step), where);
        }
        assertEquals(model.size(), map.size(), where);
      }
    }
  }
}
