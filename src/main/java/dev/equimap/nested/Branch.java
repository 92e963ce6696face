package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;

import com.google.common.base.Equivalence;
import dev.equimap.table.core.KeyTable;
import org.jspecify.annotations.Nullable;

/** A node with a table of children, and perhaps a value of its own. */
final class Branch extends KeyTable<@Nullable Object, @Nullable Object> implements Node {
  @Nullable Object ownValue = NONE;
  private int count;
  private int version;

  private Branch(Equivalence<Object> equivalence) {
    super(equivalence);
  }

  /** Returns the slot if it is a branch, or else a new branch that holds the same. */
  static Branch from(@Nullable Object slot, Equivalence<Object> equivalence) {
    if (slot instanceof Branch branch) {
      return branch;
    }
    Branch branch = new Branch(equivalence);
    branch.ownValue = Slots.ownValue(slot);
    branch.count = Slots.count(slot);
    if (slot instanceof SingleChildNode single) {
      branch.add(single.key, single.hash, single.slot);
    }
    return branch;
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
  public Node shallowCopy() {
    Branch copy = new Branch(keyEquivalence());
    copy.copyRowsFrom(this, rowNumbers());
    copy.ownValue = ownValue;
    copy.count = count;
    return copy;
  }
}
