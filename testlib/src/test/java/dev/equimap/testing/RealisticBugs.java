package dev.equimap.testing;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.ConcurrentModificationException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;

/** Maps that each have one bug of a kind found in hand-written maps, and a twin without it. */
// One map compares by identity on purpose, and one is sorted without being navigable.
@SuppressWarnings({"ReferenceEquality", "JdkObsolete"})
final class RealisticBugs {
  private RealisticBugs() {}

  record Bug(
      String name, Supplier<Map<Object, Object>> broken, Supplier<Map<Object, Object>> fixed) {
    @Override
    public String toString() {
      return name;
    }
  }

  private enum Fault {
    NONE,
    IGNORED_VALUE,
    STALE_SLOT,
    NEGATIVE_SLOT,
    NO_WRAP,
    REVISIT,
    STALE_CACHE,
    PROBE_LIMIT,
    NARROWED_KEY,
    LOST_BOUND,
    SUBTRACTION,
    SAME_INSTANCE,
    RACY_MERGE
  }

  static List<Bug> all() {
    return List.of(
        bug("entry set removal ignores the value", Fault.IGNORED_VALUE, Table::new),
        bug("put uses a slot chosen before the resize", Fault.STALE_SLOT, Table::new),
        bug("the lowest hash code gives a negative slot", Fault.NEGATIVE_SLOT, Table::new),
        bug("deletion stops shifting at the end of the array", Fault.NO_WRAP, Table::new),
        bug("iterator removal repeats an entry that wrapped round", Fault.REVISIT, Table::new),
        bug("the lookup cache survives iterator removal", Fault.STALE_CACHE, Table::new),
        bug("lookups give up after 32 probes but insertions do not", Fault.PROBE_LIMIT, Table::new),
        bug("long keys are narrowed to 32 bits", Fault.NARROWED_KEY, Table::new),
        bug("a tail view of a view loses the upper bound", Fault.LOST_BOUND, SortedList::new),
        bug("integer keys are compared by subtraction", Fault.SUBTRACTION, RealisticBugs::tree),
        bug("conditional replace compares values by identity", Fault.SAME_INSTANCE, Shared::new),
        bug("concurrent merges lose updates", Fault.RACY_MERGE, Shared::new));
  }

  private static Bug bug(String name, Fault fault, Function<Fault, Map<Object, Object>> maker) {
    return new Bug(name, () -> maker.apply(fault), () -> maker.apply(Fault.NONE));
  }

  @SuppressWarnings("unchecked")
  private static int compare(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(Objects.requireNonNull(b));
  }

  private static Map<Object, Object> tree(Fault fault) {
    // The difference overflows when the keys are more than Integer.MAX_VALUE apart.
    return new TreeMap<>(
        (a, b) ->
            fault == Fault.SUBTRACTION && a instanceof Integer x && b instanceof Integer y
                ? x - y
                : compare(a, b));
  }

  @SuppressWarnings("serial")
  private static final class Node extends AbstractMap.SimpleEntry<Object, Object> {
    Node(Object key, Object value) {
      super(key, value);
    }
  }

  /** Builds the Map methods on a few storage operations, so each subclass holds only those. */
  private abstract static class Base extends AbstractMap<Object, Object> {
    final Fault fault;
    int changes;

    Base(Fault fault) {
      this.fault = fault;
    }

    @Override
    public abstract int size();

    abstract Node find(Object key);

    abstract void add(Node node);

    abstract void delete(Node node);

    /** Returns an iterator that supports removal. The entry set makes it fail fast. */
    abstract Iterator<Node> nodes();

    @Override
    public boolean containsKey(Object key) {
      return find(key) != null;
    }

    @Override
    public Object get(Object key) {
      Node node = find(key);
      return node == null ? null : node.getValue();
    }

    @Override
    public Object put(Object key, Object value) {
      Node node = find(key);
      if (node != null) {
        return node.setValue(value);
      }
      add(new Node(key, value));
      changes++;
      return null;
    }

    @Override
    public Object remove(Object key) {
      Node node = find(key);
      if (node == null) {
        return null;
      }
      delete(node);
      changes++;
      return node.getValue();
    }

    @Override
    public Set<Entry<Object, Object>> entrySet() {
      return new AbstractSet<>() {
        @Override
        public int size() {
          return Base.this.size();
        }

        @Override
        public boolean remove(Object o) {
          if (o instanceof Entry<?, ?> e
              && (fault == Fault.IGNORED_VALUE ? containsKey(e.getKey()) : contains(e))) {
            Base.this.remove(e.getKey());
            return true;
          }
          return false;
        }

        @Override
        public Iterator<Entry<Object, Object>> iterator() {
          return new Checked();
        }
      };
    }

    private final class Checked implements Iterator<Entry<Object, Object>> {
      private final Iterator<Node> nodes = nodes();
      private int expected = changes;
      private boolean removable;

      @Override
      public boolean hasNext() {
        return nodes.hasNext();
      }

      @Override
      public Node next() {
        checkUnchanged();
        Node node = nodes.next();
        removable = true;
        return node;
      }

      @Override
      public void remove() {
        if (!removable) {
          throw new IllegalStateException();
        }
        checkUnchanged();
        nodes.remove();
        removable = false;
        expected = ++changes;
      }

      private void checkUnchanged() {
        if (expected != changes) {
          throw new ConcurrentModificationException();
        }
      }
    }
  }

  /** Linear probing with backward-shift deletion and a cache of the last node found. */
  private static final class Table extends Base {
    private Node[] slots = new Node[11];
    private int size;
    private Node cached;

    Table(Fault fault) {
      super(fault);
    }

    /** Returns the form of the key that is hashed and compared. An int loses a long's high half. */
    private Object bits(Object key) {
      return fault == Fault.NARROWED_KEY && key instanceof Long k ? (long) k.intValue() : key;
    }

    private boolean holds(Node node, Object key) {
      return Objects.equals(bits(key), bits(node.getKey()));
    }

    private int home(Object key) {
      int hash = Objects.hashCode(bits(key)) * 0x9E3779B9;
      // Math.abs leaves Integer.MIN_VALUE negative, and an odd multiplier leaves it unchanged.
      return (fault == Fault.NEGATIVE_SLOT ? Math.abs(hash) : hash & 0x7FFFFFFF) % slots.length;
    }

    private int probe(Object key) {
      int i = home(key);
      while (slots[i] != null && !holds(slots[i], key)) {
        i = (i + 1) % slots.length;
      }
      return i;
    }

    @Override
    Node find(Object key) {
      if (cached == null || !holds(cached, key)) {
        int slot = probe(key);
        // Runs this long are rare, so the limit shows only when many keys crowd together.
        boolean tooFar = Math.floorMod(slot - home(key), slots.length) >= 32;
        cached = fault == Fault.PROBE_LIMIT && tooFar ? null : slots[slot];
      }
      return cached;
    }

    @Override
    void add(Node node) {
      int slot = probe(node.getKey());
      if (++size * 4 > slots.length * 3) {
        Node[] old = slots;
        slots = new Node[old.length * 2 + 1];
        Arrays.stream(old).filter(Objects::nonNull).forEach(n -> slots[probe(n.getKey())] = n);
        if (fault != Fault.STALE_SLOT) {
          slot = probe(node.getKey());
        }
      }
      slots[slot] = node;
    }

    @Override
    void delete(Node node) {
      cached = null;
      vacate(probe(node.getKey()));
    }

    private void vacate(int gap) {
      int n = slots.length;
      slots[gap] = null;
      size--;
      for (int i = (gap + 1) % n; slots[i] != null; i = (i + 1) % n) {
        if (i == 0 && fault == Fault.NO_WRAP) {
          return;
        }
        if (Math.floorMod(i - home(slots[i].getKey()), n) >= Math.floorMod(i - gap, n)) {
          slots[gap] = slots[i];
          slots[i] = null;
          gap = i;
        }
      }
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    Iterator<Node> nodes() {
      Node[] table = slots;
      // No run crosses an empty slot, so starting at one keeps visited nodes from shifting ahead.
      int start = fault == Fault.REVISIT ? 0 : Arrays.asList(table).indexOf(null);
      return new Iterator<>() {
        private int next;
        private int last;

        @Override
        public boolean hasNext() {
          while (next < table.length && table[(start + next) % table.length] == null) {
            next++;
          }
          return next < table.length;
        }

        @Override
        public Node next() {
          if (!hasNext()) {
            throw new NoSuchElementException();
          }
          last = next++;
          return table[(start + last) % table.length];
        }

        @Override
        public void remove() {
          if (fault != Fault.STALE_CACHE) {
            cached = null;
          }
          vacate((start + last) % table.length);
          next = last;
        }
      };
    }
  }

  /** A sorted list that its range views share. A null bound leaves that end open. */
  private static final class SortedList extends Base implements SortedMap<Object, Object> {
    private final List<Node> list;
    private final Object low;
    private final Object high;

    SortedList(Fault fault) {
      this(fault, new ArrayList<>(), null, null);
    }

    private SortedList(Fault fault, List<Node> list, Object low, Object high) {
      super(fault);
      if (low != null && high != null && compare(low, high) > 0) {
        throw new IllegalArgumentException("fromKey > toKey");
      }
      this.list = list;
      this.low = low;
      this.high = high;
    }

    private int position(Object key) {
      int i =
          Collections.binarySearch(
              list, new Node(key, null), (a, b) -> compare(a.getKey(), b.getKey()));
      return i < 0 ? -i - 1 : i;
    }

    private List<Node> range() {
      return list.subList(
          low == null ? 0 : position(low), high == null ? list.size() : position(high));
    }

    /** An upper bound is exclusive, so it may equal this view's own, which a key may not. */
    private boolean inRange(Object key, boolean upperBound) {
      // This rejects null and incomparable keys even when there is nothing to compare them with.
      compare(key, key);
      return (low == null || compare(key, low) >= 0)
          && (high == null || compare(key, high) < (upperBound ? 1 : 0));
    }

    private Object checked(Object key, boolean upperBound) {
      if (!inRange(key, upperBound)) {
        throw new IllegalArgumentException("key out of range");
      }
      return key;
    }

    @Override
    Node find(Object key) {
      int i = inRange(key, false) ? position(key) : list.size();
      return i < list.size() && compare(key, list.get(i).getKey()) == 0 ? list.get(i) : null;
    }

    @Override
    void add(Node node) {
      list.add(position(checked(node.getKey(), false)), node);
    }

    @Override
    void delete(Node node) {
      list.remove(position(node.getKey()));
    }

    @Override
    public int size() {
      return range().size();
    }

    @Override
    Iterator<Node> nodes() {
      return range().iterator();
    }

    @Override
    public Comparator<Object> comparator() {
      return null;
    }

    @Override
    public SortedMap<Object, Object> subMap(Object from, Object to) {
      return new SortedList(fault, list, checked(from, false), checked(to, true));
    }

    @Override
    public SortedMap<Object, Object> headMap(Object to) {
      return new SortedList(fault, list, low, checked(to, true));
    }

    @Override
    public SortedMap<Object, Object> tailMap(Object from) {
      Object to = fault == Fault.LOST_BOUND ? null : high;
      return new SortedList(fault, list, checked(from, false), to);
    }

    @Override
    public Object firstKey() {
      return nodes().next().getKey();
    }

    @Override
    public Object lastKey() {
      return range().listIterator(size()).previous().getKey();
    }
  }

  /** A concurrent map in which one atomic operation is rewritten by hand. */
  @SuppressWarnings("serial")
  private static final class Shared extends ConcurrentHashMap<Object, Object> {
    private final Fault fault;

    Shared(Fault fault) {
      this.fault = fault;
    }

    @Override
    public boolean replace(Object key, Object expected, Object value) {
      Objects.requireNonNull(expected);
      Objects.requireNonNull(value);
      // Interned strings and small boxed numbers are shared, so identity usually seems to work.
      if (fault == Fault.SAME_INSTANCE && get(key) != expected) {
        return false;
      }
      return super.replace(key, expected, value);
    }

    @Override
    public Object merge(
        Object key, Object value, BiFunction<? super Object, ? super Object, ?> function) {
      if (fault != Fault.RACY_MERGE) {
        return super.merge(key, value, function);
      }
      Objects.requireNonNull(function);
      // Each step is atomic, but another thread can write between the read and the write.
      Object old = putIfAbsent(key, value);
      if (old == null) {
        return value;
      }
      Object merged = function.apply(old, value);
      if (merged == null) {
        remove(key);
      } else {
        put(key, merged);
      }
      return merged;
    }
  }
}
