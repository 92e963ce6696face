package dev.equimap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableSet;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TextTest {
  @Test
  void aLongLineIsCutBetweenWords() {
    assertEquals(
        Set.of("spelling", "..."),
        ImmutableSet.copyOf(Text.shorten("spelling ".repeat(40).strip()).split(" ")));
  }

  @Test
  void aLongWordIsCutAnywhere() {
    assertEquals("x".repeat(100) + " ... " + "x".repeat(100), Text.shorten("x".repeat(999)));
  }
}
