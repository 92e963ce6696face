package dev.equimap.table.core;

import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.table.collision.Fingerprint;
import dev.equimap.table.collision.InsertionPoint;
import dev.equimap.table.collision.Placement;
import dev.equimap.table.key.Keys;
import dev.equimap.table.rows.RowOrder;
import java.util.BitSet;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * A two-way map is two tables, one from keys to values and one from values to keys. Both get the
 * same additions and removals, so a mapping has the same row number in each:
 *
 *   row          0        1        2
 *   this       a -> 1   (hole)   c -> 3
 *   inverse    1 -> a   (hole)   3 -> c
 *
 * So a removal needs no second search, and both sides have one order. put(c, 4) replaces the value
 * in row 2 here, and the key of row 2 in the inverse. Neither table may renumber its rows alone.
 *
 * A forcePut changes the tables before it removes the other mapping. That removal could take away the
 * place in a collision tree that was found for the change, and finding another would call user code.
 */

/** One direction of a map whose values are unique too. */
public final class BiTable<K extends @Nullable Object, V extends @Nullable Object>
    extends KeyTable<K, V> {
  private final BiTable<V, K> inverse;

  /** Whether this is the direction from the values to the keys. */
  private final boolean isInverse;

  /** Makes both directions. */
  public BiTable(Equivalence<?> keys, Equivalence<?> values) {
    super(keys);
    inverse = new BiTable<>(values, this);
    isInverse = false;
  }

  private BiTable(Equivalence<?> keys, BiTable<V, K> inverse) {
    super(keys);
    this.inverse = inverse;
    isInverse = true;
  }

  public BiTable<V, K> inverse() {
    return inverse;
  }

  @Override
  public boolean hasValue(int row, @Nullable Object value) {
    return row != ABSENT && inverse.rowOf(value) == row;
  }

  @Override
  public int add(K key, int hash, V value) {
    int valueHash = inverse.hash(value);
    checkFree(inverse.find(value, valueHash), value);
    return addToBoth(key, hash, value, valueHash);
  }

  private void checkFree(int holder, V value) {
    if (holder != ABSENT) {
      throw taken(value, keyAt(holder));
    }
  }

  private IllegalArgumentException taken(V value, K key) {
    return new IllegalArgumentException(
        "the value " + Keys.describe(value) + " already has the key " + Keys.describe(key));
  }

  private int addToBoth(K key, int hash, V value, int valueHash) {
    return addToBoth(key, placementFor(key, hash), value, inverse.placementFor(value, valueHash));
  }

  /** Adds a mapping without asking whether either half is present. Calls no user code. */
  public int addToBoth(K key, Placement keyPlace, V value, Placement valuePlace) {
    prepareBothRows();
    inverse.add(value, valuePlace.hash(), valuePlace.insertionPoint(), key);
    return add(key, keyPlace.hash(), keyPlace.insertionPoint(), value);
  }

  /** Makes room on both sides, which must stay in step even if memory runs out between them. */
  private void prepareBothRows() {
    if (capacity() != inverse.capacity()) {
      int capacity = Math.max(capacity(), inverse.capacity());
      resize(capacity, size());
      inverse.resize(capacity, size());
    }
    if (shouldReuseHoles()) {
      RowOrder links = prepareToLink();
      inverse.linkDenseRows(inverse.prepareToLink());
      linkDenseRows(links);
    }
    prepareRow();
    inverse.prepareRow();
  }

  @Override
  public V setValueAt(int row, V value) {
    int valueHash = inverse.hash(value);
    int holder = inverse.find(value, valueHash);
    if (holder != row) {
      checkFree(holder, value);
    }
    return replaceValue(row, value, valueHash, holder);
  }

  /** Gives a row a value, and removes any other row that holds it. */
  private V replaceValue(int row, V value, int valueHash, int holder) {
    if (holder == row) {
      inverse.replaceWithEquivalentKey(
          row, value, inverse.fingerprintIfColliding(value, valueHash));
    } else {
      inverse.rekey(row, value, valueHash, inverse.insertionPointFor(value, valueHash));
      removeAt(holder);
    }
    return super.setValueAt(row, value);
  }

  private void rekey(int row, K key, int hash, @Nullable InsertionPoint insertionPoint) {
    storeIds();
    renewId(row);
    replaceKey(row, key, hash, insertionPoint);
  }

  /** Makes a row the mapping of another key, which fails this side's iterators. */
  private void renewId(int row) {
    setId(row, nextId());
    changeModCount();
  }

  /** As {@link com.google.common.collect.BiMap#forcePut}. */
  public @Nullable V forcePut(K key, V value) {
    int hash = hash(key);
    int valueHash = inverse.hash(value);
    int row = find(key, hash);
    int holder = inverse.find(value, valueHash);
    V old = valueOr(row, null);
    if (isInverse && holder != ABSENT && holder != row) {
      // As in HashBiMap, a key of the forward map keeps its place, whichever side gives it a value.
      Fingerprint fingerprint = inverse.fingerprintIfColliding(value, valueHash);
      inverse.replaceValue(holder, row == ABSENT ? key : keyAt(row), hash, row);
      inverse.replaceWithEquivalentKey(holder, value, fingerprint);
      super.setValueAt(holder, value);
    } else if (row != ABSENT) {
      replaceValue(row, value, valueHash, holder);
    } else {
      addToBoth(key, hash, value, valueHash);
      removeAt(holder);
    }
    return old;
  }

  /** As {@link #replaceAll}, but keys may exchange their values, and a failure changes nothing. */
  public void replaceValuesTogether(BiFunction<? super K, ? super V, ? extends V> function) {
    requireNonNull(function);
    KeyTable<V, K> fresh = inverse.emptyCopy();
    BitSet changed = new BitSet();
    int inverseModCount = inverse.modCount();
    forEachRow(
        row -> {
          V value = function.apply(keyAt(row), valueAt(row));
          // A new value for a key is a new key of the inverse.
          inverse.checkUnchangedByFunction(inverseModCount);
          int hash = fresh.hash(value);
          int twin = fresh.find(value, hash);
          if (twin != ABSENT) {
            throw taken(value, fresh.valueAt(twin));
          }
          changed.set(row, inverse.find(value, hash) != row);
          fresh.add(value, hash, keyAt(row));
        });
    inverse.storeIds();
    inverse.takeKeysFrom(fresh);
    for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
      super.setValueAt(row, inverse.keyAt(row));
      if (changed.get(row)) {
        inverse.renewId(row);
      }
    }
  }

  /** As {@link Rehashing#rehashIfMutated}, for both sides, which must be renumbered together. */
  public void rehashIfMutated() {
    if (Rehashing.mayBeStale(this) || Rehashing.mayBeStale(inverse)) {
      Table<V> values = Rehashing.rehashed(inverse);
      adopt(Rehashing.rehashed(this));
      inverse.adopt(values);
    }
    Rehashing.checkDistinct(this);
    Rehashing.checkDistinct(inverse);
  }

  @Override
  public void removeRow(int row) {
    super.removeRow(row);
    inverse.removeOwnRow(row);
  }

  private void removeOwnRow(int row) {
    super.removeRow(row);
  }

  @Override
  public void clear() {
    while (!isEmpty()) {
      removeRow(lastRow());
    }
  }
}
