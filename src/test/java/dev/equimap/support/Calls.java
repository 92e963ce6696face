package dev.equimap.support;

import static dev.equimap.support.UserCode.function;

import com.google.common.collect.BiMap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.Table;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.keyed.KeyedCollection;
import java.util.ArrayList;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Supplier;

/**
 * The calls that each of the JDK's and Guava's interfaces offers, with arguments made from two
 * numbers.
 */
public final class Calls {
  /**
   * One call of a collection or a view.
   *
   * @param isBulk whether it takes many elements, and so may keep what it did before a failure
   */
  public record Call(String name, boolean isBulk, Supplier<Object> body) {
    /** Returns the result, or the exception by which a collection refuses a call. */
    public Object run() {
      try {
        return body.get();
      } catch (ConcurrentModificationException
          | IllegalArgumentException
          | IllegalStateException
          | IndexOutOfBoundsException
          | NoSuchElementException
          | UnsupportedOperationException refusal) {
        if (refusal instanceof ArrayIndexOutOfBoundsException) {
          throw refusal;
        }
        return refusal.getClass();
      }
    }
  }

  private final List<Call> calls = new ArrayList<>();
  private final View view;
  private final int number;
  private final Object key;
  private final Object otherKey;
  private final Object value;
  private final Object otherValue;

  private Calls(View view, int a, int b) {
    this.view = view;
    number = b;
    key = view.keys() == null ? null : view.keys().make(a, b);
    otherKey = view.keys() == null ? null : view.keys().make(b, a);
    value = view.values() == null ? null : view.values().make(b, a);
    otherValue = view.values() == null ? null : view.values().make(a, b);
  }

  /** Returns the calls of the interfaces alone, which a model has too. */
  @SuppressWarnings("unchecked")
  public static List<Call> of(View view, int a, int b) {
    Calls calls = new Calls(view, a, b);
    Object target = view.target();
    if (target instanceof Map) {
      calls.ofMap((Map<Object, Object>) target);
    } else if (target instanceof Collection) {
      calls.ofCollection((Collection<Object>) target);
    } else if (target instanceof Multimap) {
      calls.ofMultimap((Multimap<Object, Object>) target);
    } else if (target instanceof Table) {
      calls.ofTable((Table<Object, Object, Object>) target);
    } else if (target instanceof Iterator) {
      calls.ofIterator((Iterator<Object>) target);
    } else if (target instanceof Map.Entry && view.values() != null) {
      calls.add("setValue", () -> ((Map.Entry<?, Object>) target).setValue(calls.value));
    }
    return calls.calls;
  }

  /** As {@link #of}, with the writes that only the library's classes have. */
  @SuppressWarnings("unchecked")
  public static List<Call> withOwn(View view, int a, int b) {
    Calls calls = new Calls(view, a, b);
    Object target = view.target();
    calls.calls.addAll(of(view, a, b));
    if (target instanceof EquivalenceHashMap) {
      calls.ofOwnMap((EquivalenceHashMap<Object, Object>) target);
    } else if (target instanceof EquivalenceHashSet) {
      calls.ofOwnSet((EquivalenceHashSet<Object>) target);
    } else if (target instanceof KeyedCollection) {
      calls.ofKeyed((KeyedCollection<Object, Object>) target);
    }
    return calls.calls;
  }

  private void add(String name, Supplier<Object> body) {
    calls.add(new Call(view.name() + "." + name, false, body));
  }

  private void addVoid(String name, Runnable body) {
    add(name, withoutResult(body));
  }

  private void addBulk(String name, Supplier<Object> body) {
    calls.add(new Call(view.name() + "." + name, true, body));
  }

  private static Supplier<Object> withoutResult(Runnable body) {
    return () -> {
      body.run();
      return null;
    };
  }

  /** Chooses about one in four, by nothing but its text. */
  private boolean isChosen(Object element) {
    return function((View.describe(element, false).hashCode() + number) % 4 == 0);
  }

  /** Exchanges the ids in pairs, apart from the first two. */
  private static Key neighbour(Object old) {
    Key key = (Key) old;
    return function(key.withId(key.id < 2 ? key.id : key.id ^ 1));
  }

  private void ofMap(Map<Object, Object> map) {
    add("get", () -> map.get(key));
    add("containsKey", () -> map.containsKey(key));
    add("remove", () -> map.remove(key));
    add("remove(key, value)", () -> map.remove(key, value));
    addBulk("clear", withoutResult(map::clear));
    addBulk("forEach", withoutResult(() -> map.forEach((k, v) -> function(k))));
    if (view.holdsViews()) {
      return;
    }
    add("getOrDefault", () -> map.getOrDefault(key, value));
    add("put", () -> map.put(key, value));
    add("putIfAbsent", () -> map.putIfAbsent(key, value));
    add("replace", () -> map.replace(key, value));
    add("replace(key, old, new)", () -> map.replace(key, otherValue, value));
    add("computeIfAbsent", () -> map.computeIfAbsent(key, k -> function(value)));
    add("computeIfPresent", () -> map.computeIfPresent(key, (k, old) -> function(value)));
    add("compute", () -> map.compute(key, (k, old) -> function(value)));
    add("compute to null", () -> map.compute(key, (k, old) -> function(null)));
    add("merge", () -> map.merge(key, value, (old, given) -> function(given)));
    addBulk("putAll", withoutResult(() -> map.putAll(Map.of(key, value))));
    Runnable replaceAll = () -> map.replaceAll((k, old) -> neighbour(old));
    if (map instanceof BiMap<Object, Object> twoWay) {
      add("forcePut", () -> twoWay.forcePut(key, value));
      add("replaceAll", withoutResult(replaceAll));
    } else {
      addBulk("replaceAll", withoutResult(replaceAll));
    }
  }

  private void ofCollection(Collection<Object> collection) {
    add("contains", () -> collection.contains(key));
    add("add", () -> collection.add(key));
    add("remove", () -> collection.remove(key));
    addBulk("addAll", () -> collection.addAll(List.of(key, otherKey)));
    addBulk("removeAll", () -> collection.removeAll(List.of(key, otherKey)));
    addBulk("retainAll", () -> collection.retainAll(List.of(key, otherKey)));
    addBulk("removeIf", () -> collection.removeIf(this::isChosen));
    addBulk("clear", withoutResult(collection::clear));
    addBulk("forEach", withoutResult(() -> collection.forEach(UserCode::function)));
    if (collection instanceof Multiset<Object> multiset) {
      add("count", () -> multiset.count(key));
      add("add(element, 2)", () -> multiset.add(key, 2));
      add("remove(element, 2)", () -> multiset.remove(key, 2));
      add("setCount", () -> multiset.setCount(key, number % 2));
      add("setCount(element, old, new)", () -> multiset.setCount(key, 1, number % 2));
    } else if (collection instanceof List<Object> list) {
      addVoid("add(index, element)", () -> list.add(0, key));
      add("set", () -> list.set(0, key));
      add("remove(index)", () -> list.remove(/* index */ 0));
      addVoid("replaceAll", () -> list.replaceAll(old -> neighbour(old)));
      addVoid("sort", () -> list.sort((x, y) -> function(((Key) y).id - ((Key) x).id)));
    }
  }

  private void ofMultimap(Multimap<Object, Object> multimap) {
    add("containsEntry", () -> multimap.containsEntry(key, value));
    add("put", () -> multimap.put(key, value));
    add("remove", () -> multimap.remove(key, value));
    add("removeAll", () -> multimap.removeAll(key));
    add("replaceValues", () -> multimap.replaceValues(key, List.of(value, otherValue)));
    addBulk("putAll(key, values)", () -> multimap.putAll(key, List.of(value, otherValue)));
    addBulk("clear", withoutResult(multimap::clear));
    addBulk("forEach", withoutResult(() -> multimap.forEach((k, v) -> function(k))));
  }

  private void ofTable(Table<Object, Object, Object> table) {
    add("get", () -> table.get(key, otherKey));
    add("put", () -> table.put(key, otherKey, value));
    add("remove", () -> table.remove(key, otherKey));
    addBulk("clear", withoutResult(table::clear));
  }

  private void ofIterator(Iterator<Object> iterator) {
    add("next", iterator::next);
    addVoid("remove", iterator::remove);
    if (iterator instanceof ListIterator<Object> twoWay) {
      add("previous", twoWay::previous);
      addVoid("add", () -> twoWay.add(key));
      addVoid("set", () -> twoWay.set(key));
    }
  }

  private void ofOwnMap(EquivalenceHashMap<Object, Object> map) {
    add("putLast", () -> map.putLast(key, value));
    addVoid("rehash", map::rehash);
    if (map instanceof LinkedEquivalenceHashMap<Object, Object> linked) {
      add("putFirst", () -> linked.putFirst(key, value));
    }
  }

  private void ofOwnSet(EquivalenceHashSet<Object> set) {
    add("intern", () -> set.intern(key));
    addVoid("addLast", () -> set.addLast(key));
    if (set instanceof LinkedEquivalenceHashSet<Object> linked) {
      addVoid("addFirst", () -> linked.addFirst(key));
    }
  }

  private void ofKeyed(KeyedCollection<Object, Object> items) {
    add("put", () -> items.put(key));
    add("removeByKey", () -> items.removeByKey(key));
    add("update", () -> items.update(key, old -> function(otherKey)));
    addBulk(
        "updateAll", withoutResult(() -> items.updateAll(List.of(key), old -> function(otherKey))));
  }
}
