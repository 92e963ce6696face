package consumer;

import dev.equimap.testing.MapConformance;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

class OwnMapTest {
  /** A map that searches a list. */
  private static final class ListMap extends AbstractMap<String, Integer> {
    private final List<Entry<String, Integer>> entries = new ArrayList<>();

    @Override
    public Integer put(String key, Integer value) {
      for (Entry<String, Integer> entry : entries) {
        if (Objects.equals(key, entry.getKey())) {
          return entry.setValue(value);
        }
      }
      entries.add(new SimpleEntry<>(key, value));
      return null;
    }

    @Override
    public Set<Entry<String, Integer>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public int size() {
          return entries.size();
        }

        @Override
        public Iterator<Entry<String, Integer>> iterator() {
          return entries.iterator();
        }
      };
    }
  }

  @TestFactory
  DynamicNode conforms() {
    return MapConformance.of(ListMap::new).suite();
  }
}
