package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;

import com.google.common.base.Equivalence;
import dev.equimap.table.key.Keys;
import dev.equimap.table.serial.GraphCompletion;
import dev.equimap.table.serial.SerialForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** The serial form of a tree: a flat list of paths, each given by how it differs from the last. */
final class TreeSerialForm {
  /** For a map whose paths may have any length. */
  static final int ANY_LENGTH = -1;

  private final ObjectInputStream in;
  private final Subtree root;
  private final NodePath nodePath;

  private TreeSerialForm(ObjectInputStream in, Subtree root) {
    this.in = in;
    this.root = root;
    this.nodePath = root.follow();
  }

  static void write(ObjectOutputStream out, Subtree root) throws IOException {
    if (root.prefix.length() > 0) {
      throw new NotSerializableException("a branch is a view: serialize its copy() instead");
    }
    SerialForm.writeVersion(out);
    SerialForm.writeEquivalences(out, root.equivalencesBelow());
    out.writeInt(root.size());
    SubtreeIterator<NodePath> iterator = new SubtreeIterator<>(root, nodePath -> nodePath);
    while (iterator.hasNext()) {
      NodePath nodePath = iterator.next();
      @Nullable Object[] parts = nodePath.partsFrom(iterator.sharedLength());
      Object value = Slots.ownValue(nodePath.slot());
      out.writeInt(iterator.sharedLength());
      out.writeInt(parts.length);
      for (Object part : parts) {
        out.writeObject(part);
      }
      out.writeObject(value);
    }
  }

  /** Reads up to the contents, so that the map has a tree before anything can refer back to it. */
  static Subtree readEmptyTree(ObjectInputStream in, int levels)
      throws IOException, ClassNotFoundException {
    SerialForm.readVersion(in);
    return Subtree.newTree(SerialForm.readEquivalences(in, levels, levels));
  }

  static void readContents(ObjectInputStream in, Subtree root, int pathLength)
      throws IOException, ClassNotFoundException {
    new TreeSerialForm(in, root).readEntries(pathLength);
    GraphCompletion.whenComplete(in, root::rehashIfMutated);
  }

  // Nodes are appended without a search, because in a cyclic graph the fields of a part may not be
  // set yet.
  private void readEntries(int pathLength) throws IOException, ClassNotFoundException {
    int count = SerialForm.readInt(in, "the count", 0, Integer.MAX_VALUE);
    for (int entry = 0; entry < count; entry++) {
      climbTo(SerialForm.readInt(in, "the number of shared parts", 0, nodePath.length()));
      int least = entry == 0 ? 0 : 1;
      int further = SerialForm.readInt(in, "the number of new parts", least, Integer.MAX_VALUE);
      if (pathLength != ANY_LENGTH && further != pathLength - nodePath.length()) {
        throw new InvalidObjectException("every path must have " + pathLength + " parts");
      }
      for (; further > 0; further--) {
        append(root.toStore(nodePath.length(), in.readObject(), entry));
      }
      nodePath.setSlot(in.readObject());
    }
    climbTo(0);
    root.sentinel.addToCount(count);
  }

  /**
   * Adds each finished slot to its parent's count, which costs less than updating every ancestor
   * for each value.
   */
  private void climbTo(int length) {
    for (; nodePath.length() > length; nodePath.pop()) {
      nodePath.parent().addToCount(Slots.count(nodePath.slot()));
    }
  }

  private void append(@Nullable Object part) {
    Equivalence<Object> equivalence = root.equivalenceAt(nodePath.length());
    if (Slots.isNone(nodePath.slot())) {
      SingleChildNode single =
          new SingleChildNode(
              part, SerialForm.provisionalHash(() -> Keys.hash(equivalence, part)), NONE, 0);

      nodePath.setSlot(single);
      nodePath.push(single, SingleChildNode.ROW);
      return;
    }
    Branch branch = Branch.from(nodePath.slot(), equivalence, 0);
    nodePath.setSlot(branch);
    SerialForm.addUnchecked(branch, part, NONE);
    nodePath.push(branch, branch.lastRow());
  }
}
