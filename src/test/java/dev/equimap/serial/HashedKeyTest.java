package dev.equimap.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.equivalence.HashedKey;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class HashedKeyTest {
  @Test
  void aKeyIsReadWithItsEquivalence() throws Exception {
    for (String word : Arrays.asList("Tea", null)) {
      Object read = Streams.read(Streams.write(HashedKey.of(word, Equivalences.caseInsensitive())));

      assertEquals(HashedKey.of(word == null ? null : "TEA", Equivalences.caseInsensitive()), read);
    }
  }

  @Test
  void theHashIsComputedAgain() throws Exception {
    // A copy of an array has another address.
    HashedKey<?> read =
        (HashedKey<?>) Streams.read(Streams.write(HashedKey.of(new int[0], Equivalence.equals())));

    assertEquals(read.get().hashCode(), read.hashCode());
  }

  /** Fields are read by name, so the name is set after the set that holds it. */
  @SuppressWarnings("serial")
  static final class Owner implements Serializable {
    final Set<Object> keys = new EquivalenceHashSet<>();
    String name = "Ann";
  }

  enum Name implements Function<Owner, String> {
    INSTANCE;

    @Override
    public String apply(Owner owner) {
      return owner.name;
    }
  }

  private static Object keyOf(Owner owner) {
    return HashedKey.of(HashedKey.of(owner, Equivalences.by(Name.INSTANCE)), Equivalence.equals());
  }

  @Test
  void keysInACycleAreHashedBeforeTheKeysAndSetsAroundThem() throws Exception {
    Owner owner = new Owner();
    owner.keys.add(keyOf(owner));

    Owner read = (Owner) Streams.read(Streams.write(owner));

    assertTrue(read.keys.contains(keyOf(read)));
  }
}
