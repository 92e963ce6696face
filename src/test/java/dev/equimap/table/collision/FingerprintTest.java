package dev.equimap.table.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Longs;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Digests;
import dev.equimap.support.Ranked;
import java.sql.Timestamp;
import java.util.Arrays;
import java.util.Date;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class FingerprintTest {
  @Test
  void sipHashAgreesWithGuavas() {
    Random random = new Random(1);
    for (int words = 0; words < 40; words++) {
      SipHash ours = new SipHash(words, 7);
      Hasher theirs = Hashing.sipHash24(words, 7).newHasher();
      for (long word : random.longs(words).toArray()) {
        ours.add(word);
        theirs.putLong(word);
      }
      assertEquals(theirs.hash().asLong(), ours.finish());
    }
  }

  @Test
  void everyCharOfTextReachesTheKeyedHash() {
    Set<Long> digests = new HashSet<>();
    for (int position = 0; position < 9; position++) {
      String text = "a".repeat(position) + "b" + "a".repeat(8 - position);
      assertTrue(digests.add(Digests.of(hasher -> hasher.putChars(text))));
    }
    assertNotEquals(
        Digests.of(hasher -> hasher.put(new int[] {1}, Equivalences.deep())),
        Digests.of(hasher -> hasher.put(new int[] {2}, Equivalences.deep())));
  }

  @Test
  @SuppressWarnings("ComparableType")
  void aClassIsComparableOnlyIfItDeclaresItsOwnOrder() {
    class Foreign implements Comparable<String> {
      @Override
      public int compareTo(String other) {
        return 0;
      }
    }
    class Box<T> implements Comparable<Box<T>> {
      @Override
      public int compareTo(Box<T> other) {
        return 0;
      }
    }
    assertTrue(ComparableClasses.comparesItself(Date.class));
    for (Class<?> type :
        List.of(Foreign.class, Box.class, Ranked.class, Timestamp.class, Object.class)) {
      assertFalse(ComparableClasses.comparesItself(type), type.getName());
    }
  }

  @Test
  void secretsDiffer() {
    assertNotEquals(Secrets.next(), Secrets.next());
    long[] first = Secrets.keyFromTiming();
    assertEquals(4, Arrays.stream(Longs.concat(first, Secrets.keyFromTiming())).distinct().count());
  }
}
