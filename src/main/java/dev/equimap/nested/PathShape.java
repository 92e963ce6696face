package dev.equimap.nested;

import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.table.key.KeyShape;
import dev.equimap.table.key.Keys;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns paths into the keys of the map views, and back. */
enum PathShape implements KeyShape<Object> {
  /** A path of any length, as a list. */
  LIST,
  /** The last part of a typed map's path, as itself. */
  SINGLE,
  PAIR,
  TRIPLE;

  @Override
  public int length(@Nullable Object key) {
    return switch (this) {
      case LIST -> KeyShape.list().length(key);
      case SINGLE -> 1;
      case PAIR -> key instanceof Key2 ? 2 : -1;
      case TRIPLE -> key instanceof Key3 ? 3 : -1;
    };
  }

  @Override
  public @Nullable Object part(Object key, int position) {
    return switch (this) {
      case LIST -> ((List<?>) key).get(position);
      case SINGLE -> key;
      case PAIR -> position == 0 ? ((Key2<?, ?>) key).first() : ((Key2<?, ?>) key).second();
      case TRIPLE -> partOf((Key3<?, ?, ?>) key, position);
    };
  }

  private static @Nullable Object partOf(Key3<?, ?, ?> key, int position) {
    if (position == 0) {
      return key.first();
    }
    return position == 1 ? key.second() : key.third();
  }

  @Override
  public Object pack(@Nullable Object[] parts, int offset, int length) {
    return switch (this) {
      case LIST -> KeyShape.list().pack(parts, offset, length);
      case SINGLE -> Keys.cast(parts[offset]);
      case PAIR -> new Key2<>(parts[offset], parts[offset + 1]);
      case TRIPLE -> new Key3<>(parts[offset], parts[offset + 1], parts[offset + 2]);
    };
  }

  /** Returns the parts of a key, or null for an object of another shape. */
  @Nullable Object @Nullable [] unpack(@Nullable Object key) {
    if (length(key) < 0) {
      return null;
    } else if (this == LIST) {
      return Keys.<List<?>>cast(key).toArray();
    }
    @Nullable Object[] parts = new Object[length(key)];
    Arrays.setAll(parts, position -> part(Keys.cast(key), position));
    return parts;
  }
}
