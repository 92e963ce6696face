package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.CompactingTable;
import org.jspecify.annotations.Nullable;

/** A node with a table of children, and perhaps a value of its own. */
final class Branch extends CompactingTable<@Nullable Object, @Nullable Object> implements Node {
  @Nullable Object ownValue = NONE;

  /** Lets an entry tell its own value from one that was put here later. */
  private int ownValueRemovals;

  private int count;
  private int version;

  /** One byte fits a gap in the table's fields. Failing fast is a best effort, so it may wrap. */
  private byte keyRemovals;

  private Branch(Equivalence<Object> equivalence) {
    super(equivalence);
  }

  /** Returns the slot if it is a branch, or else a new branch that holds the same. */
  static Branch from(@Nullable Object slot, Equivalence<Object> equivalence, int treeVersion) {
    if (slot instanceof Branch branch) {
      return branch;
    }
    Branch branch = new Branch(equivalence);
    branch.ownValue = Slots.ownValue(slot);
    branch.count = Slots.count(slot);
    branch.version = treeVersion;
    if (slot instanceof SingleChildNode single) {
      branch.setNextId(single.id);
      branch.add(single.key, single.hash, single.slot);
    } else {
      branch.setNextId(treeVersion);
    }
    return branch;
  }

  int ownValueRemovals() {
    return ownValueRemovals;
  }

  void removeOwnValue() {
    ownValue = NONE;
    ownValueRemovals++;
    addToCount(-1);
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public int version() {
    return version;
  }

  @Override
  public void addToCount(int change) {
    count += change;
    version++;
  }

  @Override
  public int keyRemovals() {
    return keyRemovals;
  }

  @Override
  public void recordKeyRemoval() {
    keyRemovals++;
  }

  @Override
  public Node shallowCopy() {
    Branch copy = new Branch(keyEquivalence());
    copy.copyRowsFrom(this);
    copy.ownValue = ownValue;
    copy.count = count;
    return copy;
  }
}
