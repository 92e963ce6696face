package dev.equimap.equivalence;

import com.google.common.base.Ascii;
import dev.equimap.hash.KeyedHasher;
import java.text.Normalizer;
import java.util.Locale;

/** Unicode's canonical caseless match: full case folding, between two steps of decomposition. */
@SuppressWarnings("serial")
final class CaselessEquivalence extends CatalogueEntry<CharSequence> {
  static final CaselessEquivalence INSTANCE = new CaselessEquivalence();

  private static final NormalizedEquivalence CANONICAL =
      new NormalizedEquivalence(Normalizer.Form.NFD);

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

  /**
   * The JDK has no case folding. Going to lower, upper and lower case joins the same texts, which
   * is all that matters here. It goes by code point, so that a sigma does not depend on its
   * neighbours.
   */
  private static String fold(CharSequence text) {
    StringBuilder folded = new StringBuilder(text.length());
    CANONICAL.decompose(text).codePoints().forEach(codePoint -> appendFolded(codePoint, folded));
    return CANONICAL.decompose(folded);
  }

  private static void appendFolded(int codePoint, StringBuilder folded) {
    int lower = Character.toLowerCase(codePoint);
    if (lower <= Ascii.MAX || lower == DOTLESS_I) {
      folded.append((char) lower);
    } else {
      // Only this form of toUpperCase turns one letter into several, as with the sharp s.
      Character.toString(lower)
          .toUpperCase(Locale.ROOT)
          .codePoints()
          .forEach(upper -> folded.appendCodePoint(Character.toLowerCase(upper)));
    }
  }
}
