package dev.equimap.multikey;

import dev.equimap.table.key.KeyShape;
import dev.equimap.table.key.Keys;
import org.jspecify.annotations.Nullable;

/** Reads and makes the key records of the typed maps. */
enum RecordShape implements KeyShape<Object> {
  INSTANCE;

  /** Returns the shape for any of the records: the table checks the length. */
  static <K> KeyShape<K> get() {
    return Keys.cast(INSTANCE);
  }

  @Override
  public int length(@Nullable Object key) {
    if (key instanceof Key2) {
      return 2;
    } else if (key instanceof Key3) {
      return 3;
    }
    return key instanceof Key4 ? 4 : -1;
  }

  @Override
  public @Nullable Object part(Object key, int position) {
    if (key instanceof Key2<?, ?> pair) {
      return position == 0 ? pair.first() : pair.second();
    } else if (key instanceof Key3<?, ?, ?> triple) {
      return switch (position) {
        case 0 -> triple.first();
        case 1 -> triple.second();
        default -> triple.third();
      };
    }
    Key4<?, ?, ?, ?> quadruple = (Key4<?, ?, ?, ?>) key;
    return switch (position) {
      case 0 -> quadruple.first();
      case 1 -> quadruple.second();
      case 2 -> quadruple.third();
      default -> quadruple.fourth();
    };
  }

  @Override
  public Object pack(@Nullable Object[] parts, int offset, int length) {
    Object first = parts[offset];
    Object second = parts[offset + 1];
    return switch (length) {
      case 2 -> new Key2<>(first, second);
      case 3 -> new Key3<>(first, second, parts[offset + 2]);
      default -> new Key4<>(first, second, parts[offset + 2], parts[offset + 3]);
    };
  }
}
