package dev.equimap.table.collision;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import dev.equimap.equivalence.Equivalences;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Date;
import java.util.GregorianCalendar;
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
      assertTrue(digests.add(Fingerprinter.digest(hasher -> hasher.putChars(text))));
    }
    assertNotEquals(
        Fingerprinter.digest(hasher -> hasher.put(new int[] {1}, Equivalences.deep())),
        Fingerprinter.digest(hasher -> hasher.put(new int[] {2}, Equivalences.deep())));
  }

  @Test
  @SuppressWarnings({"ComparableType", "JavaUtilDate"})
  void aClassIsComparableOnlyIfItTakesItsOwnInstances() {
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
    for (Object value : List.of("own", new Date(), LocalDate.EPOCH, new GregorianCalendar())) {
      assertTrue(ComparableClasses.accepts(value.getClass(), value.getClass()), value.toString());
      assertSame(value, ComparableClasses.asComparable(value));
    }
    for (Object value :
        List.of(new Foreign(), new Box<String>(), new Object(), new ArrayList<>())) {
      assertFalse(ComparableClasses.accepts(value.getClass(), value.getClass()), value.toString());
      assertNull(ComparableClasses.asComparable(value));
    }
  }
}
