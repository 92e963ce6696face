package dev.equimap.table.view;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An entry that users may keep. Its value is that of its key's current mapping or, if there is
 * none, the last one that it saw. Like any {@code java.util} entry, it compares by {@code equals}.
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

  /** Returns the value that the key is mapped to, or the fallback if it is absent. */
  protected abstract V read(V fallback);

  /** Replaces the value that the key is mapped to and returns it, or else the fallback. */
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
