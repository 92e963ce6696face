package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Multiset;
import com.google.common.collect.Table;
import dev.equimap.support.Calls;
import dev.equimap.support.Calls.Call;
import dev.equimap.support.Keying;
import dev.equimap.support.Kind;
import dev.equimap.support.Subject;
import dev.equimap.support.View;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Replays seeded calls against the JDK's or Guava's class, through several views, iterators and
 * entries that are all kept open.
 */
@Tag("one-jdk")
class KeptViewsTest {
  private static final int KEPT = 10;
  private static final int STEPS = 200;

  /** One view of our collection, and the same of the model. */
  private record Pair(View ours, Supplier<View> models) {
    Pair(View ours, View model) {
      this(ours, () -> model);
    }

    View model() {
      return models.get();
    }
  }

  private final List<Pair> roots = new ArrayList<>();
  private final List<Pair> kept = new ArrayList<>();
  private final List<String> history = new ArrayList<>();
  private Kind kind;
  private Random random;

  @ParameterizedTest
  @MethodSource(Kind.WITH_EVERY_KEYING)
  void agreesWithItsModel(Kind kind, Keying keying) {
    this.kind = kind;
    int steps = 0;
    for (int seed = 0; steps < 40 * STEPS; seed++) {
      // With few keys, the views meet at one key. With many, some are in the collision tree.
      int size = seed % 4 == 0 ? Subject.SIZE : 2;
      Subject subject = Subject.filled(kind, keying, size);
      View model = Subject.model(kind, size).roots().get(0);
      random = new Random(seed * 31L + keying.name().length());
      List.of(roots, kept, history).forEach(List::clear);
      subject.roots().forEach(root -> roots.add(new Pair(root, model)));
      for (int step = 0; step < STEPS && step(size + 1); step++, steps++) {
        assertAgree(roots.get(0));
      }
      subject.assertViewsAgree();
    }
  }

  /** Returns false if the two have parted in a way that the manual allows. */
  private boolean step(int keys) {
    Pair pair = pick(kept.isEmpty() || random.nextInt(4) == 0 ? roots : kept);
    int a = random.nextInt(keys);
    int b = random.nextBoolean() ? a : random.nextInt(keys);
    int choice = random.nextInt(10);
    try {
      if (choice < 3) {
        open(pair, a);
      } else if (choice > 3) {
        return call(pair, a, b, keys);
      } else if (!(pair.ours.target() instanceof Iterator)) {
        assertAgree(pair);
      }
    } catch (ConcurrentModificationException stale) {
      assertTrue(pair.ours.name().contains("subList"), this::history);
      drop(pair);
    }
    return true;
  }

  private void open(Pair pair, int a) {
    List<View> ours = new ArrayList<>(pair.ours.children(a));
    List<View> models = new ArrayList<>(pair.model().children(a));
    if (pair.ours.target() instanceof Collection<?> view
        && (kind.hasOrderOfModel() || view instanceof Set)) {
      Collection<?> model = (Collection<?>) pair.model().target();
      Follower follower = new Follower(view, () -> (Collection<?>) pair.model().target());
      ours.add(iterator(pair.ours, kind.hasOrderOfModel() ? iteratorOf(view) : follower.leader));
      models.add(iterator(pair.model(), kind.hasOrderOfModel() ? iteratorOf(model) : follower));
    }
    if (!ours.isEmpty()) {
      // The first is the view of one key, where there is one.
      int chosen = random.nextBoolean() ? 0 : random.nextInt(ours.size());
      // Guava's own row goes stale when it is removed as a whole, so the model's is looked up anew.
      boolean isLine = kind.isTable() && !(ours.get(chosen).target() instanceof Iterator);
      keep(
          new Pair(
              ours.get(chosen),
              () -> isLine ? pair.model().children(a).get(chosen) : models.get(chosen)),
          a);
    }
  }

  private static Iterator<?> iteratorOf(Collection<?> view) {
    return view instanceof List<?> list ? list.listIterator() : view.iterator();
  }

  private static View iterator(View view, Iterator<?> iterator) {
    return view.child("iterator", iterator, view.keys(), null);
  }

  private void keep(Pair pair, int a) {
    history.add("keep " + pair.ours.name() + " " + a);
    kept.add(pair);
    if (kept.size() > KEPT) {
      kept.remove(random.nextInt(KEPT));
    }
  }

  @SuppressWarnings("ReferenceEquality") // The equals of a stale view throws.
  private void drop(Pair pair) {
    kept.removeIf(each -> each == pair);
  }

  private boolean call(Pair pair, int a, int b, int keys) {
    List<Call> calls = Calls.of(pair.ours, a, b);
    if (calls.isEmpty()) {
      return true;
    }
    int chosen = random.nextInt(calls.size());
    Call call = calls.get(chosen);
    boolean empties = call.name().matches(".*(clear|retainAll)");
    if ((empties && keys > Subject.SIZE && random.nextInt(20) > 0)
        || differsOnPurpose(call, pair)) {
      return true;
    }
    history.add(call.name() + " " + a + " " + b);
    Object actual = call.run();
    if (kind == Kind.KEYED && Objects.equals(actual, IllegalArgumentException.class)) {
      // An ArrayList would take the duplicate. The next check shows that nothing changed.
      return true;
    }
    if (call.name().endsWith("subList.replaceAll")
        && Objects.equals(actual, ConcurrentModificationException.class)) {
      // A stale sublist of an ArrayList would go ahead.
      return true;
    }
    Object expected = Calls.of(pair.model(), a, b).get(chosen).run();
    if (Arrays.asList(actual, expected).contains(ConcurrentModificationException.class)) {
      if (kind.hasLifetimesOfModel()) {
        assertEquals(expected, actual, this::history);
      }
      assertTrue(pair.ours.name().matches(".*(subList|iterator).*"), this::history);
      drop(pair);
      // Guava's multiset is damaged by a stale iterator's remove, which ours must not be.
      return !call.name().endsWith("remove")
          && text(roots.get(0).ours.target()).equals(text(roots.get(0).model().target()));
    }
    assertEquals(text(expected), text(actual), this::history);
    keepIfLive(pair, actual, expected, a);
    readEntries(pair);
    return true;
  }

  private boolean differsOnPurpose(Call call, Pair pair) {
    String name = call.name();
    if (name.endsWith("next") && kind.hasLifetimesOfModel()) {
      boolean hasNext = ((Iterator<?>) pair.model().target()).hasNext();
      assertEquals(hasNext, ((Iterator<?>) pair.ours.target()).hasNext(), this::history);
      // An iterator that has ended and is stale too may throw either exception.
      return !hasNext;
    }
    // The JDK's clear fails open iterators even if there was nothing to remove.
    return (name.endsWith("clear") && text(pair.model().target()).startsWith("0"))
        // Which of several equal values goes depends on the order.
        || (!kind.hasOrderOfModel() && name.endsWith("values.remove"))
        // The iterators of Guava's columns cannot remove.
        || (kind.isTable() && name.matches(".*column.*removeIf"));
  }

  private void keepIfLive(Pair source, Object actual, Object expected, int a) {
    View.Maker values = roots.get(0).ours.values();
    View.Maker modelValues = roots.get(0).model().values();
    boolean isValuesOfKey =
        actual instanceof Collection
            && !kind.hasLifetimesOfModel()
            && history.get(history.size() - 1).matches(".*[.](get|next) .*");
    if (isValuesOfKey || actual instanceof Multiset.Entry) {
      keep(
          new Pair(
              source.ours.child("result", actual, values, null),
              source.model().child("result", expected, modelValues, null)),
          a);
    } else if (actual instanceof Map.Entry && kind.hasLifetimesOfModel()) {
      keep(
          new Pair(
              source.ours.child("entry", actual, null, values),
              source.model().child("entry", expected, null, modelValues)),
          a);
    }
  }

  /** A removed entry holds the last value that it saw, so each must see every value. */
  @SuppressWarnings("ReferenceEquality")
  private void readEntries(Pair written) {
    Object entry = written.model().target();
    if (entry instanceof Map.Entry
        && ((Map<?, ?>) roots.get(0).model().target())
            .entrySet().stream().noneMatch(each -> each == entry)) {
      // LinkedHashMap has one entry for each mapping, so its entries share a write even when
      // detached.
      kept.removeIf(twin -> twin != written && twin.model().target() == entry);
    }
    kept.stream()
        .filter(pair -> pair.ours.target() instanceof Map.Entry)
        .forEach(this::assertAgree);
  }

  private void assertAgree(Pair pair) {
    assertEquals(
        text(pair.model().target()), text(pair.ours.target()), () -> pair.ours.name() + history());
  }

  private String text(Object object) {
    return View.describe(object, kind.hasOrderOfModel());
  }

  private String history() {
    return history.subList(Math.max(0, history.size() - 8), history.size()).toString();
  }

  private Pair pick(List<Pair> pairs) {
    return pairs.get(random.nextInt(pairs.size()));
  }

  /** Where the orders differ, this walks the model's set in the order of our iterator. */
  private final class Follower implements Iterator<Object> {
    private final Supplier<Collection<?>> model;
    private final Iterator<Object> leader;
    private RuntimeException refusal;
    private Object current;
    private String currentText;

    Follower(Collection<?> ours, Supplier<Collection<?>> model) {
      this.model = model;
      Iterator<?> iterator = ours.iterator();
      leader =
          new Iterator<>() {
            @Override
            public boolean hasNext() {
              return iterator.hasNext();
            }

            @Override
            public Object next() {
              lead(() -> current = iterator.next());
              return current;
            }

            @Override
            public void remove() {
              currentText = identify(current);
              lead(iterator::remove);
            }
          };
    }

    /** The value of an entry may have changed since it was returned. */
    private String identify(Object element) {
      if (element instanceof Table.Cell<?, ?, ?> cell) {
        return cell.getRowKey() + " " + cell.getColumnKey();
      }
      return text(element instanceof Map.Entry<?, ?> entry ? entry.getKey() : element);
    }

    private void lead(Runnable step) {
      refusal = null;
      try {
        step.run();
      } catch (ConcurrentModificationException | IllegalStateException | NoSuchElementException e) {
        refusal = e;
        throw e;
      }
    }

    private void follow() {
      if (refusal != null) {
        throw refusal;
      }
    }

    @Override
    public boolean hasNext() {
      return leader.hasNext();
    }

    @Override
    public Object next() {
      follow();
      // A weakly consistent iterator may return what has gone meanwhile.
      return kind.isConcurrent()
          ? current
          : model.get().stream()
              .filter(each -> text(each).equals(text(current)))
              .findAny()
              .orElse(null);
    }

    @Override
    public void remove() {
      follow();
      model.get().stream()
          .filter(each -> identify(each).equals(currentText))
          .findAny()
          .ifPresent(model.get()::remove);
    }
  }
}
