package dev.equimap.table;

import dev.equimap.hash.KeyedHasher;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * Rows lie densely, in insertion order, in one array of cells, with each row's hash beside them.
 * An index of primitives leads from a hash to a row. Here a map got a, b, c, d, then lost b and c:
 *
 *   row         0       1         2         3
 *   cells     a  1   HOLE null  HOLE null  d  4
 *   hashes     h(a)     2         2        h(d)      the ends of a run of holes hold its length
 *
 *   group 0   tags  .. .. .. .. .. .. .. ..
 *   group 1   tags  9c e1 .. .. .. .. .. ..          seven bits of each mixed hash
 *             rows   3  0
 *
 * get(d) mixes h(d) with a secret seed, which gives group 1 and tag 9c. One operation on a long
 * compares all eight tags; lane 0 matches and names row 3; the stored hash and then the key confirm
 * it. A miss nearly always ends at the tags, with no key read and no branch mispredicted.
 *
 * - Growth copies the two row arrays and refills the index from the stored hashes. It never calls
 *   user code, and allocates before it changes anything.
 * - Removal leaves a hole. Iteration jumps a run of holes in one step, so removal never moves a row
 *   and iterators stay simple. Holes are closed when an insertion finds the rows full.
 * - A row whose group is full goes on to the next and sets one of the group's overflow bits, which
 *   tells later searches to go on too. So the lane of a removed row is simply empty again.
 * - A table with room for at most eight rows has no index. Its tags fit one field, lane for row.
 * - While the hashes count up by one from row to row, the index finds a row by subtraction.
 * - The index takes sixteen rows with one hash. Further ones go to a search tree (see Piles), so
 *   colliding keys cost O(log n) each and leave all other keys as fast as they were.
 *
 * The layers are classes that extend each other only so that a table is one object: Rows stores,
 * Table indexes, MapTable adds the operations of a Map, and KeyTable and PartsTable compare keys of
 * one part and of several. To search, they ask for the candidates with a hash and test each one.
 */

/**
 * Rows that can be found by hash: growth, removal, compaction and the collision defence.
 *
 * @param <K> the type of a whole key
 */
public abstract class Table<K extends @Nullable Object> extends Rows {
  /** A guess that says nothing. */
  static final int UNSURE = -2;

  /** Full rows are compacted rather than grown once a third are holes: two moves a removal. */
  private static final int ROWS_PER_HOLE = 3;

  /** Null while there is room for at most eight rows. */
  @Nullable Index index;

  /** The tags of a table without an index. */
  long smallGroup;

  /** The capacity that the user asked for, until it has been used to avoid growth once. */
  private int reserved;

  Table(int width) {
    super(width);
  }

  /** Returns the key of a row. */
  public abstract K keyAt(int row);

  /** Returns the hash under which a key is stored. */
  public abstract int hash(K key);

  /** Returns the row of a key that has this hash, or {@link #ABSENT}. */
  public abstract int find(K key, int hash);

  /** Returns whether a row holds a key that is equivalent to this one. */
  abstract boolean matches(int row, K key);

  abstract void storeKey(int row, K key);

  /** Returns the key of a row that starts at this offset of any array. */
  abstract K keyIn(@Nullable Object[] cells, int offset);

  /** Returns an empty table for the same kind of rows. */
  abstract Table<K> emptyCopy();

  abstract void hashInto(K key, KeyedHasher hasher);

  // Searching

  /**
   * Returns the first row whose tag suits a hash, ABSENT if the table surely has no such key, or
   * else {@link #UNSURE}. That settles nearly all searches, and having no loop lets the compiler
   * keep all its values in registers.
   */
  final int guess(int hash) {
    Index index = this.index;
    if (index != null) {
      return index.guess(hash);
    }
    long match = Tags.match(smallGroup, smallTag(hash));
    return match == 0 ? ABSENT : Tags.firstLane(match);
  }

  /** Returns the row after the first {@code skip} with this hash, piles aside, or ABSENT. */
  final int candidate(int hash, int skip) {
    Index index = this.index;
    if (index != null) {
      return index.find(hash, skip, hashes);
    }
    long match = Tags.match(smallGroup, smallTag(hash));
    for (; match != 0; match = Tags.withoutFirstLane(match)) {
      int row = Tags.firstLane(match);
      if (hashes[row] == hash && skip-- == 0) {
        return row;
      }
    }
    return ABSENT;
  }

  final @Nullable Piles piles() {
    Index index = this.index;
    return index == null ? null : index.piles;
  }

  /** Returns whether a search that the candidates did not end must go on in the piles. */
  final boolean hasPile(int hash) {
    // Not through piles(), which is not inlined while the class Piles is unloaded.
    Index index = this.index;
    return index != null && index.piles != null && index.piles.hasHash(hash);
  }

  /** Goes on with a search whose first candidate, if it had one, did not match. */
  final int findAfterFirst(K key, int hash) {
    for (int skip = 1; ; skip++) {
      int row = candidate(hash, skip);
      if (row == ABSENT) {
        return hasPile(hash) ? findInPile(key, hash) : ABSENT;
      } else if (matches(row, key)) {
        return row;
      }
    }
  }

  final int findInPile(K key, int hash) {
    Piles piles = piles();
    return piles == null ? ABSENT : piles.find(fingerprint(key, hash), row -> matches(row, key));
  }

  final Fingerprint fingerprint(K key, int hash) {
    Fingerprinter fingerprinter = new Fingerprinter();
    hashInto(key, fingerprinter);
    return fingerprinter.finish(hash);
  }

  private static long smallTag(int hash) {
    return Tags.of(hash * 0x9E3779B97F4A7C15L);
  }

  // Adding

  final boolean isCrowded(int hash) {
    Index index = this.index;
    return index != null && index.isCrowded(hash, hashes);
  }

  /**
   * Runs all the user code that filing a new key needs, and changes nothing. The result is null for
   * an ordinary key, and is good until the table next changes.
   */
  public final Piles.@Nullable Spot spotFor(K key, int hash) {
    return isCrowded(hash) ? spotFor(fingerprint(key, hash)) : null;
  }

  final Piles.Spot spotFor(Fingerprint fingerprint) {
    Piles piles = piles();
    return (piles == null ? new Piles() : piles).spotFor(fingerprint, end + 1);
  }

  /** Adds a row, whose cells the caller must then fill, and returns its number. */
  final int addRow(int hash, Piles.@Nullable Spot spot) {
    if (isFull()) {
      makeRoom();
    }
    int row = end;
    file(row, hash, spot);
    return claim(row, hash);
  }

  /** Adds a row for a key that is absent. The caller must then fill its cells. */
  final int addRowFor(K key, int hash) {
    // The general way does the same, but is too large to be inlined: tiny maps fill a tenth slower.
    if (index == null && !isFull()) {
      smallGroup = Tags.fill(smallGroup, end, smallTag(hash));
      return claim(end, hash);
    }
    return addRow(hash, spotFor(key, hash));
  }

  private int claim(int row, int hash) {
    hashes[row] = hash;
    end = row + 1;
    size++;
    modCount++;
    return row;
  }

  /** Adds a row with the cells that start at this offset of any array. */
  final void addRow(int hash, Piles.@Nullable Spot spot, @Nullable Object[] source, int offset) {
    int row = addRow(hash, spot);
    System.arraycopy(source, offset, cells, row * width, width);
  }

  /** Keeps searches away from a row until the result is run. Nothing may change meanwhile. */
  public final Runnable hide(int row) {
    Piles piles = piles();
    if (piles != null && piles.holds(row)) {
      return piles.hide(row);
    }
    Runnable reveal =
        () -> {
          file(row, hashes[row], null);
          unclog();
        };
    unfile(row);
    return reveal;
  }

  /** Runs the user code that {@link #respell} needs. The result is null for an ordinary key. */
  public final @Nullable Fingerprint fingerprintIfPiled(K key, int hash) {
    return hasPile(hash) || isCrowded(hash) ? fingerprint(key, hash) : null;
  }

  /** Stores an equivalent key in a row, and keeps no part of the old one. Calls no user code. */
  public final void respell(int row, K key, @Nullable Fingerprint fingerprint) {
    Piles piles = piles();
    if (piles != null && fingerprint != null) {
      piles.respell(row, fingerprint);
    }
    storeKey(row, key);
  }

  /** Exchanges two rows. Calls no user code. */
  public final void swapRows(int first, int second) {
    Piles piles = piles();
    int[] rows = first == second ? new int[0] : new int[] {first, second};
    if (piles != null) {
      piles.coverRows(end);
    }
    for (int row : rows) {
      if (piles == null || !piles.holds(row)) {
        unfile(row);
      }
    }
    swapCells(first, second);
    if (piles != null) {
      piles.swapRows(first, second);
    }
    for (int row : rows) {
      if (piles == null || !piles.holds(row)) {
        file(row, hashes[row], null);
      }
    }
    unclog();
  }

  /** Gives a row another key, keeping its place. Calls no user code. */
  public final void rekey(int row, K key, int hash, Piles.@Nullable Spot spot) {
    if (spot == null) {
      unfile(row);
    } else {
      // The spot may hang from the row's own node, so that one has to leave the tree second.
      Piles piles = piles();
      if (piles == null || !piles.holds(row)) {
        unfile(row);
      }
    }
    file(row, hash, spot);
    hashes[row] = hash;
    storeKey(row, key);
    unclog();
  }

  private void file(int row, int hash, Piles.@Nullable Spot spot) {
    Index index = this.index;
    if (index == null) {
      smallGroup = Tags.fill(smallGroup, row, smallTag(hash));
    } else if (spot == null) {
      index.add(hash, row);
    } else {
      index.piles = spot.take(row);
    }
  }

  // Removing

  /** Removes a row, and renumbers no other. Calls no user code. */
  public final void removeRow(int row) {
    unfile(row);
    punch(row);
    unclog();
  }

  /** Removes all rows and keeps the capacity. */
  public final void clear() {
    Index index = this.index;
    if (index != null && size < index.groups.length / Tags.LANES) {
      // Wiping the index would cost what the table once held.
      while (size > 0) {
        removeRow(lastRow());
      }
    } else if (index != null) {
      index.clearGroups();
      index.piles = index.piles == null ? null : index.piles.select(new int[0]);
    }
    smallGroup = 0;
    clearRows();
  }

  private void unfile(int row) {
    Index index = this.index;
    if (index == null) {
      smallGroup = Tags.clear(smallGroup, row);
    } else if (index.piles != null && index.piles.holds(row)) {
      index.piles.remove(row);
    } else {
      index.remove(hashes[row], row);
    }
  }

  private void unclog() {
    if (index != null && index.isClogged()) {
      index.clearGroups();
      fileAllRows();
    }
  }

  // Capacity

  private boolean isFull() {
    return end == capacity() || (index != null && size >= index.capacity());
  }

  private void makeRoom() {
    if (needsCompaction()) {
      compact();
    }
    growIfFull();
  }

  /** Returns whether the next row should get its room from {@link #compact}. */
  public final boolean needsCompaction() {
    int holes = end - size;
    return end == capacity() && holes > 0 && (isWorthClosing(holes) || size < reserved);
  }

  private boolean isWorthClosing(int holes) {
    return holes >= capacity() / ROWS_PER_HOLE || capacity() == Capacity.maxRows(width);
  }

  /** Closes all holes in place, which renumbers the rows. */
  public final void compact() {
    Piles piles = piles();
    if (piles != null) {
      piles.closeHoles(this);
    }
    closeHoles();
    reserved = 0;
    if (index != null) {
      index.clearGroups();
    }
    fileAllRows();
  }

  /** Makes room for one more row without renumbering any. */
  public final void growIfFull() {
    if (capacity() == 0 && reserved > 0) {
      resize(reserved, reserved);
    } else if (isFull()) {
      resize(end == capacity() ? Capacity.grow(end, width) : capacity(), size + 1);
    }
  }

  /** Makes room for this many rows in all; in an unused table, when the first one comes. */
  public final void ensureCapacity(int rows) {
    Capacity.check(rows, width);
    int holes = end - size;
    if (capacity() > 0 && rows <= capacity() - (isWorthClosing(holes) ? 0 : holes)) {
      // No reservation: only an allocation pays for the early compaction that one allows.
      resize(capacity(), rows);
      return;
    } else if (capacity() > 0) {
      // At least the usual step, so that asking for one more each time is not quadratic.
      resize(Math.max(rows, Capacity.grow(capacity(), width)), rows);
    }
    reserved = Math.max(reserved, rows);
  }

  /** Prepares for a bulk call. The count is only a hint, so no count is an error. */
  public final void expect(int rows) {
    if (rows > capacity() && rows <= Capacity.maxRows(width)) {
      ensureCapacity(rows);
    }
  }

  /** Gives back all spare room. */
  public final void trimToSize() {
    if (capacity() > size) {
      layOut(this, rowNumbers());
    }
    reserved = 0;
  }

  private void resize(int rowCapacity, int indexCapacity) {
    boolean reindex = index == null ? rowCapacity > Tags.LANES : indexCapacity > index.capacity();
    Index newIndex = reindex ? new Index(indexCapacity) : null;
    if (rowCapacity > capacity()) {
      int[] newHashes = Arrays.copyOf(hashes, rowCapacity);
      cells = Arrays.copyOf(cells, rowCapacity * width);
      hashes = newHashes;
    }
    if (newIndex != null) {
      newIndex.piles = piles();
      index = newIndex;
      fileAllRows();
    }
  }

  /** Fills the index, whose groups must be empty, or else the small group. */
  private void fileAllRows() {
    Index index = this.index;
    smallGroup = 0;
    if (index != null && index.piles == null && size == end) {
      for (int row = 0; row < end; row++) {
        index.add(hashes[row], row);
      }
      return;
    }
    Piles piles = piles();
    for (int row = firstRow(); row != ABSENT; row = rowAfter(row)) {
      if (piles == null || !piles.holds(row)) {
        file(row, hashes[row], null);
      }
    }
  }

  /**
   * Replaces the contents with the given rows of a table of the same kind, which may be this one.
   * They keep their hashes, so no user code is called, and get no spare room.
   */
  public final void layOut(Table<K> source, int[] rows) {
    int count = rows.length;
    @Nullable Object[] newCells = count == 0 ? NO_CELLS : new Object[count * width];
    int[] newHashes = count == 0 ? NO_HASHES : new int[count];
    Index newIndex = count > Tags.LANES ? new Index(count) : null;
    Piles piles = source.piles();
    if (newIndex != null && piles != null) {
      newIndex.piles = piles.select(rows);
    }
    for (int row = 0; row < count; row++) {
      source.copyRow(rows[row], newCells, newHashes, row);
    }
    cells = newCells;
    hashes = newHashes;
    index = newIndex;
    size = count;
    end = count;
    modCount++;
    fileAllRows();
  }

  /** Takes over the contents of a table of the same kind, which must not be used again. */
  public final void adopt(Table<K> other) {
    cells = other.cells;
    hashes = other.hashes;
    index = other.index;
    smallGroup = other.smallGroup;
    size = other.size;
    end = other.end;
    modCount++;
  }
}
