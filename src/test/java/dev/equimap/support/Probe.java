package dev.equimap.support;

import com.google.common.base.Equivalence;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.hash.KeyedHashing;

/** An equivalence that counts its calls, and can be made to throw at one of them. */
public final class Probe<T> extends Equivalence<T> implements KeyedHashing<T> {
  /** What an armed probe throws. */
  @SuppressWarnings("serial")
  public static final class Fault extends RuntimeException {}

  private final Equivalence<? super T> delegate;
  public long hashes;
  public long comparisons;
  private long callsUntilFault = -1;

  public Probe(Equivalence<? super T> delegate) {
    this.delegate = delegate;
  }

  public void failAtCall(int number) {
    callsUntilFault = number;
  }

  /** Counts as a call, so that a test's own functions can fail too. */
  public <R> R tick(R result) {
    if (callsUntilFault-- == 0) {
      throw new Fault();
    }
    return result;
  }

  @Override
  protected boolean doEquivalent(T a, T b) {
    comparisons++;
    return tick(delegate.equivalent(a, b));
  }

  @Override
  protected int doHash(T value) {
    hashes++;
    return tick(delegate.hash(value));
  }

  @Override
  public void hashInto(T value, KeyedHasher hasher) {
    tick(hasher).put(value, delegate);
  }
}
