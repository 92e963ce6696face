package dev.equimap.testing;

import static dev.equimap.testing.Operation.Argument.ALL_KEYS_BUT_ONE;
import static dev.equimap.testing.Operation.Argument.KEY;
import static dev.equimap.testing.Operation.Argument.NEW_VALUE;
import static dev.equimap.testing.Operation.Argument.OLD_VALUE;
import static dev.equimap.testing.Operation.Argument.SECOND_KEY;
import static dev.equimap.testing.Operation.Effect.ADDS;
import static dev.equimap.testing.Operation.Effect.ADDS_OR_REMOVES;
import static dev.equimap.testing.Operation.Effect.READS;
import static dev.equimap.testing.Operation.Effect.REMOVES;
import static dev.equimap.testing.Operation.Effect.REMOVES_BY_ITERATOR;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Iterators;
import com.google.common.collect.Multiset;
import dev.equimap.testing.Operation.Arguments;
import dev.equimap.testing.Operation.Count;
import dev.equimap.testing.Operation.Effect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Every call on a map or a set that takes a key, and those that read or write all of it. */
final class Operations {
  static final String CLEAR = "clear";

  /** A call that removes many keys leaves a larger map alone, so that random calls can fill one. */
  private static final int FEW_KEYS = 8;

  static final Set<Operation.Argument> NOTHING = Set.of();
  static final Set<Operation.Argument> ONE_KEY = Set.of(KEY);
  static final Set<Operation.Argument> TWO_KEYS = Set.of(KEY, SECOND_KEY);
  private static final Set<Operation.Argument> KEY_AND_VALUE = Set.of(KEY, NEW_VALUE);
  private static final Set<Operation.Argument> KEY_AND_OLD_VALUE = Set.of(KEY, OLD_VALUE);

  private final List<Operation> all = new ArrayList<>();

  private Operations() {}

  static List<Operation> ofSets() {
    Operations table = new Operations();
    table.add("add", ADDS, ONE_KEY, (set, with) -> set.keys().add(with.key()));
    table.add("addAll", ADDS, TWO_KEYS, (set, with) -> set.keys().addAll(with.twoKeys()));
    table.addKeyOperations("");
    table.add(CLEAR, REMOVES, NOTHING, (set, with) -> run(set.keys()::clear));
    return table.all;
  }

  /**
   * Needs natural equality, under which the formula is fixed. A cached hash may have gone stale.
   */
  static Operation hashCodeCheck() {
    return new Operation(
        "hashCode",
        READS,
        NOTHING,
        (subject, with) -> {
          int sum =
              (subject.isMap() ? subject.entries() : subject.keys())
                  .stream().mapToInt(Objects::hashCode).sum();
          int hash = subject.collection.hashCode();
          return new Operation.Phrase(
              hash == sum ? "that sum" : hash + " where the elements' hashes add up to " + sum);
        });
  }

  /** Needs keys that a plain map tells apart. A map may take another way for a large argument. */
  static Operation putAllOfMany() {
    return new Operation(
        "putAll(many)",
        ADDS,
        Set.of(KEY, SECOND_KEY, NEW_VALUE),
        (map, with) -> {
          Map<Object, Object> argument = new LinkedHashMap<>();
          Iterables.concat(with.otherKeys(), with.twoKeys())
              .forEach(key -> argument.put(key, with.valueFor(key)));
          return run(() -> map.map().putAll(argument));
        });
  }

  static Operation setValue() {
    return new Operation(
        "entry.setValue",
        ADDS,
        KEY_AND_VALUE,
        (map, with) -> {
          // Not in a stream, whose entries may be snapshots.
          Map.Entry<Object, Object> entry =
              Iterables.find(
                  Iterables.limit(map.entries(), map.size()),
                  each -> with.isKey(each.getKey()),
                  null);
          return entry == null ? null : entry.setValue(with.value());
        });
  }

  /** Several keys may have one value, which they never do in Guava's tests. */
  static List<Operation> ofValues() {
    Operations table = new Operations();
    table.onMap(
        "values.removeAll",
        REMOVES,
        KEY_AND_OLD_VALUE,
        (map, with) ->
            map.size() > FEW_KEYS ? null : map.values().removeAll(List.of(with.oldValue())));
    table.onMap(
        "values.retainAll",
        REMOVES,
        KEY_AND_OLD_VALUE,
        (map, with) ->
            map.size() > FEW_KEYS ? null : map.values().retainAll(List.of(with.oldValue())));
    return table.all;
  }

  static List<Operation> ofMaps() {
    Operations table = new Operations();
    table.addQueries();
    table.addWrites();
    table.addKeyOperations("keySet.");
    table.addEntryOperations();
    return table.all;
  }

  private void addQueries() {
    onMap("isEmpty", READS, NOTHING, (map, with) -> map.isEmpty());
    onMap("get", READS, ONE_KEY, (map, with) -> map.get(with.key()));
    onMap(
        "getOrDefault",
        READS,
        KEY_AND_VALUE,
        (map, with) -> map.getOrDefault(with.key(), with.value()));
    onMap("containsKey", READS, ONE_KEY, (map, with) -> map.containsKey(with.key()));
    onMap(
        "containsValue",
        READS,
        KEY_AND_OLD_VALUE,
        (map, with) -> map.containsValue(Samples.copyOf(with.oldValue())));
    onMap(
        "values",
        READS,
        NOTHING,
        (map, with) -> HashMultiset.create(Arrays.asList(map.values().toArray())));
    onMap(
        "forEach",
        READS,
        NOTHING,
        (map, with) -> {
          Multiset<Object> values = HashMultiset.create();
          map.forEach((key, value) -> values.add(value));
          return values;
        });
  }

  private void addWrites() {
    onMap("put", ADDS, KEY_AND_VALUE, (map, with) -> map.put(with.key(), with.value()));
    onMap(
        "putAll",
        ADDS,
        KEY_AND_VALUE,
        (map, with) -> run(() -> map.putAll(Collections.singletonMap(with.key(), with.value()))));
    onMap(
        "replaceAll",
        ADDS,
        KEY_AND_VALUE,
        (map, with) ->
            run(() -> map.replaceAll((key, old) -> with.isKey(key) ? with.value() : old)));
    onMap("remove", REMOVES, ONE_KEY, (map, with) -> map.remove(with.key()));
    onMap(CLEAR, REMOVES, NOTHING, (map, with) -> run(map::clear));
    onMap(
        "putIfAbsent",
        ADDS,
        KEY_AND_VALUE,
        (map, with) -> map.putIfAbsent(with.key(), with.value()));
    onMap("replace", ADDS, KEY_AND_VALUE, (map, with) -> map.replace(with.key(), with.value()));
    onMap(
        "replace(key, old, new)",
        ADDS,
        Set.of(KEY, OLD_VALUE, NEW_VALUE),
        (map, with) -> map.replace(with.key(), Samples.copyOf(with.oldValue()), with.value()));
    onMap(
        "computeIfAbsent",
        ADDS,
        KEY_AND_VALUE,
        (map, with) -> map.computeIfAbsent(with.key(), key -> with.value()));
    onMap(
        "computeIfPresent",
        ADDS,
        KEY_AND_VALUE,
        (map, with) -> map.computeIfPresent(with.key(), (key, old) -> with.value()));
    onMap(
        "compute",
        ADDS,
        KEY_AND_VALUE,
        (map, with) -> map.compute(with.key(), (key, old) -> old == null ? with.value() : old));
    onMap(
        "merge",
        ADDS,
        KEY_AND_VALUE,
        (map, with) -> map.merge(with.key(), with.value(), (old, given) -> old));
    onMap(
        "computeIfPresent(to null)",
        ADDS_OR_REMOVES,
        ONE_KEY,
        (map, with) -> map.computeIfPresent(with.key(), (key, old) -> null));
    onMap(
        "compute(to null)",
        ADDS_OR_REMOVES,
        ONE_KEY,
        (map, with) -> map.compute(with.key(), (key, old) -> null));
    onMap(
        "merge(to null)",
        ADDS_OR_REMOVES,
        KEY_AND_VALUE,
        (map, with) -> map.merge(with.key(), with.value(), (old, given) -> null));
    onMap(
        "remove(key, value)",
        REMOVES,
        KEY_AND_OLD_VALUE,
        (map, with) -> map.remove(with.key(), with.oldValue()));
    onMap(
        "remove(key, equal value)",
        REMOVES,
        KEY_AND_OLD_VALUE,
        (map, with) -> map.remove(with.key(), Samples.copyOf(with.oldValue())));
  }

  private void addKeyOperations(String view) {
    add(view + "isEmpty", READS, NOTHING, (set, with) -> set.keys().isEmpty());
    add(
        view + "toArray",
        READS,
        NOTHING,
        (set, with) -> new Count(set.keys().toArray().length, "elements"));
    add(
        view + "stream",
        READS,
        ONE_KEY,
        (set, with) -> new Count(set.keys().stream().filter(with::isKey).count(), "matches"));
    add(
        view + "iterator.forEachRemaining",
        READS,
        NOTHING,
        (set, with) -> countAfterFirst(set.keys()));
    add(view + "contains", READS, ONE_KEY, (set, with) -> set.keys().contains(with.key()));
    add(
        view + "containsAll",
        READS,
        TWO_KEYS,
        (set, with) -> set.keys().containsAll(with.twoKeys()));
    add(view + "remove", REMOVES, ONE_KEY, (set, with) -> set.keys().remove(with.key()));
    add(
        view + "removeAll(few)",
        REMOVES,
        TWO_KEYS,
        (set, with) -> set.keys().removeAll(with.twoKeys()));
    add(
        view + "removeAll(many)",
        REMOVES,
        ONE_KEY,
        (set, with) -> set.keys().removeAll(with.repeatedKey()));
    add(
        view + "retainAll",
        REMOVES,
        Set.of(ALL_KEYS_BUT_ONE),
        (set, with) -> set.keys().retainAll(with.otherKeys()));
    add(
        view + "removeIf",
        REMOVES_BY_ITERATOR,
        ONE_KEY,
        (set, with) -> set.keys().removeIf(with::isKey));
    add(
        view + "iterator.remove",
        REMOVES_BY_ITERATOR,
        ONE_KEY,
        (set, with) -> removeWhileIterating(set.keys(), with::isKey));
  }

  private void addEntryOperations() {
    add(
        "values.iterator.forEachRemaining",
        READS,
        NOTHING,
        (map, with) -> countAfterFirst(map.map().values()));
    add(
        "entrySet.iterator.forEachRemaining",
        READS,
        NOTHING,
        (map, with) -> countAfterFirst(map.entries()));
    add(
        "entrySet.contains",
        READS,
        KEY_AND_OLD_VALUE,
        (map, with) -> map.entries().contains(with.entry()));
    add(
        "entrySet.containsAll",
        READS,
        TWO_KEYS,
        (map, with) -> map.entries().containsAll(with.entries(with.twoKeys())));
    add(
        "entrySet.remove",
        REMOVES,
        KEY_AND_OLD_VALUE,
        (map, with) -> map.entries().remove(with.entry()));
    add(
        "entrySet.removeAll(few)",
        REMOVES,
        TWO_KEYS,
        (map, with) -> map.entries().removeAll(with.entries(with.twoKeys())));
    add(
        "entrySet.removeAll(many)",
        REMOVES,
        ONE_KEY,
        (map, with) -> map.entries().removeAll(with.entries(with.repeatedKey())));
    add(
        "entrySet.retainAll",
        REMOVES,
        Set.of(ALL_KEYS_BUT_ONE),
        (map, with) -> map.entries().retainAll(with.entries(with.otherKeys())));
    add(
        "entrySet.removeIf",
        REMOVES_BY_ITERATOR,
        ONE_KEY,
        (map, with) -> map.entries().removeIf(entry -> with.isKey(entry.getKey())));
    add(
        "entrySet.iterator.remove",
        REMOVES_BY_ITERATOR,
        ONE_KEY,
        (map, with) -> removeWhileIterating(map.entries(), entry -> with.isKey(entry.getKey())));
  }

  private static @Nullable Object run(Runnable call) {
    call.run();
    return null;
  }

  private static Count countAfterFirst(Collection<?> elements) {
    Iterator<?> iterator = elements.iterator();
    Iterators.advance(iterator, 1);
    int[] rest = {0};
    iterator.forEachRemaining(element -> rest[0]++);
    return new Count(rest[0], "elements after the first");
  }

  /** Goes on to the end after the removal, and returns how many elements it met. */
  private static <T> Count removeWhileIterating(Set<T> set, Predicate<T> test) {
    int limit = set.size() + 1;
    int met = 0;
    for (Iterator<T> iterator = set.iterator(); met < limit && iterator.hasNext(); met++) {
      if (test.test(iterator.next())) {
        iterator.remove();
      }
    }
    return new Count(met, "elements in the whole loop");
  }

  private void onMap(
      String name,
      Effect effect,
      Set<Operation.Argument> arguments,
      BiFunction<Map<Object, Object>, Arguments, @Nullable Object> call) {
    add(name, effect, arguments, (subject, with) -> call.apply(subject.map(), with));
  }

  private void add(
      String name,
      Effect effect,
      Set<Operation.Argument> arguments,
      BiFunction<Subject, Arguments, @Nullable Object> call) {
    all.add(new Operation(name, effect, arguments, call));
  }
}
