package dev.equimap.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.BiMap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.Table;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** One collection under test, or its model, with {@link Key}s for its keys and values. */
public record Subject(Kind kind, Keying keying, Object owner, boolean isModel) {
  /** Enough colliding keys that the last few are in the collision tree. */
  public static final int SIZE = 20;

  /** Makes a collection in which each number below the size is a key, and its own value. */
  public static Subject filled(Kind kind, Keying keying, int size) {
    return new Subject(kind, keying, kind.newOwner(keying.equivalence()), false).fill(size);
  }

  /** As {@link #filled}. Its keys never collide, because a tree bin of HashMap detaches entries. */
  public static Subject model(Kind kind, int size) {
    return new Subject(kind, Keying.PLAIN, kind.newModel(), true).fill(size);
  }

  private Subject fill(int size) {
    for (int id = 0; id < size; id++) {
      add(keying.key(id), keying.key(id));
    }
    // The values of one key, and the cells of one row, collide too.
    for (int id = 0;
        id < size - 1 && !(target() instanceof Map || target() instanceof Collection);
        id++) {
      add(keying.key(size - 1), keying.key(id));
    }
    return new Subject(kind, keying, kind.freeze(owner), isModel);
  }

  private Object target() {
    return isModel ? owner : kind.viewOf(owner);
  }

  /** Adds a key, with the value if the collection has values. */
  @SuppressWarnings("unchecked")
  public void add(Key key, Key value) {
    Object target = target();
    if (target instanceof Map) {
      ((Map<Object, Object>) target).put(kind.wholeKey(key), value);
    } else if (target instanceof Multimap) {
      ((Multimap<Object, Object>) target).put(key, value);
    } else if (target instanceof Table) {
      ((Table<Object, Object, Object>) target).put(key, value, value);
    } else {
      ((Collection<Object>) target).add(key);
    }
  }

  /** Returns the live keys. */
  public Collection<?> keys() {
    Object target = target();
    if (target instanceof Map<?, ?> map) {
      return map.keySet();
    } else if (target instanceof Multimap<?, ?> multimap) {
      return multimap.keySet();
    }
    return target instanceof Table<?, ?, ?> table ? table.rowKeySet() : (Collection<?>) target;
  }

  public Object wholeKey(int id) {
    return kind.wholeKey(keying.key(id));
  }

  /** Returns the views that show all the contents, as a model does. */
  public List<View> roots() {
    List<View> roots = Lists.newArrayList(root(kind.name(), target()));
    if (!isModel) {
      kind.otherViewsOf(owner).forEach((name, view) -> roots.add(root(name, view)));
    }
    return roots;
  }

  private View root(String name, Object target) {
    return new View(name, target, (a, b) -> wholeKey(a), (a, b) -> keying.key(a));
  }

  private List<View> allRoots() {
    List<View> roots = roots();
    View.Maker keys = (a, b) -> keying.key(a);
    View.Maker groups = (a, b) -> List.of(keying.key(a));
    kind.viewsBeyondModel(owner)
        .forEach(
            (name, view) ->
                roots.add(
                    new View(
                        name, view, keys, name.matches("groups|sorted|tags") ? groups : keys)));
    return roots;
  }

  /** Returns the collection and every view of it. Those of one key belong to this one. */
  public List<View> views(int id) {
    return allRoots().stream().flatMap(root -> root.withDescendants(id)).toList();
  }

  /** Prints what the collection and the views with contents of their own show. */
  public String describe() {
    StringBuilder text = new StringBuilder();
    for (View root : allRoots()) {
      text.append(View.describe(root.target(), !kind.isConcurrent()));
      if (root.target() instanceof BiMap<?, ?> twoWay) {
        text.append(twoWay.inverse());
      } else if (root.target() instanceof Table<?, ?, ?> table && kind == Kind.INDEXED_TABLE) {
        text.append(View.describe(List.of(table.rowKeySet(), table.columnKeySet()), false));
      }
    }
    return text.toString();
  }

  public void assertViewsAgree() {
    for (View root : allRoots()) {
      Agreement.check(root.target());
    }
    for (View root : roots()) {
      assertEquals(View.describe(target(), true), View.describe(root.target(), true), root.name());
    }
    if (owner instanceof IndexedKeys keyed) {
      keyed.assertIndexesFollowTheList();
    }
  }
}
