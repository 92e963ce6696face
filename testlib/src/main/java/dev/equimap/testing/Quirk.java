package dev.equimap.testing;

import com.google.common.collect.Iterables;
import java.util.Collection;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.Set;
import java.util.function.Supplier;

/**
 * A fault that would fail most checks. It is reported once, and the other checks then allow for it:
 * the kit's own leave out the calls that it breaks, and Guava's get {@link SteadyViews}.
 */
enum Quirk {
  SNAPSHOT_OF_KEYS("live views", "keySet() is a snapshot, and should follow the map"),
  SNAPSHOT_OF_VALUES("live views", "values() is a snapshot, and should follow the map"),
  SNAPSHOT_OF_ENTRIES("live views", "entrySet() is a snapshot, and should follow the map"),
  REUSED_ENTRY(
      "distinct entries",
      "The entry set's iterator reuses one entry object, so no entry can be kept"),
  REUSED_ITERATOR(
      "distinct iterators",
      "The collection reuses one iterator, so loops over it cannot be nested");

  /** The name of the check that reports it. */
  final String check;

  final String problem;

  Quirk(String check, String problem) {
    this.check = check;
    this.problem = problem;
  }

  /** What the check of a quirk reports. */
  @SuppressWarnings("serial") // It never leaves the kit.
  static final class Found extends AssertionError {
    Found(String check, String problem) {
      super(
          problem
              + ". The other checks allow for that. If it is meant, add expectFailure("
              + Text.of(check)
              + ").");
    }
  }

  static Set<Quirk> of(Plan plan, Probes probes) {
    Set<Quirk> quirks = EnumSet.allOf(Quirk.class);
    boolean canTell = plan.settings().takesAnySize() && plan.samples().size() > 1;
    quirks.removeIf(
        quirk -> !canTell || !probes.attempt(quirk.name(), () -> quirk.showsIn(plan), false));
    return quirks;
  }

  private boolean showsIn(Plan plan) {
    Subject subject = plan.create(2, 0);
    return switch (this) {
      case SNAPSHOT_OF_KEYS -> plan.isMap() && isSnapshot(subject::keys, subject, plan);
      case SNAPSHOT_OF_VALUES -> plan.isMap() && isSnapshot(subject.map()::values, subject, plan);
      case SNAPSHOT_OF_ENTRIES -> plan.isMap() && isSnapshot(subject::entries, subject, plan);
      case REUSED_ENTRY -> plan.isMap() && reusesElements(subject.entries().iterator());
      case REUSED_ITERATOR -> subject.views().stream().anyMatch(Quirk::reusesIterator);
    };
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean reusesElements(Iterator<?> iterator) {
    Object first = iterator.next();
    return iterator.next() == first && !iterator.hasNext();
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean reusesIterator(Collection<?> view) {
    Iterator<?> first = view.iterator();
    return view.iterator() == first;
  }

  /** A view that is wrong in any other way is left to the other checks. */
  private static boolean isSnapshot(Supplier<Collection<?>> views, Subject subject, Plan plan) {
    Collection<?> kept = views.get();
    subject.remove(plan.samples().key(0, 0));
    return views.get().size() == 1
        && kept.size() == 2
        && Iterables.size(Iterables.limit(kept, 3)) == 2;
  }

  boolean isSnapshot() {
    return compareTo(SNAPSHOT_OF_ENTRIES) <= 0;
  }

  /** Returns whether an operation writes through a view that this makes useless. */
  boolean breaks(Operation operation) {
    return operation.effect() != Operation.Effect.READS
        && ((this == SNAPSHOT_OF_KEYS && operation.plainName().startsWith("keySet."))
            || (this == SNAPSHOT_OF_VALUES && operation.plainName().startsWith("values."))
            || (this == SNAPSHOT_OF_ENTRIES && operation.plainName().startsWith("entry")));
  }
}
