package dev.equimap.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Equivalence;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.testing.SerializableTester;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashBiMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMultiset;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * In a cycle, the {@code readObject} of a key may add it again before its collection can find it.
 */
@SuppressWarnings({"serial", "unchecked", "ImmutableEnumChecker"})
class KeysThatAddThemselvesTest {
  enum Holder {
    SET(EquivalenceHashSet::new, (all, node) -> ((Set<Object>) all).add(node), "[n]"),
    MAP(
        EquivalenceHashMap::new,
        (all, node) -> ((Map<Object, Object>) all).putIfAbsent(node, node.value()),
        "{n=stored}"),
    CONCURRENT_SET(ConcurrentEquivalenceHashMap::newKeySet, SET.add, "[n]"),
    CONCURRENT_MAP(ConcurrentEquivalenceHashMap::new, MAP.add, "{n=stored}"),
    TWO_WAY(
        () -> EquivalenceHashBiMap.create(Equivalence.equals(), Equivalence.equals()),
        MAP.add,
        "{n=stored}"),
    MULTISET(
        () -> EquivalenceHashMultiset.create(Equivalence.equals()),
        (all, node) -> ((Multiset<Object>) all).setCount(node, 1),
        "[n]"),
    KEYS_OF_MULTIMAP(
        Holder::multimap,
        (all, node) -> ((Multimap<Object, Object>) all).put(node, "v"),
        "{n=[v]}"),
    VALUES_OF_MULTIMAP(
        Holder::multimap,
        (all, node) -> ((Multimap<Object, Object>) all).put("k", node),
        "{k=[n]}");

    final Supplier<Object> factory;
    final BiConsumer<Object, Node> add;
    final String text;

    Holder(Supplier<Object> factory, BiConsumer<Object, Node> add, String text) {
      this.factory = factory;
      this.add = add;
      this.text = text;
    }

    static Object multimap() {
      return EquivalenceMultimaps.setMultimap(Equivalence.equals(), Equivalence.equals());
    }
  }

  /** Fields are read in the order of their names, and set when all have been read. */
  static final class Node implements Serializable {
    final Holder holder;
    final Object all;
    final boolean failsHalfBuilt;
    final String name = String.valueOf('n');
    transient boolean isOriginal = true;

    Node(Holder holder, boolean failsHalfBuilt) {
      this.holder = holder;
      this.all = holder.factory.get();
      this.failsHalfBuilt = failsHalfBuilt;
    }

    String value() {
      return isOriginal ? "stored" : "again";
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Node other && Objects.equals(name, other.name);
    }

    @Override
    public int hashCode() {
      return failsHalfBuilt ? name.hashCode() : Objects.hashCode(name);
    }

    @Override
    public String toString() {
      return name;
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      holder.add.accept(all, this);
    }
  }

  @ParameterizedTest
  @EnumSource(Holder.class)
  void theStreamOpensWithWhatItStored(Holder holder) {
    for (boolean failsHalfBuilt : new boolean[] {false, true}) {
      Node node = new Node(holder, failsHalfBuilt);
      holder.add.accept(node.all, node);
      Object read = SerializableTester.reserialize(node).all;
      assertEquals(holder.text, read.toString());
      assertEquals(node.all, read);
      if (read instanceof Multimap<?, ?> multimap) {
        assertEquals(1, multimap.size());
      }
    }
  }

  private static final class Note implements Serializable {
    final Map<String, Object> cache = LinkedEquivalenceHashMap.lru(2);

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
      in.defaultReadObject();
      cache.put("note", "n");
    }
  }

  @Test
  void aCacheEvictsWhatAValueAddsToIt() {
    Note note = new Note();
    note.cache.put("a", note);
    note.cache.put("b", "b");
    assertEquals("[a, b]", SerializableTester.reserialize(note.cache).keySet().toString());
  }
}
