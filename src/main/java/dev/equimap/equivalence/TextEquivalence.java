package dev.equimap.equivalence;

import com.google.common.base.Ascii;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Mix;

/** Text that has the same chars once each is folded. Folding never changes the length. */
@SuppressWarnings("serial")
final class TextEquivalence extends CatalogueEntry<CharSequence> {
  private static final int LAST_ASCII = 0x7F;

  static final TextEquivalence EXACT = new TextEquivalence("charSequence", -1);
  static final TextEquivalence ASCII = new TextEquivalence("asciiCaseInsensitive", LAST_ASCII);
  static final TextEquivalence UNICODE =
      new TextEquivalence("caseInsensitive", Character.MAX_VALUE);

  private static final int CHARS_PER_WORD = 4;

  /** A one in each char of a word. */
  private static final long ONES = 0x0001_0001_0001_0001L;

  /** The bit by which ASCII letters differ from their capitals, in each char of a word. */
  private static final long CASE_BITS = 0x20 * ONES;

  /** Chars above this stay as they are. */
  private final int lastFolded;

  private TextEquivalence(String name, int lastFolded) {
    super(name);
    this.lastFolded = lastFolded;
  }

  @Override
  protected boolean doEquivalent(CharSequence a, CharSequence b) {
    int length = a.length();
    if (length != b.length()) {
      return false;
    } else if (a instanceof String text && b instanceof String other && text.equals(other)) {
      return true;
    } else if (length < CHARS_PER_WORD) {
      return shortWord(a) == shortWord(b);
    }
    int last = length - CHARS_PER_WORD;
    for (int i = 0; i < last; i += CHARS_PER_WORD) {
      if (!sameWord(a, b, i)) {
        return false;
      }
    }
    return sameWord(a, b, last);
  }

  @Override
  protected int doHash(CharSequence text) {
    int last = text.length() - CHARS_PER_WORD;
    long state = Mix.start(text.length());
    for (int i = 0; i < last; i += CHARS_PER_WORD) {
      state = Mix.add(state, word(text, i));
    }
    // The last word may overlap the one before it, which spares a loop over the rest.
    return Mix.finish(Mix.add(state, last < 0 ? shortWord(text) : word(text, last)));
  }

  @Override
  public void hashInto(CharSequence text, KeyedHasher hasher) {
    hasher.putLong(text.length());
    for (int i = 0; i < text.length(); i += CHARS_PER_WORD) {
      hasher.putLong(foldEach(text, i, Math.min(i + CHARS_PER_WORD, text.length())));
    }
  }

  /** Returns four folded chars. */
  private long word(CharSequence text, int from) {
    long chars = fourChars(text, from);
    return foldsAsAscii(chars)
        ? chars | caseBitsOfCapitals(chars)
        : foldEach(text, from, from + CHARS_PER_WORD);
  }

  /** Compares four chars. They may differ in the case bits of letters, which spares folding. */
  private boolean sameWord(CharSequence a, CharSequence b, int from) {
    long chars = fourChars(a, from);
    long others = fourChars(b, from);
    return foldsAsAscii(chars | others)
        ? ((chars ^ others) & ~caseBitsOfCapitals(chars & ~CASE_BITS)) == 0
        : word(a, from) == word(b, from);
  }

  private static long fourChars(CharSequence text, int from) {
    return (long) text.charAt(from) << 48
        | (long) text.charAt(from + 1) << 32
        | (long) text.charAt(from + 2) << 16
        | text.charAt(from + 3);
  }

  private boolean foldsAsAscii(long chars) {
    return (chars & ~(LAST_ASCII * ONES)) == 0 && lastFolded >= 0;
  }

  private static long caseBitsOfCapitals(long chars) {
    // Bit 7 of a char is set by the first sum from 'A' up, and by the second past 'Z'.
    long capitals = (chars + (0x80 - 'A') * ONES) & ~(chars + (0x7F - 'Z') * ONES);
    return (capitals >>> 2) & CASE_BITS;
  }

  private long shortWord(CharSequence text) {
    return foldEach(text, 0, text.length());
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
    } else if (unit <= LAST_ASCII) {
      return Ascii.toLowerCase(unit);
    } else if (Character.isHighSurrogate(unit)) {
      int folded = fold(Character.codePointAt(text, index));
      return Character.isBmpCodePoint(folded) ? unit : Character.highSurrogate(folded);
    } else if (Character.isLowSurrogate(unit)) {
      int folded = fold(Character.codePointBefore(text, index + 1));
      return Character.isBmpCodePoint(folded) ? unit : Character.lowSurrogate(folded);
    }
    return fold(unit);
  }

  // Both steps, because some letters share only their capital and some only their small form.
  private static int fold(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }
}
