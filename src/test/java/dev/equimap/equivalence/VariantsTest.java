package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.looseText;
import static dev.equimap.equivalence.Equivalences.searchText;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.ibm.icu.text.Transliterator;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.support.Allocation;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class VariantsTest {
  @Test
  void placeNamesMatchTheirUsualSpellings() {
    List<List<String>> pairs =
        List.of(
            List.of("Ðà Lạt", "Da Lat"),
            List.of("Barœul", "BAROEUL"),
            List.of("Næstved", "naestved"),
            List.of("Королёв", "Королев"),
            List.of("تُونِس", "تونس"),
            List.of("Kamʼyanka", "Kam'yanka"),
            List.of("Hawaiʻi", "Hawai’i"),
            List.of("Þingvellir", "Thingvellir"),
            List.of("ǣ", "ae"),
            List.of("☕\ufe0f", "☕"));
    for (List<String> pair : pairs) {
      new Laws<CharSequence>(searchText()).equivalents(pair.get(0), pair.get(1)).check();
      assertFalse(looseText().equivalent(pair.get(0), pair.get(1)), pair.get(1));
    }
  }

  @Test
  void aloneTheOptionKeepsCaseAndAccents() {
    new Laws<CharSequence>(Equivalences.text().ignoringVariants().build())
        .equivalents("Æ", "AE")
        .equivalents("æ", "ae")
        .equivalents("ǽ", "aé")
        .equivalents("ä")
        .equivalents("ŒÞ\u00d0\u0110ŦĿ", "OETHDDTL")
        .equivalents("œþðđŧŀ", "oethddtl")
        .equivalents("ё", "е")
        .equivalents("Ё", "Е")
        .equivalents("ë")
        .equivalents("e")
        .equivalents("й")
        .equivalents("и")
        .equivalents("أ", "إ", "آ", "ا", "اً")
        .equivalents("ؤ")
        .equivalents("و")
        .equivalents("ئ")
        .equivalents("ي")
        .equivalents("كـتـاب", "كِتَاب", "كتاب")
        .equivalents("שָׁלוֹם", "שלום")
        .equivalents("א\u05beב")
        .equivalents("אב")
        .equivalents("ʻ", "ʼ", "'")
        .equivalents("〜", "～")
        .equivalents("~")
        .equivalents("a\u200cb", "a\u200db", "a\ufe00b", "a\udb40\udd00b", "a\u180bb", "ab")
        .equivalents("a-b")
        .equivalents("a b")
        .check();
  }

  @Test
  void latinLettersMatchWhatIcuSpellsThemAsApartFromThoseThatTheJavadocLists() {
    Transliterator toAscii = Transliterator.getInstance("Latin-ASCII");
    String differing =
        IntStream.concat(IntStream.rangeClosed(0xC0, 0x17F), IntStream.rangeClosed(0x1E00, 0x1EFF))
            .filter(Character::isLetter)
            .mapToObj(Character::toString)
            .filter(letter -> !searchText().equivalent(letter, toAscii.transliterate(letter)))
            .collect(Collectors.joining());
    assertEquals("ĲĳĸŊŋẚẜẝỺỻỼỽỾỿ", differing);
  }

  @Test
  void noLatinLetterMatchesOtherAsciiThanIcuGivesIt() {
    Transliterator toAscii = Transliterator.getInstance("Latin-ASCII");
    int checked = 0;
    for (int letter = 0x80; letter <= Character.MAX_VALUE; letter++) {
      String text = Character.toString(letter);
      int[] folded = TextFolder.fold(text, EnumSet.allOf(TextOption.class));
      if (Character.UnicodeScript.of(letter) == Character.UnicodeScript.LATIN
          && IntStream.of(folded).allMatch(unit -> unit < 0x80)) {
        assertTrue(searchText().equivalent(text, toAscii.transliterate(text)), text);
        checked++;
      }
    }
    assertTrue(checked > 500, checked + " letters");
  }

  @Test
  void asciiAllocatesNothing() {
    Map<String, Integer> map = new EquivalenceHashMap<>(searchText(), Map.of("Unit price", 1));
    Comparator<CharSequence> order = Equivalences.textOrder(searchText());
    Allocation.assertNone(
        () ->
            assertTrue(
                map.containsKey(" UNIT \t PRICE ")
                    && order.compare("Unit  cost", " unit price") < 0));
  }

  // Stored keys would clash if a range grew, and be lost to their queries if one shrank.
  @Test
  void theRangesOfIgnoredMarksEndWhereTheyDo() {
    Equivalence<CharSequence> variants = Equivalences.text().ignoringVariants().build();
    for (int mark : new int[] {0x591, 0x5C7, 0x64B, 0x652, 0x656, 0x65E, 0xFE0F, 0xE01EF}) {
      assertTrue(variants.equivalent("x" + Character.toString(mark), "x"), "" + mark);
    }
    for (int kept : new int[] {0x590, 0x5C8, 0x64A, 0x653, 0x655, 0x65F, 0xFE10, 0xE01F0}) {
      assertFalse(variants.equivalent("x" + Character.toString(kept), "x"), "" + kept);
    }
  }
}
