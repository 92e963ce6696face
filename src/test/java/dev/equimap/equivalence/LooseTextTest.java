package dev.equimap.equivalence;

import static dev.equimap.equivalence.Equivalences.looseText;
import static dev.equimap.equivalence.Equivalences.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.Iterables;
import com.google.common.testing.EqualsTester;
import com.google.common.testing.SerializableTester;
import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.text.Normalizer2;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Allocation;
import dev.equimap.support.Probe;
import dev.equimap.table.core.TableState;
import dev.equimap.testing.EquivalenceLaws;
import java.nio.CharBuffer;
import java.text.Collator;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class LooseTextTest {
  private static final int MIXES = 1 << TextOption.values().length;

  /** The equivalence for each set of options, with a bit for each. */
  static final List<Equivalence<CharSequence>> ALL =
      IntStream.range(0, MIXES).mapToObj(LooseTextTest::build).toList();

  private static final List<List<String>> SIMILAR =
      Stream.of(
              "a|A|á|Ａ|ａ|ẚ|a\u02be|a\u0323\u0301|\u00c5|\u212b",
              "i|I|ı|İ|ι|\u0345|ᾳ|αι|ά|Α|ΐ|ᾴ",
              "o|ø|Ø|ǿ|ß|ss|ﬁ|ŉ|σ|ς|й|и|Й",
              " |\t|  |\u00a0|\u3000|\u2000|\u200b|\ufeff|\u00ad|\u200f|\u200d|",
              "\u0301|\u0323|\u0345|\u034f|\u3099|ﾞ|\u093f|\u05b4|\u200b|\ufe0f",
              "-|\u2212|\u2013|－|'|’|＇|2|²|２|≠|＝\u0338|¯|￣",
              "か|が|ｶ|カ|ガ|ｶﾞ|한|\u1112\u1161|ㄱ|ﾡ|कि|بَ",
              "æ|ae|Æ|AE|ǽ|aé|þ|th|ð|đ|d|Đ|ŀ|l|ŉ|ʼn|'n|ʻ|〜|～|~",
              "е|ё|Ё|Е|\u0308|ا|أ|آ|و|ؤ|\u0654|\u064e|\u0640|\u200c|\u0345\u200d|",
              "\ue000|\uffff|\ud801|\udc00|𐐀|𐐨|\ud801\u200b\udc00|")
          .map(group -> List.of(group.split("\\|", -1)))
          .toList();

  private static Equivalence<CharSequence> build(int mix) {
    TextEquivalenceBuilder builder = text();
    List<Runnable> options =
        List.of(
            builder::ignoringCase,
            builder::ignoringAccents,
            builder::ignoringWidth,
            builder::ignoringSpacing,
            builder::ignoringTypography,
            builder::ignoringVariants);
    IntStream.range(0, options.size())
        .filter(bit -> (mix >> bit & 1) != 0)
        .forEach(bit -> options.get(bit).run());
    return builder.build();
  }

  @Test
  void keysFromRealFilesMatch() {
    new Laws<CharSequence>(looseText())
        .equivalents("\ufeffSku", "sku", CharBuffer.wrap(" SKU\r\n"))
        .equivalents("\u00a0AB-7\u3000", "ab-7", "AB\u22127")
        .equivalents("AB 7", "ab \t 7", "ab\u2003\u200b 7")
        .equivalents("AB7", "AB\u00ad7")
        .equivalents("Crème", "creme")
        .equivalents("İzmir", "izmir", "ızmır")
        .equivalents("Łódź", "Lodz")
        .equivalents("ØĐĦ", "odh")
        .equivalents("Αθήνα", "ΑΘΗΝΑ")
        .equivalents("ＡＢ", "ab")
        .equivalents("O’Brien", "O'Brien")
        .equivalents("“x”", "\"x\"")
        .equivalents("OʼBrien")
        .equivalents("O`Brien")
        .equivalents("Æ", "æ")
        .equivalents("ae")
        .equivalents("ð")
        .equivalents("d")
        .equivalents("-40")
        .equivalents("40")
        .equivalents("A 12")
        .equivalents("A1 2")
        .equivalents("が")
        .equivalents("か")
        .equivalents("ガ", "ｶﾞ")
        .equivalents("й")
        .equivalents("и")
        .equivalents("x²")
        .equivalents("x2")
        .equivalents("≠")
        .equivalents("=")
        .equivalents("", " ", "\ufeff")
        .check();
  }

  @Test
  void eachOptionMatchesOnlyItsOwnPair() {
    List<String> others = List.of("A b'", "á b'", "ａ b'", "a  b' ", "a b’", "a bʼ");
    for (int mix = 0; mix < MIXES; mix++) {
      assertTrue(ALL.get(mix).equivalent("é", "e\u0301"));
      assertFalse(ALL.get(mix).equivalent("ᾳ", "α"));
      for (int bit = 0; bit < others.size(); bit++) {
        assertEquals((mix >> bit & 1) != 0, ALL.get(mix).equivalent("a b'", others.get(bit)));
      }
    }
  }

  @Test
  void aCollatorIgnoresSignsAndSpaces() {
    Collator collator = Collator.getInstance(Locale.ROOT);
    collator.setStrength(Collator.PRIMARY);
    assertTrue(Equivalences.collated(collator).equivalent("-40", "40"));
    assertTrue(Equivalences.collated(collator).equivalent("A 12", "A1 2"));
  }

  /** Checks that texts which match under a mix still do with any further option. */
  private static void assertOptionsOnlyJoin(List<String> texts) {
    int[][] classes = new int[MIXES][];
    for (int mix = 0; mix < MIXES; mix++) {
      Map<String, Integer> first = new EquivalenceHashMap<>(ALL.get(mix));
      classes[mix] =
          IntStream.range(0, texts.size())
              .map(i -> first.computeIfAbsent(texts.get(i), key -> i))
              .toArray();
    }
    for (int mix = 0; mix < MIXES; mix++) {
      for (int option = 1; option < MIXES; option <<= 1) {
        for (int i = 0; i < texts.size(); i++) {
          if (classes[mix | option][i] != classes[mix | option][classes[mix][i]]) {
            throw new AssertionError(
                ALL.get(mix | option)
                    + " parts "
                    + escape(texts.get(i))
                    + " from "
                    + escape(texts.get(classes[mix][i])));
          }
        }
      }
    }
  }

  private static List<String> escape(String text) {
    return text.chars().mapToObj(Integer::toHexString).toList();
  }

  /** Returns texts of one pattern, so that many of them nearly match. */
  static List<String> awkward(Random random, int count) {
    List<List<String>> pattern =
        random.ints(1 + random.nextInt(4), 0, SIMILAR.size()).mapToObj(SIMILAR::get).toList();
    return Stream.generate(
            () ->
                pattern.stream()
                    .map(group -> group.get(random.nextInt(group.size())))
                    .collect(Collectors.joining()))
        .limit(count)
        .toList();
  }

  @Test
  void everyMixIsLawfulAndOptionsOnlyJoin() {
    Random random = new Random(1);
    for (int round = 0; round < 2 * MIXES; round++) {
      EquivalenceLaws.check(ALL.get(round % MIXES), awkward(random, 50));
      assertOptionsOnlyJoin(awkward(random, 400));
    }
  }

  @Test
  void asciiIsFoldedAsOtherTextIs() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      Equivalence<CharSequence> equivalence = ALL.get(round % MIXES);
      String a = ascii(random);
      String b = ascii(random);
      Set<TextOption> options = EnumSet.allOf(TextOption.class);
      int mix = round % MIXES;
      options.removeIf(option -> (mix >> List.of(TextOption.values()).indexOf(option) & 1) == 0);
      assertEquals(
          Arrays.equals(TextFolder.fold(a, options), TextFolder.fold(b, options)),
          equivalence.equivalent(a, b));
      // The Kelvin sign is canonically a K.
      assertEquals(equivalence.hash(a), equivalence.hash(a.replace('K', '\u212a')));
    }
  }

  private static String ascii(Random random) {
    return random
        .ints(random.nextInt(5), 0, 5)
        .mapToObj(i -> "kK \n\u001c".substring(i, i + 1))
        .collect(Collectors.joining());
  }

  /** Private use has no properties, so one of those stands for all. */
  private static List<String> everyCodePoint() {
    return IntStream.rangeClosed(0, Character.MAX_CODE_POINT)
        .filter(
            each ->
                Character.isDefined(each)
                    && (each == 0xE000 || Character.getType(each) != Character.PRIVATE_USE))
        .mapToObj(Character::toString)
        .toList();
  }

  @Test
  @Tag("slow")
  void everyCodePointIsLawfulAndOptionsOnlyJoin() {
    List<String> texts = new ArrayList<>(everyCodePoint());
    // Only a letter that has a case or a width can be folded to one that takes a mark otherwise.
    texts.stream()
        .filter(
            each ->
                !each.toUpperCase(Locale.ROOT).equals(each.toLowerCase(Locale.ROOT))
                    || each.charAt(0) >= 0xFF00)
        .toList()
        .forEach(each -> texts.add(each + "\u0301"));
    assertOptionsOnlyJoin(texts);
    Map<String, List<String>> loosest = new EquivalenceHashMap<>(Equivalences.searchText());
    texts.forEach(each -> loosest.computeIfAbsent(each, key -> new ArrayList<>()).add(each));
    List<List<String>> groups =
        loosest.values().stream().filter(group -> group.size() > 1).toList();
    for (int i = 0; i < groups.size(); i++) {
      EquivalenceLaws.check(ALL.get(i % MIXES), Iterables.limit(groups.get(i), 40));
    }
    groups.forEach(group -> ALL.forEach(mix -> assertMatchesAgreeWithAMap(mix, group)));
  }

  /** Texts match just if a map gives them one key, so matching is lawful and suits the hash. */
  private static void assertMatchesAgreeWithAMap(
      Equivalence<CharSequence> equivalence, List<String> texts) {
    Map<String, String> keys = new EquivalenceHashMap<>(equivalence);
    for (String text : texts) {
      String own = keys.computeIfAbsent(text, first -> first);
      for (String key : keys.keySet()) {
        assertEquals(key.equals(own), equivalence.equivalent(key, text), text);
        assertEquals(key.equals(own), equivalence.equivalent(text, key), text);
      }
    }
  }

  @Test
  @Tag("slow")
  void caseAndWidthAgreeWithIcu() {
    CaselessTest.assertSameClasses(
        text().ignoringCase().build(), CaselessTest::icuFold, everyCodePoint().stream());
    CaselessTest.assertSameClasses(
        text().ignoringCase().build(), CaselessTest::icuFold, CaselessTest.awkwardWords());
    CaselessTest.assertSameClasses(
        text().ignoringWidth().build(), LooseTextTest::icuWidth, everyCodePoint().stream());
  }

  private static String icuWidth(String text) {
    int codePoint = text.codePointAt(0);
    int type = UCharacter.getIntPropertyValue(codePoint, UProperty.DECOMPOSITION_TYPE);
    boolean hasWidth =
        type == UCharacter.DecompositionType.WIDE || type == UCharacter.DecompositionType.NARROW;
    return Normalizer2.getNFDInstance()
        .normalize(hasWidth ? Normalizer2.getNFKDInstance().getRawDecomposition(codePoint) : text);
  }

  @Test
  void longRunsOfMarksAndLoneSurrogatesGetAnAnswer() {
    // Ordering these by insertion would take ten billion steps.
    String marks = "\u0301\u0323".repeat(100_000);
    assertTrue(looseText().equivalent("a" + marks + "\ud800", "A\ud800"));
    assertTrue(
        looseText()
            .equivalent("и" + marks, "И" + "\u0323".repeat(100_000) + "\u0301".repeat(100_000)));
    assertFalse(looseText().equivalent("\ud800", "\udc00"));
  }

  @Test
  void theOptionsAreItsIdentityAndAreStored() {
    EqualsTester tester = new EqualsTester();
    for (int mix = 0; mix < MIXES; mix++) {
      tester.addEqualityGroup(ALL.get(mix), build(mix), SerializableTester.reserialize(build(mix)));
    }
    tester.testEquals();
    assertEquals(looseText(), ALL.get(MIXES / 2 - 1));
    assertEquals(Equivalences.searchText(), ALL.get(MIXES - 1));
    TextEquivalenceBuilder builder = text().ignoringWidth().ignoringCase();
    Equivalence<CharSequence> built = builder.build();
    builder.ignoringAccents();
    assertEquals("Equivalences.text().ignoringCase().ignoringWidth().build()", built.toString());
  }

  @Test
  void asciiAllocatesNothing() {
    Map<String, Integer> map = new EquivalenceHashMap<>(looseText(), Map.of("Unit price", 1));
    Allocation.assertNone(
        () -> assertTrue(map.containsKey(" UNIT \t PRICE ") && !looseText().equivalent("a", "ab")));
  }

  @Test
  void collidingKeysAreToldApartByContent() {
    Probe<CharSequence> probe = new Probe<>(looseText());
    Set<String> set = TableState.COLLISION_TREE.force(new EquivalenceHashSet<>(probe));
    IntStream.range(0, 2_000).forEach(i -> set.add("é" + i));
    assertTrue(
        set.contains("E1999") && probe.comparisons < 100, probe.comparisons + " comparisons");
  }
}
