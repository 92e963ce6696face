package java.util;

/** As much of Java 21's interface as the compiler needs. It is not packaged. */
public interface SequencedSet<E> extends SequencedCollection<E>, Set<E> {
  @Override
  SequencedSet<E> reversed();
}
