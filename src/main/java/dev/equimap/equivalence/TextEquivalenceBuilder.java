package dev.equimap.equivalence;

import com.google.common.base.Equivalence;
import java.util.EnumSet;
import java.util.Set;

/**
 * Builds an equivalence for text as people type it. Get one from {@link Equivalences#text}.
 *
 * <pre>{@code
 * Equivalence<CharSequence> columns = Equivalences.text().ignoringCase().ignoringSpacing().build();
 * }</pre>
 *
 * <p>Each option changes this builder.
 *
 * <p>Canonically equivalent text always matches. Digits, signs and punctuation always count. Adding
 * an option never separates two texts that matched without it, and the order of the calls does not
 * matter. ASCII text costs no allocation, and other text is copied at each call. A hash is the same
 * in every JVM that has one version of Unicode.
 *
 * <p>Loose matching is wrong for logins and other identifiers, because it takes different people's
 * names for one.
 *
 * @since 1.2
 */
public final class TextEquivalenceBuilder {
  private final Set<TextOption> options = EnumSet.noneOf(TextOption.class);

  TextEquivalenceBuilder() {}

  /**
   * Matches what {@link Equivalences#caseless} matches.
   *
   * @return this builder
   */
  public TextEquivalenceBuilder ignoringCase() {
    options.add(TextOption.CASE);
    return this;
  }

  /**
   * Matches Latin and Greek letters with and without their marks, and ø, đ, ł, ħ and ı with their
   * base letters. Marks on letters of other scripts count, so "й" is not "и". So does the Greek
   * iota subscript, U+0345, which case folding turns into a letter.
   *
   * @return this builder
   */
  public TextEquivalenceBuilder ignoringAccents() {
    options.add(TextOption.ACCENTS);
    return this;
  }

  /**
   * Matches full-width and half-width forms with the usual ones. Other compatibility forms count,
   * so "²" is not "2".
   *
   * @return this builder
   */
  public TextEquivalenceBuilder ignoringWidth() {
    options.add(TextOption.WIDTH);
    return this;
  }

  /**
   * Ignores white space at the ends, and takes any run of it inside for one space. So "AB 7" is not
   * "AB7". It also ignores the byte order mark, the zero-width space, the word joiner, the soft
   * hyphen, and the marks and controls that set the direction of text.
   *
   * @return this builder
   */
  public TextEquivalenceBuilder ignoringSpacing() {
    options.add(TextOption.SPACING);
    return this;
  }

  /**
   * Matches curly quotes, dashes and the minus sign with their ASCII forms. The backtick counts,
   * and so does the letter U+02BC, which looks like an apostrophe.
   *
   * @return this builder
   */
  public TextEquivalenceBuilder ignoringTypography() {
    options.add(TextOption.TYPOGRAPHY);
    return this;
  }

  /**
   * Matches what writers of one language put for one another. It keeps case, so "Æ" is "AE".
   *
   * <ul>
   *   <li>æ, œ and þ are ae, oe and th; ð and đ are d; ŧ and ŀ are t and l. An accent on one of
   *       them stands on the last of those letters.
   *   <li>The Cyrillic ё is е, but й is not и.
   *   <li>Arabic and Hebrew vowel marks, Hebrew cantillation and the tatweel are ignored. So are a
   *       hamza and a madda on an alef, but not on other letters.
   *   <li>The letters U+02BB and U+02BC are an apostrophe, and the wave dash is a full-width tilde.
   *   <li>Variation selectors, the joiner and the non-joiner are ignored.
   * </ul>
   *
   * <p>"ä" is not "ae", which is a rule of one language, and a hyphen is not a space.
   *
   * <p>With all options, the letters of Latin-1 and Latin Extended-A, and the accented letters of
   * Latin Extended Additional, match what ICU's {@code Latin-ASCII} transliterator makes of them.
   * These differ on purpose: ĸ and ŋ, which are letters of their own; and ĳ and ẚ, which are
   * compatibility forms. So do the letters with hooks, tails and bars of African and phonetic
   * alphabets, such as ɓ and ɛ, and the medieval ones, such as ỽ, because dropping those parts
   * changes the letter.
   *
   * @return this builder
   * @since 1.3
   */
  public TextEquivalenceBuilder ignoringVariants() {
    options.add(TextOption.VARIANTS);
    return this;
  }

  /** {@return the equivalence, which later calls of this builder do not change} */
  public Equivalence<CharSequence> build() {
    return new LooseTextEquivalence(options);
  }
}
