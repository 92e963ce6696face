package dev.equimap.testing;

import static java.util.Objects.requireNonNull;

import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.Feature;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives Guava's testers a collection without its {@link Quirk}s. Its views and iterators are the
 * kit's own, and every other call goes to the collection.
 */
final class SteadyViews {
  private static final Set<String> OWN_METHODS =
      Set.of("keySet", "values", "entrySet", "iterator", "toArray");

  private SteadyViews() {}

  static Set<Feature<?>> features(Plan plan) {
    Set<Feature<?>> features = new LinkedHashSet<>(plan.features());
    features.removeIf(feature -> feature.toString().matches("FAILS_FAST.*|SERIALIZABLE.*"));
    if (plan.supports(Operation.Effect.REMOVES)) {
      features.add(CollectionFeature.SUPPORTS_ITERATOR_REMOVE);
    }
    return features;
  }

  static Object around(Subject subject, Plan plan) {
    Map<Object, Object> steady =
        new AbstractMap<>() {
          @Override
          public Set<Map.Entry<Object, Object>> entrySet() {
            return new Entries(subject, plan.samples().size());
          }
        };
    Object own = subject.isMap() ? steady : steady.keySet();
    return Proxy.newProxyInstance(
        SteadyViews.class.getClassLoader(),
        new Class<?>[] {subject.isMap() ? Map.class : Set.class},
        (proxy, method, arguments) -> {
          try {
            return method.invoke(
                OWN_METHODS.contains(method.getName()) ? own : subject.collection, arguments);
          } catch (InvocationTargetException thrown) {
            throw requireNonNull(thrown.getCause());
          }
        });
  }

  private static final class Entries extends AbstractSet<Map.Entry<Object, Object>> {
    private final Subject subject;
    private final int limit;

    Entries(Subject subject, int limit) {
      this.subject = subject;
      this.limit = limit;
    }

    @Override
    public int size() {
      return subject.size();
    }

    @Override
    public Iterator<Map.Entry<Object, Object>> iterator() {
      Iterator<Map.Entry<Object, Object>> copy = subject.contents(limit).iterator();
      return new Iterator<>() {
        private Map.@Nullable Entry<Object, Object> last;

        @Override
        public boolean hasNext() {
          return copy.hasNext();
        }

        @Override
        public Map.Entry<Object, Object> next() {
          last = copy.next();
          return last;
        }

        @Override
        public void remove() {
          if (last == null) {
            throw new IllegalStateException();
          }
          subject.remove(last.getKey());
          last = null;
        }
      };
    }
  }
}
