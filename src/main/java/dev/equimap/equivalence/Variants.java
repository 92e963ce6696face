package dev.equimap.equivalence;

import org.jspecify.annotations.Nullable;

/** What writers of one language put for one another. */
final class Variants {
  private static final int WAVE_DASH = 0x301C;
  private static final int FULL_WIDTH_TILDE = 0xFF5E;
  private static final int DIAERESIS = 0x0308;
  private static final int CYRILLIC_CAPITAL_IE = 0x0415;
  private static final int CYRILLIC_SMALL_IE = 0x0435;
  private static final int ALEF = 0x0627;
  private static final int MADDA = 0x0653;
  private static final int HAMZA_BELOW = 0x0655;

  private Variants() {}

  /** Returns whether a code point is left out wherever it stands. */
  static boolean isOptional(int codePoint) {
    return switch (codePoint) {
      // The non-joiner and the joiner.
      case 0x200C, 0x200D -> true;
      // Mongolian's variation selectors.
      case 0x180B, 0x180C, 0x180D, 0x180F -> true;
      // The tatweel and the superscript alef.
      case 0x0640, 0x0670 -> true;
      // The punctuation among Hebrew's points.
      case 0x05BE, 0x05C0, 0x05C3, 0x05C6 -> false;
      default -> isVowelMark(codePoint) || isVariationSelector(codePoint);
    };
  }

  private static boolean isVowelMark(int codePoint) {
    return (codePoint >= 0x0591 && codePoint <= 0x05C7)
        || (codePoint >= 0x064B && codePoint < MADDA)
        || (codePoint > HAMZA_BELOW && codePoint <= 0x065E);
  }

  private static boolean isVariationSelector(int codePoint) {
    return (codePoint >= 0xFE00 && codePoint <= 0xFE0F)
        || (codePoint >= 0xE0100 && codePoint <= 0xE01EF);
  }

  /** Returns whether a mark is left out on this letter. */
  static boolean isOptionalOn(int letter, int mark) {
    return letter == ALEF
        ? mark >= MADDA && mark <= HAMZA_BELOW
        : mark == DIAERESIS && (letter == CYRILLIC_SMALL_IE || letter == CYRILLIC_CAPITAL_IE);
  }

  static int usualSign(int codePoint) {
    return codePoint == WAVE_DASH ? FULL_WIDTH_TILDE : codePoint;
  }

  /** Returns what is written for a letter where only ASCII is at hand, or null. */
  static @Nullable String asciiSpelling(int letter) {
    return switch (letter) {
      case 'æ' -> "ae";
      case 'Æ' -> "AE";
      case 'œ' -> "oe";
      case 'Œ' -> "OE";
      case 'þ' -> "th";
      case 'Þ' -> "TH";
      case 'ð', 'đ' -> "d";
      // The capital eth and the capital D with a stroke, which look alike.
      case 0x00D0, 0x0110 -> "D";
      case 'ŧ' -> "t";
      case 'Ŧ' -> "T";
      case 'ŀ' -> "l";
      case 'Ŀ' -> "L";
      case 0x02BB, 0x02BC -> "'";
      default -> null;
    };
  }
}
