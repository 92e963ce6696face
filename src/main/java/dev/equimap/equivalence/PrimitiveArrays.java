package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Mix;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;

/** Hashes, compares and orders arrays of any primitive type, without boxing. */
final class PrimitiveArrays {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int INTS_PER_STEP = 4;

  /** Up to this length, plain code beats the call into the vectorized comparison. */
  private static final int SHORT_ARRAY = 2 * INTS_PER_STEP;

  private PrimitiveArrays() {}

  static int hash(Object array) {
    if (array instanceof int[] ints) {
      return hashInts(ints);
    } else if (array instanceof byte[] bytes) {
      return hashBytes(bytes);
    }
    int length = Array.getLength(array);
    long state = Mix.start(length);
    for (int i = 0; i < length; i++) {
      state = Mix.add(state, bitsAt(array, i));
    }
    return Mix.finish(state);
  }

  private static int hashInts(int[] ints) {
    long state = Mix.start(ints.length);
    int last = ints.length - INTS_PER_STEP;
    if (last < 0) {
      for (int value : ints) {
        state = Mix.add(state, value);
      }
      return Mix.finish(state);
    }
    // The last step may overlap the one before it, so that up to eight ints need no loop.
    state = addInts(state, ints, 0);
    for (int from = INTS_PER_STEP; from < last; from += INTS_PER_STEP) {
      state = addInts(state, ints, from);
    }
    return Mix.finish(addInts(state, ints, last));
  }

  private static long addInts(long state, int[] ints, int from) {
    return Mix.add(
        state, Mix.pair(ints[from], ints[from + 1]), Mix.pair(ints[from + 2], ints[from + 3]));
  }

  private static int hashBytes(byte[] bytes) {
    long state = Mix.start(bytes.length);
    int last = bytes.length - Long.BYTES;
    if (last < 0) {
      long word = 0;
      for (byte each : bytes) {
        word = (word << Byte.SIZE) | Byte.toUnsignedLong(each);
      }
      return Mix.finish(Mix.add(state, word));
    }
    // The last two words may overlap those before them, so that no bytes are left over.
    int lastButOne = Math.max(0, last - Long.BYTES);
    for (int from = 0; from < lastButOne; from += Long.BYTES) {
      state = Mix.add(state, wordAt(bytes, from));
    }
    return Mix.finish(Mix.add(Mix.add(state, wordAt(bytes, lastButOne)), wordAt(bytes, last)));
  }

  private static long wordAt(byte[] bytes, int from) {
    return (long) EIGHT_BYTES.get(bytes, from);
  }

  static void hashInto(Object array, KeyedHasher hasher) {
    int length = Array.getLength(array);
    hasher.putLong(length);
    for (int i = 0; i < length; i++) {
      hasher.putLong(bitsAt(array, i));
    }
  }

  static boolean equal(Object a, Object b) {
    if (a instanceof int[] ints && b instanceof int[] others) {
      return equalInts(ints, others);
    } else if (a instanceof byte[] bytes && b instanceof byte[] others) {
      return Arrays.equals(bytes, others);
    }
    return Objects.deepEquals(a, b);
  }

  private static boolean equalInts(int[] a, int[] b) {
    if (a.length != b.length || a.length > SHORT_ARRAY) {
      return Arrays.equals(a, b);
    } else if (a.length >= INTS_PER_STEP) {
      // Two steps that may overlap, as in hashInts.
      return (difference(a, b, 0) | difference(a, b, a.length - INTS_PER_STEP)) == 0;
    }
    for (int i = 0; i < a.length; i++) {
      if (a[i] != b[i]) {
        return false;
      }
    }
    return true;
  }

  private static int difference(int[] a, int[] b, int from) {
    return (a[from] ^ b[from])
        | (a[from + 1] ^ b[from + 1])
        | (a[from + 2] ^ b[from + 2])
        | (a[from + 3] ^ b[from + 3]);
  }

  /** Orders two arrays of one type as {@code Arrays.compare} does. */
  static int compare(Object a, Object b) {
    if (a instanceof double[] doubles) {
      return Arrays.compare(doubles, (double[]) b);
    } else if (a instanceof float[] floats) {
      return Arrays.compare(floats, (float[]) b);
    }
    int shared = Math.min(Array.getLength(a), Array.getLength(b));
    for (int i = 0; i < shared; i++) {
      int order = Long.compare(bitsAt(a, i), bitsAt(b, i));
      if (order != 0) {
        return order;
      }
    }
    return Integer.compare(Array.getLength(a), Array.getLength(b));
  }

  private static long bitsAt(Object array, int index) {
    if (array instanceof long[] longs) {
      return longs[index];
    } else if (array instanceof int[] ints) {
      return ints[index];
    } else if (array instanceof byte[] bytes) {
      return bytes[index];
    } else if (array instanceof char[] chars) {
      return chars[index];
    } else if (array instanceof short[] shorts) {
      return shorts[index];
    } else if (array instanceof double[] doubles) {
      return Double.doubleToLongBits(doubles[index]);
    } else if (array instanceof float[] floats) {
      return Float.floatToIntBits(floats[index]);
    }
    return ((boolean[]) array)[index] ? 1 : 0;
  }
}
