package java.util;

/** As much of Java 21's interface as the compiler needs. It is not packaged. */
public interface SequencedMap<K, V> extends Map<K, V> {
  SequencedMap<K, V> reversed();

  default SequencedSet<K> sequencedKeySet() {
    throw new AssertionError();
  }

  default SequencedCollection<V> sequencedValues() {
    throw new AssertionError();
  }

  default SequencedSet<Map.Entry<K, V>> sequencedEntrySet() {
    throw new AssertionError();
  }
}
