package dev.equimap.equivalence;

import com.google.common.base.Ascii;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Mix;

/** Text that has the same chars once each is folded. Folding never changes the length. */
@SuppressWarnings("serial")
final class TextEquivalence extends CatalogueEntry<CharSequence> implements TextFolding {
  private static final int LAST_ASCII = 0x7F;

  static final TextEquivalence EXACT = new TextEquivalence("charSequence", -1);
  static final TextEquivalence ASCII = new TextEquivalence("asciiCaseInsensitive", LAST_ASCII);
  static final TextEquivalence UNICODE =
      new TextEquivalence("caseInsensitive", Character.MAX_VALUE);

  private static final int CHARS_PER_WORD = 4;

  /** The one bit in which an ASCII capital differs from its small letter. */
  private static final int CASE_BIT = 0x20;

  /** Chars above this stay as they are. */
  private final int lastFolded;

  private TextEquivalence(String name, int lastFolded) {
    super(name);
    this.lastFolded = lastFolded;
  }

  @Override
  protected boolean doEquivalent(CharSequence a, CharSequence b) {
    // Most keys are strings, and are asked for as they were spelled.
    if (a instanceof String text && b instanceof String other && text.equals(other)) {
      return true;
    }
    int length = a.length();
    if (length != b.length()) {
      return false;
    }
    for (int i = 0; i < length; i++) {
      char first = a.charAt(i);
      char second = b.charAt(i);
      if (first != second && !areAsciiCases(first, second) && foldedAt(a, i) != foldedAt(b, i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public int compare(CharSequence a, CharSequence b) {
    int length = Math.min(a.length(), b.length());
    for (int i = 0; i < length; i++) {
      char first = a.charAt(i);
      // How half of a surrogate pair is folded depends on the other half.
      if (first != b.charAt(i) || Character.isSurrogate(first)) {
        int order = foldedAt(a, i) - foldedAt(b, i);
        if (order != 0) {
          return order;
        }
      }
    }
    return a.length() - b.length();
  }

  @Override
  protected int doHash(CharSequence text) {
    int length = text.length();
    int caseBit = lastFolded < 0 ? 0 : CASE_BIT;
    long state = Mix.START;
    for (int i = 0; i < length; i++) {
      int unit = text.charAt(i);
      int folded = unit <= LAST_ASCII ? unit : foldedAt(text, i);
      // Setting the bit in every ASCII char is quicker than testing for a capital. It only makes
      // some signs hash alike, such as [ and {.
      state = Mix.addChar(state, folded <= LAST_ASCII ? folded | caseBit : folded);
    }
    return Mix.finish(state);
  }

  private boolean areAsciiCases(char first, char second) {
    return (first ^ second) == CASE_BIT
        && Ascii.isLowerCase((char) (first | CASE_BIT))
        && lastFolded >= 0;
  }

  @Override
  public void hashInto(CharSequence text, KeyedHasher hasher) {
    hasher.putLong(text.length());
    for (int i = 0; i < text.length(); i += CHARS_PER_WORD) {
      hasher.putLong(foldEach(text, i, Math.min(i + CHARS_PER_WORD, text.length())));
    }
  }

  private long foldEach(CharSequence text, int from, int to) {
    long word = 0;
    for (int i = from; i < to; i++) {
      word = word << Character.SIZE | foldedAt(text, i);
    }
    return word;
  }

  private int foldedAt(CharSequence text, int index) {
    char unit = text.charAt(index);
    if (unit > lastFolded) {
      return unit;
    }
    return unit <= LAST_ASCII ? Ascii.toLowerCase(unit) : foldBeyondAscii(text, index);
  }

  private static int foldBeyondAscii(CharSequence text, int index) {
    char unit = text.charAt(index);
    if (Character.isHighSurrogate(unit)) {
      int folded = fold(Character.codePointAt(text, index));
      return Character.isBmpCodePoint(folded) ? unit : Character.highSurrogate(folded);
    } else if (Character.isLowSurrogate(unit)) {
      int folded = fold(Character.codePointBefore(text, index + 1));
      return Character.isBmpCodePoint(folded) ? unit : Character.lowSurrogate(folded);
    }
    return fold(unit);
  }

  // Folding takes both steps, because some letters share only their capital and some only their
  // small form.
  private static int fold(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }
}
