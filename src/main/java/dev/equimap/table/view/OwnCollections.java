package dev.equimap.table.view;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Recognizes the maps and sets of this library. Two of ours test each other in both directions, so
 * that {@code equals} gives one answer. A public class registers itself as it is initialized,
 * because an interface would show in its signature, and shrinkers strip annotations.
 */
public final class OwnCollections {
  private record Registration(Class<?> type, @Nullable Function<Object, Set<?>> view) {}

  private static final List<Registration> REGISTRATIONS = new CopyOnWriteArrayList<>();

  private OwnCollections() {}

  /** Registers a class of maps. */
  public static void registerMap(Class<?> type) {
    REGISTRATIONS.add(new Registration(type, null));
  }

  /** Registers a class of sets, and says how to reach the {@link SetView} that does their work. */
  public static void registerSet(Class<?> type, Function<Object, Set<?>> view) {
    REGISTRATIONS.add(new Registration(type, view));
  }

  static boolean contains(Object collection) {
    return collection instanceof ViewableMap
        || collection instanceof SetView
        || collection instanceof ForwardingView
        || registrationOf(collection) != null;
  }

  /** Returns the view behind a set of this library, or null for any other object. */
  static @Nullable SetView<?> viewOf(Object collection) {
    if (collection instanceof SetView<?> view) {
      return view;
    } else if (collection instanceof ForwardingView<?> wrapper) {
      return viewOf(wrapper.delegate());
    }
    Registration registration = registrationOf(collection);
    return registration == null || registration.view == null
        ? null
        : (SetView<?>) registration.view.apply(collection);
  }

  private static @Nullable Registration registrationOf(Object collection) {
    for (Registration registration : REGISTRATIONS) {
      if (registration.type.isInstance(collection)) {
        return registration;
      }
    }
    return null;
  }
}
