package dev.equimap.table.view;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry that users may keep. It reads and writes one mapping for as long as that lasts. Once the
 * mapping is removed, it holds the last value that it saw, even if the key is put again. Like any
 * {@code java.util} entry, it compares by {@code equals}.
 */
public abstract class LiveEntry<K extends @Nullable Object, V extends @Nullable Object>
    implements Map.Entry<K, V> {
  private final K key;
  private V lastSeen;

  /** Starts with a mapping that is present. */
  protected LiveEntry(K key, V value) {
    this.key = key;
    this.lastSeen = value;
  }

  /** Returns the mapping's value, or the fallback if the mapping has been removed. */
  protected abstract V read(V fallback);

  /** Replaces the mapping's value and returns the old one, or else the fallback. */
  protected abstract V write(V value, V fallback);

  @Override
  public final K getKey() {
    return key;
  }

  @Override
  public final V getValue() {
    V value = read(lastSeen);
    lastSeen = value;
    return value;
  }

  @Override
  public final V setValue(V value) {
    V old = write(value, lastSeen);
    lastSeen = value;
    return old;
  }

  @Override
  public final boolean equals(@Nullable Object object) {
    return object instanceof Map.Entry<?, ?> other
        && Objects.equals(key, other.getKey())
        && Objects.equals(getValue(), other.getValue());
  }

  @Override
  public final int hashCode() {
    return Objects.hashCode(key) ^ Objects.hashCode(getValue());
  }

  @Override
  public final String toString() {
    return key + "=" + getValue();
  }
}
