package dev.equimap.table.view;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Leads from a set of this library to the {@link SetView} that does its work. Each class registers
 * itself as it is initialized, because an interface would show in public signatures.
 */
public final class OwnSets {
  private record Registration(Class<?> type, Function<Object, Set<?>> view) {}

  private static final List<Registration> REGISTRATIONS = new CopyOnWriteArrayList<>();

  private OwnSets() {}

  /** Says how to reach the view behind the sets of a class. */
  public static void register(Class<?> type, Function<Object, Set<?>> view) {
    REGISTRATIONS.add(new Registration(type, view));
  }

  /** Returns the view behind a set of this library, or null for any other object. */
  static @Nullable SetView<?> viewOf(Object collection) {
    if (collection instanceof SetView<?> view) {
      return view;
    }
    for (Registration registration : REGISTRATIONS) {
      if (registration.type.isInstance(collection)) {
        return (SetView<?>) registration.view.apply(collection);
      }
    }
    return null;
  }
}
