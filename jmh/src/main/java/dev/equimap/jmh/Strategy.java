package dev.equimap.jmh;

import com.google.common.base.Equivalence;
import it.unimi.dsi.fastutil.Hash;
import java.util.Arrays;
import org.eclipse.collections.api.block.HashingStrategy;

/** What a careful user of each peer would write, in the shapes that the peers take. */
@SuppressWarnings("serial")
abstract class Strategy extends Equivalence<Object>
    implements Hash.Strategy<Object>, HashingStrategy<Object> {
  // Each class has its own methods, so that a peer makes one virtual call and not two.

  static final class IntArrays extends Strategy {
    @Override
    public int hashCode(Object key) {
      return Arrays.hashCode((int[]) key);
    }

    @Override
    public int computeHashCode(Object key) {
      return hashCode(key);
    }

    @Override
    protected int doHash(Object key) {
      return hashCode(key);
    }

    @Override
    public boolean equals(Object a, Object b) {
      return Arrays.equals((int[]) a, (int[]) b);
    }

    @Override
    protected boolean doEquivalent(Object a, Object b) {
      return equals(a, b);
    }
  }

  static final class ByteArrays extends Strategy {
    @Override
    public int hashCode(Object key) {
      return Arrays.hashCode((byte[]) key);
    }

    @Override
    public int computeHashCode(Object key) {
      return hashCode(key);
    }

    @Override
    protected int doHash(Object key) {
      return hashCode(key);
    }

    @Override
    public boolean equals(Object a, Object b) {
      return Arrays.equals((byte[]) a, (byte[]) b);
    }

    @Override
    protected boolean doEquivalent(Object a, Object b) {
      return equals(a, b);
    }
  }

  static final class AnyCase extends Strategy {
    @Override
    public int hashCode(Object key) {
      String text = (String) key;
      int hash = 0;
      for (int i = 0; i < text.length(); i++) {
        hash = 31 * hash + Character.toLowerCase(Character.toUpperCase(text.charAt(i)));
      }
      return hash;
    }

    @Override
    public int computeHashCode(Object key) {
      return hashCode(key);
    }

    @Override
    protected int doHash(Object key) {
      return hashCode(key);
    }

    @Override
    public boolean equals(Object a, Object b) {
      return a != null && ((String) a).equalsIgnoreCase((String) b);
    }

    @Override
    protected boolean doEquivalent(Object a, Object b) {
      return equals(a, b);
    }
  }
}
