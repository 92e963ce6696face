package dev.equimap.table.key;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Year;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/*
 * Design note
 *
 * put(x, y) with ints makes two new boxes, which would take more room than their row. But a part
 * seldom has many distinct values. So a large map remembers the values that come again and again, and
 * stores the box that it has already:
 *
 *   a value comes       its part
 *   for the first time  notes 16 bits of its hash
 *   for the second      finds that note, and keeps the box
 *   again               returns the kept box
 *
 * A part whose values all differ thus writes no reference, and reads no other box. If that holds for
 * all parts, only a sample of the keys is looked at, until one of those shares a box.
 */

/**
 * Lets the keys of one map share equal parts whose identity nobody may rely on. It calls no user
 * code.
 */
public final class SharedBoxes {
  /** In a smaller map, sharing would save less than it takes. */
  public static final int MIN_KEYS = 256;

  /** Further parts take turns with the first ones. */
  private static final int PARTS = 4;

  /** After this many keys in a row that shared nothing, only a sample of the keys is looked at. */
  private static final int PATIENCE = 1_024;

  private static final int SAMPLE_ONE_IN = 16;

  private final @Nullable Part[] parts = new Part[PARTS];

  private int keysSinceSharing;

  /**
   * Returns whether to {@link #share} the parts of the next key. Mostly not, if all parts differ.
   */
  public boolean wantsNextKey() {
    return ++keysSinceSharing < PATIENCE || keysSinceSharing % SAMPLE_ONE_IN == 0;
  }

  /** Returns a part with natural equality, or an equal box, for a map of this many keys. */
  public Object share(int position, Object part, int keys) {
    Part known = parts[position & (PARTS - 1)];
    // This is kept small enough to be inlined for each part.
    if (known != null && part instanceof Integer number) {
      Object box = known.boxes[Part.start(number * Part.SPREAD, known.boxes.length)];
      if (box != null && number.equals(box)) {
        keysSinceSharing = 0;
        return box;
      }
    }
    return part instanceof String ? part : shareAny(position, part, keys);
  }

  @SuppressWarnings("ReferenceEquality")
  private Object shareAny(int position, Object part, int keys) {
    if (!isShareable(part)) {
      return part;
    }
    Part known = parts[position & (PARTS - 1)];
    if (known == null) {
      known = new Part();
      parts[position & (PARTS - 1)] = known;
    }
    Object box = known.share(part, keys);
    if (box != part) {
      keysSinceSharing = 0;
    }
    return box;
  }

  /** These are final and value-based. NaNs are equal whatever their bits, so they are left out. */
  private static boolean isShareable(Object part) {
    return part instanceof Integer
        || part instanceof Long
        || part instanceof LocalDate
        || (part instanceof Double number && !number.isNaN())
        || part instanceof Short
        || part instanceof Character
        || part instanceof Year
        || part instanceof YearMonth
        || part instanceof LocalTime
        || part instanceof LocalDateTime
        || part instanceof Instant;
  }

  /** The values of one part. Each array takes at most two bytes for a key of the map. */
  private static final class Part {
    private static final int FIRST_LENGTH = 32;
    private static final int SPREAD = 0x9E3779B9;

    /** Beyond this, the arrays would not stay in the processor's cache. */
    private static final int MAX_LENGTH = 1 << 16;

    /** A value that finds this many slots taken is not shared, so colliding ones cost no more. */
    private static final int MAX_PROBES = 8;

    private char[] notes = new char[FIRST_LENGTH];
    private int notesWritten;

    /** An open-addressed set that is at most half full. */
    private @Nullable Object[] boxes = new Object[FIRST_LENGTH];

    private int boxCount;

    Object share(Object part, int keys) {
      int hash = mixedHash(part);
      int slot = slotOf(part, hash);
      Object box = slot < 0 ? part : boxes[slot];
      if (box != null) {
        return box;
      }
      int note = start(hash, notes.length);
      if (notes[note] == (char) hash) {
        keep(part, slot, keys);
      } else {
        notes[note] = (char) hash;
        if (++notesWritten > notes.length && mayDouble(notes.length, keys)) {
          notes = new char[2 * notes.length];
          notesWritten = 0;
        }
      }
      return part;
    }

    private static int mixedHash(Object part) {
      return (part instanceof LocalDate date ? date.hashCode() : Keys.naturalHash(part)) * SPREAD;
    }

    private static int start(int hash, int length) {
      return hash >>> Integer.numberOfLeadingZeros(length - 1);
    }

    private static boolean mayDouble(int length, int keys) {
      return length < MAX_LENGTH && 4 * length <= keys;
    }

    /** Returns the slot that has a value or is free for it, or -1. */
    private int slotOf(Object part, int hash) {
      for (int probe = 0; probe < MAX_PROBES; probe++) {
        int slot = (start(hash, boxes.length) + probe) & (boxes.length - 1);
        if (boxes[slot] == null || Keys.equal(part, boxes[slot])) {
          return slot;
        }
      }
      return -1;
    }

    private void keep(Object box, int slot, int keys) {
      boxes[slot] = box;
      if (2 * ++boxCount <= boxes.length) {
        return;
      }
      // A set that may not grow starts again, and so follows values that change with time.
      @Nullable Object[] kept = mayDouble(boxes.length, keys) ? boxes : new Object[0];
      boxes = new Object[Math.max(boxes.length, 2 * kept.length)];
      boxCount = 0;
      for (Object old : kept) {
        int free = old == null ? -1 : slotOf(old, mixedHash(old));
        if (free >= 0) {
          boxes[free] = old;
          boxCount++;
        }
      }
    }
  }
}
