package java.util;

/** As much of Java 21's interface as the compiler needs. It is not packaged. */
public interface SequencedCollection<E> extends Collection<E> {
  SequencedCollection<E> reversed();
}
