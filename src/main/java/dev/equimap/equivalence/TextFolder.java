package dev.equimap.equivalence;

import com.google.common.base.Ascii;
import java.lang.Character.UnicodeScript;
import java.util.Arrays;
import java.util.Set;
import java.util.function.IntConsumer;

/*
 * Design note
 *
 * Text is decomposed once, and each code point then passes through the chosen steps in this order:
 *
 *   input       BOM   Ｃ   è        no-break space
 *   decomposed  BOM   Ｃ   e  `     no-break space
 *   width       BOM   C    e  `     no-break space     typography likewise
 *   spacing           C    e  `                        a space waits for what follows it
 *   case              c    e  `
 *   accents           c    e                           by the letter that a mark stands on
 *
 * Variants take two steps. Joiners and vowel marks go first, so that no other step sees them. Letters
 * are spelled out last, because case folding can make one of them.
 *
 * Adding an option must never part two texts. So the result is not normalized again: dropping a
 * zero-width space would let marks pass U+0345, which case folding turns into a letter that they cannot
 * pass. And it holds code points, because dropping one between two lone surrogates would join them.
 */

/** Reduces one text to what a set of {@link TextOption}s leaves of it. */
final class TextFolder {
  private static final int IOTA_SUBSCRIPT = 0x0345;

  /** Case folding puts this after a letter, in place of the ring of U+1E9A. */
  private static final int RIGHT_HALF_RING = 0x02BE;

  /** Letters whose stroke or missing dot has no decomposition, and their base letters. */
  private static final String STROKED = "øØđĐłŁħĦı";

  private static final String UNSTROKED = "oOdDlLhHi";

  private final Set<TextOption> options;
  private final IntConsumer afterCase = this::addFolded;
  private int[] folded;
  private int length;
  private boolean spaceIsDue;

  /** The last code point that was no mark. */
  private int base;

  /** The same for the variants, to which the iota subscript is a letter with or without case. */
  private int letter;

  private TextFolder(Set<TextOption> options, int expectedLength) {
    this.options = options;
    folded = new int[expectedLength];
  }

  static int[] fold(CharSequence text, Set<TextOption> options) {
    String decomposed = NormalizedEquivalence.CANONICAL.decompose(text);
    TextFolder folder = new TextFolder(options, decomposed.length());
    for (int i = 0; i < decomposed.length(); ) {
      int codePoint = decomposed.codePointAt(i);
      folder.add(codePoint);
      i += Character.charCount(codePoint);
    }
    return Arrays.copyOf(folder.folded, folder.length);
  }

  private void add(int original) {
    int codePoint = original;
    if (codePoint > Ascii.MAX) {
      if (options.contains(TextOption.VARIANTS)) {
        if (Variants.isOptional(codePoint)) {
          return;
        }
        codePoint = Variants.usualSign(codePoint);
      }
      codePoint = options.contains(TextOption.WIDTH) ? Widths.usualForm(codePoint) : codePoint;
      codePoint = options.contains(TextOption.TYPOGRAPHY) ? asciiForm(codePoint) : codePoint;
    }
    if ((isWhiteSpace(codePoint) || isInvisible(codePoint))
        && options.contains(TextOption.SPACING)) {
      spaceIsDue |= length > 0 && isWhiteSpace(codePoint);
      return;
    }
    if (spaceIsDue) {
      spaceIsDue = false;
      addFolded(' ');
    }
    if (options.contains(TextOption.CASE) && !isAccent(codePoint)) {
      CaselessEquivalence.fold(codePoint, afterCase);
    } else {
      addFolded(codePoint);
    }
  }

  private void addFolded(int codePoint) {
    if (codePoint <= Ascii.MAX || !options.contains(TextOption.ACCENTS)) {
      base = codePoint;
      addVariant(codePoint);
    } else if (!isAccent(codePoint)) {
      base = isMark(codePoint) ? base : codePoint;
      int stroked = STROKED.indexOf(codePoint);
      addVariant(stroked < 0 ? codePoint : UNSTROKED.charAt(stroked));
    } else if (!isLatinOrGreekLetter(base)) {
      addVariant(codePoint);
    }
  }

  private void addVariant(int codePoint) {
    if (codePoint <= Ascii.MAX || !options.contains(TextOption.VARIANTS)) {
      letter = codePoint;
      append(codePoint);
    } else if (!Variants.isOptionalOn(letter, codePoint)) {
      letter = isMark(codePoint) && codePoint != IOTA_SUBSCRIPT ? letter : codePoint;
      String spelling = Variants.asciiSpelling(codePoint);
      if (spelling == null) {
        append(codePoint);
      } else {
        spelling.chars().forEach(this::append);
      }
    }
  }

  private void append(int codePoint) {
    if (length == folded.length) {
      folded = Arrays.copyOf(folded, 2 * length + 1);
    }
    folded[length++] = codePoint;
  }

  /** Returns Unicode's White_Space. That of {@code Character} leaves out the no-break spaces. */
  static boolean isWhiteSpace(int codePoint) {
    return codePoint <= Ascii.MAX
        ? codePoint == ' ' || (codePoint >= '\t' && codePoint <= '\r')
        : codePoint == 0x85 || Character.isSpaceChar(codePoint);
  }

  private static boolean isInvisible(int codePoint) {
    return switch (codePoint) {
      // The byte order mark, the zero-width space, the word joiner and the soft hyphen.
      case 0xFEFF, 0x200B, 0x2060, 0x00AD -> true;
      // The direction marks, embeddings, overrides and isolates.
      case 0x061C, 0x200E, 0x200F, 0x202A, 0x202B, 0x202C, 0x202D, 0x202E -> true;
      case 0x2066, 0x2067, 0x2068, 0x2069 -> true;
      default -> false;
    };
  }

  private static int asciiForm(int codePoint) {
    return switch (codePoint) {
      case '‘', '’', '‚', '‛' -> '\'';
      case '“', '”', '„', '‟' -> '"';
      // Two hyphens, four dashes and the minus sign.
      case 0x2010, 0x2011, 0x2012, 0x2013, 0x2014, 0x2015, 0x2212 -> '-';
      default -> codePoint;
    };
  }

  /** Returns whether a code point is in one of the four blocks of diacritical marks for letters. */
  private static boolean isAccent(int codePoint) {
    return (codePoint >= 0x0300 && codePoint <= 0x036F && codePoint != IOTA_SUBSCRIPT)
        || (codePoint >= 0x1AB0 && codePoint <= 0x1AFF)
        || (codePoint >= 0x1DC0 && codePoint <= 0x1DFF)
        || (codePoint >= 0xFE20 && codePoint <= 0xFE2F);
  }

  private static boolean isMark(int codePoint) {
    return Character.getType(codePoint) == Character.NON_SPACING_MARK
        || codePoint == RIGHT_HALF_RING;
  }

  private static boolean isLatinOrGreekLetter(int codePoint) {
    if (!Character.isLetter(codePoint)) {
      return false;
    }
    UnicodeScript script =
        codePoint <= Ascii.MAX ? UnicodeScript.LATIN : UnicodeScript.of(codePoint);
    return script == UnicodeScript.LATIN || script == UnicodeScript.GREEK;
  }
}
