package dev.equimap.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.ImmutableSet;
import java.util.List;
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

  @Test
  void invisibleCharsAreEscaped() {
    assertEquals(
        "\"é e\\u0301\\u00a0\\u200b\\ud800😀\\udb40\\udd00\"",
        Text.of("é e\u0301\u00a0\u200b\ud800😀\udb40\udd00"));
    assertEquals("[\\ufeff]", Text.of(List.of("\ufeff")));
  }
}
