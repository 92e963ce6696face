package dev.equimap.nested;

import static dev.equimap.nested.Slots.NONE;

import com.google.common.base.Equivalence;
import dev.equimap.table.GraphCompletion;
import dev.equimap.table.Keys;
import dev.equimap.table.SerialForm;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import org.jspecify.annotations.Nullable;

/** The serial form of a tree: a flat list of paths, each given by how it differs from the last. */
final class TreeForm {
  /** For a map whose paths may have any length. */
  static final int ANY_LENGTH = -1;

  private final ObjectInputStream in;
  private final Place root;
  private final Trail trail;

  private TreeForm(ObjectInputStream in, Place root) {
    this.in = in;
    this.root = root;
    this.trail = root.follow();
  }

  static void write(ObjectOutputStream out, Place root) throws IOException {
    if (root.prefix.length() > 0) {
      throw new NotSerializableException("a branch is a view: serialize its copy() instead");
    }
    SerialForm.writeVersion(out);
    SerialForm.writeEquivalences(out, root.equivalencesBelow());
    out.writeInt(root.size());
    Walk<Trail> walk = Walk.overValues(root, trail -> trail);
    while (walk.hasNext()) {
      Trail trail = walk.next();
      @Nullable Object[] parts = trail.partsFrom(walk.sharedLength());
      Object value = Slots.ownValue(trail.slot());
      out.writeInt(walk.sharedLength());
      out.writeInt(parts.length);
      for (Object part : parts) {
        out.writeObject(part);
      }
      out.writeObject(value);
    }
  }

  /** Reads up to the contents, so that the map has a tree before anything can refer back to it. */
  static Place readEmptyTree(ObjectInputStream in, int levels)
      throws IOException, ClassNotFoundException {
    SerialForm.readVersion(in);
    return Place.newTree(SerialForm.readEquivalences(in, levels, levels));
  }

  static void readContents(ObjectInputStream in, Place root, int pathLength)
      throws IOException, ClassNotFoundException {
    new TreeForm(in, root).readEntries(pathLength);
  }

  // Nodes are appended without a search, because in a cyclic graph parts may be half built.
  private void readEntries(int pathLength) throws IOException, ClassNotFoundException {
    int count = SerialForm.readInt(in, "the count", 0, Integer.MAX_VALUE);
    for (int entry = 0; entry < count; entry++) {
      climbTo(SerialForm.readInt(in, "the number of shared parts", 0, trail.length()));
      int least = entry == 0 ? 0 : 1;
      int further = SerialForm.readInt(in, "the number of new parts", least, Integer.MAX_VALUE);
      if (pathLength != ANY_LENGTH && further != pathLength - trail.length()) {
        throw new InvalidObjectException("every path must have " + pathLength + " parts");
      }
      for (; further > 0; further--) {
        append(in.readObject());
      }
      trail.setSlot(in.readObject());
    }
    climbTo(0);
    root.anchor.addToCount(count);
  }

  /** Counts each finished slot in its parent, which costs less than counting each value in all. */
  private void climbTo(int length) {
    for (; trail.length() > length; trail.pop()) {
      trail.parent().addToCount(Slots.count(trail.slot()));
    }
  }

  private void append(@Nullable Object part) throws IOException {
    Equivalence<Object> equivalence = root.equivalenceAt(trail.length());
    if (Slots.isNone(trail.slot())) {
      Twig twig =
          new Twig(part, SerialForm.provisionalHash(() -> Keys.hash(equivalence, part)), NONE);
      GraphCompletion.whenComplete(in, () -> twig.hash = Keys.hash(equivalence, part));
      trail.setSlot(twig);
      trail.push(twig, Twig.ROW);
      return;
    }
    Branch branch = Branch.from(trail.slot(), equivalence);
    if (!(trail.slot() instanceof Branch)) {
      GraphCompletion.register(in, branch);
      trail.setSlot(branch);
    }
    SerialForm.addUnchecked(branch, part, NONE);
    trail.push(branch, branch.lastRow());
  }
}
