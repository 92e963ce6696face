package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** Maps with equivalent entries. Entries are counted, since two keys of a map may be equivalent. */
@SuppressWarnings("serial")
final class MapEquivalence<K extends @Nullable Object, V extends @Nullable Object>
    extends CatalogueEntry<Map<? extends K, ? extends V>> {
  private final Equivalence<Object> entry;

  MapEquivalence(Equivalence<? super @NonNull K> key, Equivalence<? super @NonNull V> value) {
    super("map", key, value);
    entry = Keys.erase(new EntryEquivalence(Keys.erase(key), Keys.erase(value)));
  }

  @Override
  protected boolean doEquivalent(Map<? extends K, ? extends V> a, Map<? extends K, ? extends V> b) {
    return a.size() == b.size() && Elements.sameMultiset(entries(a), b.entrySet(), entry);
  }

  @Override
  protected int doHash(Map<? extends K, ? extends V> map) {
    return Elements.hashMultiset(map.entrySet(), entry);
  }

  @Override
  public void hashInto(Map<? extends K, ? extends V> map, KeyedHasher hasher) {
    hasher.putUnordered(map.entrySet(), entry);
  }

  /** Copies the entries, because some maps reuse one entry object. */
  private static List<Map.Entry<?, ?>> entries(Map<?, ?> map) {
    List<Map.Entry<?, ?>> entries = new ArrayList<>();
    for (Map.Entry<?, ?> each : map.entrySet()) {
      entries.add(new AbstractMap.SimpleImmutableEntry<@Nullable Object, @Nullable Object>(each));
    }
    return entries;
  }

  private static final class EntryEquivalence extends Equivalence<Map.Entry<?, ?>>
      implements KeyedHashing<Map.Entry<?, ?>> {
    private final Equivalence<Object> key;
    private final Equivalence<Object> value;

    EntryEquivalence(Equivalence<Object> key, Equivalence<Object> value) {
      this.key = key;
      this.value = value;
    }

    @Override
    protected boolean doEquivalent(Map.Entry<?, ?> a, Map.Entry<?, ?> b) {
      return key.equivalent(a.getKey(), b.getKey()) && value.equivalent(a.getValue(), b.getValue());
    }

    @Override
    protected int doHash(Map.Entry<?, ?> entry) {
      return Mix.hash(
          Mix.pair(
              Keys.portableHash(key, entry.getKey()), Keys.portableHash(value, entry.getValue())));
    }

    @Override
    public void hashInto(Map.Entry<?, ?> entry, KeyedHasher hasher) {
      hasher.put(entry.getKey(), key).put(entry.getValue(), value);
    }
  }
}
