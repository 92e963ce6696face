package dev.equimap.testing;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** Maps with one everyday bug each, paired with the same map with the bug turned off. */
@SuppressWarnings("ReferenceEquality") // It is one of the bugs.
final class EverydayBugs {
  private EverydayBugs() {}

  record Bug(
      String name, Supplier<Map<Object, Object>> broken, Supplier<Map<Object, Object>> fixed) {
    @Override
    public String toString() {
      return name;
    }
  }

  static List<Bug> all() {
    return List.of(
        bug("shrinking overwrites a chain instead of joining it", Chains::new),
        bug("closing a probe gap ignores wraparound", Probes::new),
        bug("trie pruning drops a key that is a prefix", Trie::new),
        bug("clear revives the outgrown small array", SmallFirst::new),
        bug("removing the newest entry leaves the tail behind", Linked::new),
        bug("removing a rewritten key uncovers the lower layer", Layers::new),
        bug("cached iteration order is checked only by size", CachedOrder::new),
        bug("putAll of a larger map keeps the old values", EverydayBugs::bulkCopy),
        bug("subMap with equal bounds is always empty", EverydayBugs::shortcut),
        bug("higherKey assumes its argument is present", EverydayBugs::successor),
        bug("conditional replace compares values by identity", EverydayBugs::swapping),
        bug("long keys are ordered by a difference cut to an int", EverydayBugs::longKeys));
  }

  private static Bug bug(String name, Function<Boolean, Map<Object, Object>> make) {
    return new Bug(name, () -> make.apply(true), () -> make.apply(false));
  }

  private static int slot(Object key, int length) {
    int hash = Objects.hashCode(key);
    return (hash ^ hash >>> 16) & (length - 1);
  }

  /** A correct map, whose hooks let a subclass keep its own index or order of the keys. */
  private abstract static class Indexed extends AbstractMap<Object, Object> {
    final boolean bug;
    final Map<Object, Entry<Object, Object>> entries = new HashMap<>();

    Indexed(boolean bug) {
      this.bug = bug;
    }

    void added(Object key) {}

    void removed(Object key) {}

    List<Object> order() {
      return new ArrayList<>(entries.keySet());
    }

    @Override
    public boolean containsKey(Object key) {
      return entries.containsKey(key);
    }

    @Override
    public Object get(Object key) {
      return containsKey(key) && entries.containsKey(key) ? entries.get(key).getValue() : null;
    }

    @Override
    public Object put(Object key, Object value) {
      if (containsKey(key) && entries.containsKey(key)) {
        return entries.get(key).setValue(value);
      }
      added(key);
      entries.put(key, new SimpleEntry<>(key, value));
      return null;
    }

    @Override
    public Object remove(Object key) {
      Object old = get(key);
      if (containsKey(key) && entries.remove(key) != null) {
        removed(key);
      }
      return old;
    }

    @Override
    public Set<Entry<Object, Object>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public int size() {
          return entries.size();
        }

        @Override
        public Iterator<Entry<Object, Object>> iterator() {
          Iterator<Object> keys = new ArrayList<>(order()).iterator();
          return new Iterator<>() {
            private Object last;

            @Override
            public boolean hasNext() {
              return keys.hasNext();
            }

            @Override
            public Entry<Object, Object> next() {
              last = keys.next();
              return entries.getOrDefault(last, new SimpleEntry<>(last, null));
            }

            @Override
            public void remove() {
              keys.remove();
              Indexed.this.remove(last);
            }
          };
        }
      };
    }
  }

  private static final class Chains extends Indexed {
    private final Map<Integer, List<Object>> chains = new HashMap<>();
    private int length = 16;

    Chains(boolean bug) {
      super(bug);
    }

    private List<Object> chain(Object key) {
      return chains.computeIfAbsent(slot(key, length), i -> new ArrayList<>());
    }

    @Override
    public boolean containsKey(Object key) {
      return chain(key).contains(key);
    }

    @Override
    void added(Object key) {
      if (size() == length) {
        length *= 2;
        chains.clear();
        entries.keySet().forEach(k -> chain(k).add(k));
      }
      chain(key).add(key);
    }

    @Override
    void removed(Object key) {
      chain(key).remove(key);
      if (size() < length / 8 && length > 64) {
        length /= 2;
        for (int i = 0; i < length; i++) {
          List<Object> upper = chains.remove(i + length);
          if (upper != null && !upper.isEmpty()) {
            upper.addAll(bug ? List.of() : chains.getOrDefault(i, List.of()));
            chains.put(i, upper);
          }
        }
      }
    }
  }

  /** Rejects null keys, because null marks a free slot. */
  private static final class Probes extends Indexed {
    private Object[] table = new Object[16];
    private int used;

    Probes(boolean bug) {
      super(bug);
    }

    private int probe(Object key) {
      int i = slot(key, table.length);
      while (table[i] != null && !table[i].equals(key)) {
        i = (i + 1) % table.length;
      }
      return i;
    }

    @Override
    public boolean containsKey(Object key) {
      return table[probe(key)] != null;
    }

    @Override
    void added(Object key) {
      Objects.requireNonNull(key);
      if (++used * 2 > table.length) {
        table = new Object[table.length * 2];
        entries.keySet().forEach(k -> table[probe(k)] = k);
      }
      table[probe(key)] = key;
    }

    @Override
    void removed(Object key) {
      int mask = table.length - 1;
      int gap = probe(key);
      table[gap] = null;
      used--;
      for (int i = (gap + 1) & mask; table[i] != null; i = (i + 1) & mask) {
        int home = slot(table[i], table.length);
        // Comparing positions works only while the run stays short of the table's end.
        if (bug ? home <= gap : ((i - home) & mask) >= ((i - gap) & mask)) {
          table[gap] = table[i];
          table[i] = null;
          gap = i;
        }
      }
    }
  }

  /** Takes only strings as keys. Each node is named by its prefix and says if a key ends there. */
  private static final class Trie extends Indexed {
    private final TreeMap<String, Boolean> nodes = new TreeMap<>();

    Trie(boolean bug) {
      super(bug);
    }

    @Override
    public boolean containsKey(Object key) {
      return key instanceof String text && nodes.getOrDefault(text, false);
    }

    @Override
    void added(Object key) {
      nodes.put((String) key, true);
    }

    @Override
    void removed(Object key) {
      String text = (String) key;
      nodes.put(text, false);
      for (int i = text.length(); i > 0; i--) {
        String prefix = text.substring(0, i);
        String next = nodes.higherKey(prefix);
        // A childless node is still needed if a shorter key ends at it.
        if ((next != null && next.startsWith(prefix)) || (!bug && containsKey(prefix))) {
          return;
        }
        nodes.remove(prefix);
      }
    }
  }

  private static final class SmallFirst extends Indexed {
    private final List<Object> small = new ArrayList<>();
    private boolean hashed;

    SmallFirst(boolean bug) {
      super(bug);
    }

    @Override
    public boolean containsKey(Object key) {
      return hashed ? entries.containsKey(key) : small.contains(key);
    }

    @Override
    void added(Object key) {
      hashed |= small.size() == 12;
      if (!hashed) {
        small.add(key);
      }
    }

    @Override
    void removed(Object key) {
      small.remove(key);
    }

    @Override
    public void clear() {
      // The array keeps its contents when it is outgrown, so both forms need emptying.
      if (!bug || !hashed) {
        small.clear();
      }
      entries.clear();
      hashed = false;
    }
  }

  private static final class Linked extends Indexed {
    private final List<Object> reachable = new ArrayList<>();
    private boolean tailUnlinked;

    Linked(boolean bug) {
      super(bug);
    }

    @Override
    void added(Object key) {
      // A key linked after a removed tail is out of the head's reach until the map empties.
      tailUnlinked &= !isEmpty();
      if (!tailUnlinked) {
        reachable.add(key);
      }
    }

    @Override
    void removed(Object key) {
      tailUnlinked |= bug && reachable.indexOf(key) == reachable.size() - 1;
      reachable.remove(key);
    }

    @Override
    List<Object> order() {
      return reachable;
    }
  }

  /** Gathers writes in an upper layer and moves them down in batches. */
  private static final class Layers extends Indexed {
    private final Set<Object> upper = new HashSet<>();
    private final Map<Object, Object> lower = new HashMap<>();

    Layers(boolean bug) {
      super(bug);
    }

    @Override
    public Object put(Object key, Object value) {
      Object old = super.put(key, value);
      if (upper.add(key) && upper.size() == 200) {
        upper.forEach(k -> lower.put(k, get(k)));
        upper.clear();
      }
      return old;
    }

    @Override
    void removed(Object key) {
      // A rewritten key is in both layers.
      if (upper.remove(key) && bug && lower.containsKey(key)) {
        entries.put(key, new SimpleEntry<>(key, lower.get(key)));
      }
      lower.remove(key);
    }

    @Override
    public void clear() {
      lower.clear();
      super.clear();
    }
  }

  private static final class CachedOrder extends Indexed {
    private List<Object> order = List.of();

    CachedOrder(boolean bug) {
      super(bug);
    }

    @Override
    List<Object> order() {
      // A removal and an insertion between two iterations leave the size as it was.
      if (!bug || order.size() != size()) {
        order = super.order();
      }
      return order;
    }
  }

  /** Takes only longs as keys. */
  private static Map<Object, Object> longKeys(boolean bug) {
    return new TreeMap<>(
        (a, b) -> bug ? (int) ((Long) a - (Long) b) : ((Long) a).compareTo((Long) b));
  }

  @SuppressWarnings("serial")
  private static Map<Object, Object> bulkCopy(boolean bug) {
    return new HashMap<>() {
      @Override
      public void putAll(Map<?, ?> other) {
        Map<Object, Object> merged = new HashMap<>(other);
        if (bug && other.size() > size()) {
          // Copying the larger side first saves work, but lets the wrong side win.
          merged.putAll(this);
        }
        super.putAll(merged);
      }
    };
  }

  @SuppressWarnings("serial")
  private static Map<Object, Object> shortcut(boolean bug) {
    return new TreeMap<>() {
      @Override
      public NavigableMap<Object, Object> subMap(Object lo, boolean loIn, Object hi, boolean hiIn) {
        // Equal bounds give an empty range only if one of them is exclusive.
        return super.subMap(lo, loIn, hi, hiIn && !(bug && lo.equals(hi)));
      }
    };
  }

  @SuppressWarnings("serial")
  private static Map<Object, Object> successor(boolean bug) {
    return new TreeMap<>() {
      @Override
      public Object higherKey(Object key) {
        // Stepping on from the ceiling skips a key unless the ceiling is the argument itself.
        Object from = bug ? ceilingKey(key) : null;
        return super.higherKey(from == null ? key : from);
      }
    };
  }

  @SuppressWarnings("serial")
  private static Map<Object, Object> swapping(boolean bug) {
    return new ConcurrentHashMap<>() {
      @Override
      public boolean replace(Object key, Object expected, Object value) {
        Objects.requireNonNull(expected);
        Objects.requireNonNull(value);
        // A compare-and-set on the reference works for literals and small boxed numbers only.
        return (!bug || get(key) == expected) && super.replace(key, expected, value);
      }
    };
  }
}
