package dev.equimap.equivalence;

import static dev.equimap.equivalence.NormalizedEquivalence.CANONICAL;

import com.google.common.base.Ascii;
import dev.equimap.hash.KeyedHasher;
import java.util.Locale;
import java.util.function.IntConsumer;

/** Unicode's canonical caseless match: full case folding, between two steps of decomposition. */
@SuppressWarnings("serial")
final class CaselessEquivalence extends CatalogueEntry<CharSequence> implements TextFolding {
  static final CaselessEquivalence INSTANCE = new CaselessEquivalence();

  /** Its capital is I, yet folding leaves it apart from i. */
  private static final int DOTLESS_I = 0x0131;

  private CaselessEquivalence() {
    super("caseless");
  }

  @Override
  protected boolean doEquivalent(CharSequence a, CharSequence b) {
    return TextEquivalence.ASCII.equivalent(a, b)
        || (!(isAscii(a) && isAscii(b)) && fold(a).equals(fold(b)));
  }

  @Override
  public int compare(CharSequence a, CharSequence b) {
    return TextEquivalence.ASCII.compare(isAscii(a) ? a : fold(a), isAscii(b) ? b : fold(b));
  }

  @Override
  protected int doHash(CharSequence text) {
    return TextEquivalence.ASCII.hash(isAscii(text) ? text : fold(text));
  }

  @Override
  public void hashInto(CharSequence text, KeyedHasher hasher) {
    TextEquivalence.ASCII.hashInto(isAscii(text) ? text : fold(text), hasher);
  }

  private static boolean isAscii(CharSequence text) {
    int bits = 0;
    for (int i = 0; i < text.length(); i++) {
      bits |= text.charAt(i);
    }
    return bits <= Ascii.MAX;
  }

  private static String fold(CharSequence text) {
    StringBuilder folded = new StringBuilder(text.length());
    CANONICAL
        .decompose(text)
        .codePoints()
        .forEach(codePoint -> fold(codePoint, folded::appendCodePoint));
    return CANONICAL.decompose(folded);
  }

  /**
   * The JDK has no case folding. Going to lower, upper and lower case joins the same texts, which
   * is all that matters here. It goes by code point, so that a sigma does not depend on its
   * neighbours.
   */
  static void fold(int codePoint, IntConsumer folded) {
    int lower = Character.toLowerCase(codePoint);
    if (lower <= Ascii.MAX || lower == DOTLESS_I) {
      folded.accept(lower);
    } else {
      // Only this form of toUpperCase turns one letter into several, as with the sharp s.
      Character.toString(lower)
          .toUpperCase(Locale.ROOT)
          .codePoints()
          .forEach(upper -> folded.accept(Character.toLowerCase(upper)));
    }
  }
}
