package dev.equimap.table.core;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.KeyShape;
import dev.equimap.table.key.Keys;
import dev.equimap.table.key.Mix;
import dev.equimap.table.key.PartsEquivalence;
import dev.equimap.table.key.SharedBoxes;
import dev.equimap.table.view.Origin;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A table whose key has several parts, each in a cell of its own. As a map it takes whole keys.
 *
 * @param <K> the type of a whole key
 */
public abstract class CompositeTable<K, V extends @Nullable Object> extends MapTable<K, V> {
  /** Far more than any key has, and few enough that a row's width cannot overflow. */
  public static final int MAX_ARITY = 65_535;

  final KeyShape<K> shape;
  private final Equivalence<Object>[] equivalences;
  private final Equivalence<Object> wholeKeys;

  /** Null while the table is small. */
  private @Nullable SharedBoxes sharedBoxes;

  CompositeTable(KeyShape<K> shape, List<? extends Equivalence<?>> equivalences) {
    super(checkArity(equivalences.size()) + 1);
    List<Equivalence<Object>> erased = equivalences.stream().map(Keys::erase).toList();
    this.shape = shape;
    this.equivalences = PartsEquivalence.toArray(erased);
    this.wholeKeys = PartsEquivalence.of(shape, Arrays.asList(this.equivalences));
  }

  /** Returns the arity if a table can have it. */
  public static int checkArity(int arity) {
    checkArgument(
        arity >= 2 && arity <= MAX_ARITY, "a key has from 2 to %s parts, not %s", MAX_ARITY, arity);
    return arity;
  }

  /** Returns the number of parts in a key. */
  public int arity() {
    return valueColumn;
  }

  /** Returns the equivalence of each part. */
  public List<Equivalence<Object>> equivalences() {
    return List.of(equivalences);
  }

  /** Returns the equivalence of one part. */
  public Equivalence<Object> equivalenceAt(int position) {
    return equivalences[position];
  }

  /** Returns one part of a row's key. */
  @SuppressWarnings("TypeParameterUnusedInFormals") // The typed maps know each part's type.
  public <P extends @Nullable Object> P partAt(int row, int position) {
    return cell(row * width() + position);
  }

  @Override
  public Equivalence<Object> keyEquivalence() {
    return wholeKeys;
  }

  @Override
  public final K keyAt(int row) {
    return keyIn(cells, row * width());
  }

  @Override
  public K keyIn(@Nullable Object[] cells, int offset) {
    return shape.pack(cells, offset, arity());
  }

  /** Returns the position of a part, and refuses one that the keys do not have. */
  public int checkPosition(int position) {
    if (position < 0 || position >= arity()) {
      throw new IndexOutOfBoundsException(
          "there is no position "
              + position
              + ": keys have "
              + arity()
              + " parts, which count from 0");
    }
    return position;
  }

  /** Returns one part of a whole key, and refuses a key that could not be put. */
  public @Nullable Object partOf(K key, int position) {
    return shape.part(checkLength(key), position);
  }

  @Override
  final void storeKey(int row, K key) {
    boolean shares = sharesNextKey();
    for (int i = 0; i < arity(); i++) {
      Object part = shape.part(key, i);
      cells[row * width() + i] = shares ? shared(i, part) : part;
    }
  }

  /** Returns whether the parts of a new key should be {@link #shared}. */
  final boolean sharesNextKey() {
    if (size() < SharedBoxes.MIN_KEYS) {
      return false;
    } else if (sharedBoxes == null) {
      sharedBoxes = new SharedBoxes();
    }
    return sharedBoxes.wantsNextKey();
  }

  /** Returns a part of a new key, or an equal box that other rows hold. */
  final @Nullable Object shared(int position, @Nullable Object part) {
    return part != null && (isNatural() || Keys.isNatural(equivalences[position]))
        ? requireNonNull(sharedBoxes).share(position, part, size())
        : part;
  }

  @Override
  public void clear() {
    super.clear();
    sharedBoxes = null;
  }

  @Override
  public final void trimToSize() {
    super.trimToSize();
    sharedBoxes = null;
  }

  @Override
  public final int hash(K key) {
    checkLength(key);
    long sum = 0;
    for (int i = 0; i < arity(); i++) {
      sum += Mix.partFactor(i) * partHash(i, shape.part(key, i));
    }
    return Mix.finishParts(sum);
  }

  @Override
  void hashInto(K key, KeyedHasher hasher) {
    for (int i = 0; i < arity(); i++) {
      hasher.put(shape.part(key, i), equivalences[i]);
    }
  }

  @Override
  boolean mayOrderByCompareTo() {
    return false;
  }

  @Override
  public final Origin origin() {
    return Origin.of(this, TableWithoutCompareTo::new);
  }

  @Override
  final boolean matches(int row, K key) {
    for (int i = 0; i < arity(); i++) {
      if (!partMatches(row * width(), i, shape.part(key, i))) {
        return false;
      }
    }
    return true;
  }

  @Override
  final boolean hasShapeOfKey(@Nullable Object object) {
    return shape.length(object) == arity();
  }

  /** Returns whether the key of a row has a part. One of the wrong type is in no key. */
  public boolean rowHasPart(int row, int position, @Nullable Object part) {
    try {
      return partMatches(row * width(), position, part);
    } catch (ClassCastException wrongType) {
      Keys.rethrowIfNatural(equivalences[position], wrongType);
      return false;
    }
  }

  final int partHash(int position, @Nullable Object part) {
    return isNatural() ? Keys.naturalHash(part) : Keys.hash(equivalences[position], part);
  }

  /** Returns whether all parts have natural equality, which spares a look at each equivalence. */
  final boolean isNatural() {
    return Keys.isNatural(wholeKeys);
  }

  final boolean partMatches(int offset, int position, @Nullable Object part) {
    Object stored = cells[offset + position];
    return isNatural()
        ? Keys.equal(part, stored)
        : Keys.equivalent(equivalences[position], part, stored);
  }

  private K checkLength(K key) {
    if (shape.length(requireNonNull(key, "a part may be null, but not the whole key")) != arity()) {
      throw wrongLength(key, shape.length(key));
    }
    return key;
  }

  final IllegalArgumentException wrongLength(Object key, int length) {
    return new IllegalArgumentException(
        "keys of this map have "
            + arity()
            + " parts, but "
            + Keys.describe(key)
            + " has "
            + length);
  }
}
