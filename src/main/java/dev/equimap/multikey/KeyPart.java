package dev.equimap.multikey;

import com.google.common.base.Equivalence;
import dev.equimap.equivalence.EquivalenceBuilder;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.table.key.Keys;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads one part of a key record. Unlike a method reference it has a serial form that lasts, that
 * of any enum.
 *
 * @serial include
 */
// Javadoc reads the tag, to list the serial form.
@SuppressWarnings("InvalidBlockTag")
enum KeyPart implements Function<Object, @Nullable Object> {
  FIRST_OF_2(0, 2),
  SECOND_OF_2(1, 2),
  FIRST_OF_3(0, 3),
  SECOND_OF_3(1, 3),
  THIRD_OF_3(2, 3),
  FIRST_OF_4(0, 4),
  SECOND_OF_4(1, 4),
  THIRD_OF_4(2, 4),
  FOURTH_OF_4(3, 4);

  private final int position;
  private final int arity;

  KeyPart(int position, int arity) {
    this.position = position;
    this.arity = arity;
  }

  /** Returns the equivalence of the key record with one part for each of these. */
  static <K> Equivalence<K> equivalence(List<Equivalence<?>> parts) {
    if (parts.stream().allMatch(Keys::isNatural)) {
      return Keys.cast(Equivalence.equals());
    }
    EquivalenceBuilder<K> builder = Equivalences.builder();
    for (KeyPart part : values()) {
      if (part.arity == parts.size()) {
        builder.add(part, Keys.erase(parts.get(part.position)));
      }
    }
    return builder.build();
  }

  @Override
  public @Nullable Object apply(Object key) {
    if (RecordShape.INSTANCE.length(key) != arity) {
      throw new ClassCastException("not a Key" + arity + ": " + key.getClass().getName());
    }
    return RecordShape.INSTANCE.part(key, position);
  }
}
