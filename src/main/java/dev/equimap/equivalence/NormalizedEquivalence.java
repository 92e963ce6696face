package dev.equimap.equivalence;

import dev.equimap.hash.KeyedHasher;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Text that has the same Unicode normal form. */
@SuppressWarnings("serial")
final class NormalizedEquivalence extends CatalogueEntry<CharSequence> implements TextFolding {
  static final NormalizedEquivalence CANONICAL = new NormalizedEquivalence(Normalizer.Form.NFD);

  /** Normalizer orders combining marks by insertion, so it never gets more chars than this. */
  private static final int PIECE_LENGTH = 256;

  /** Alone in the highest combining class, so that every other mark moves in front of it. */
  private static final int LAST_MARK = 0x0345;

  /** Composed forms match exactly when the decomposed ones do, and those are less work. */
  private final Normalizer.Form decomposition;

  NormalizedEquivalence(Normalizer.Form form) {
    super("normalized", form);
    boolean canonical = form == Normalizer.Form.NFC || form == Normalizer.Form.NFD;
    decomposition = canonical ? Normalizer.Form.NFD : Normalizer.Form.NFKD;
  }

  @Override
  protected boolean doEquivalent(CharSequence a, CharSequence b) {
    return decompose(a).equals(decompose(b));
  }

  @Override
  public int compare(CharSequence a, CharSequence b) {
    return decompose(a).compareTo(decompose(b));
  }

  @Override
  protected int doHash(CharSequence text) {
    return TextEquivalence.EXACT.hash(decompose(text));
  }

  @Override
  public void hashInto(CharSequence text, KeyedHasher hasher) {
    hasher.putChars(decompose(text));
  }

  String decompose(CharSequence text) {
    if (text.length() <= PIECE_LENGTH) {
      return Normalizer.normalize(text, decomposition);
    }
    StringBuilder pieces = new StringBuilder();
    List<Integer> seams = new ArrayList<>();
    int from = 0;
    while (from < text.length()) {
      int to = from + Math.min(PIECE_LENGTH, text.length() - from);
      to -= to < text.length() && Character.isHighSurrogate(text.charAt(to - 1)) ? 1 : 0;
      seams.add(pieces.length());
      pieces.append(Normalizer.normalize(text.subSequence(from, to), decomposition));
      from = to;
    }
    int sortedTo = 0;
    for (int seam : seams) {
      sortedTo = seam > sortedTo ? sortMarksAround(pieces, seam) : sortedTo;
    }
    return pieces.toString();
  }

  /** Sorts the run of marks that two pieces share, in linear time, and returns its end. */
  private static int sortMarksAround(StringBuilder text, int seam) {
    int from = seam;
    while (from > 0 && isMark(text.codePointBefore(from))) {
      from = text.offsetByCodePoints(from, -1);
    }
    int to = seam;
    while (to < text.length() && isMark(text.codePointAt(to))) {
      to = text.offsetByCodePoints(to, 1);
    }
    // One bucket for each combining class, of which there are fewer than sixty.
    Map<Integer, StringBuilder> classes =
        new TreeMap<>((a, b) -> Boolean.compare(swaps(a, b), swaps(b, a)));
    text.substring(from, to)
        .codePoints()
        .forEach(
            mark ->
                classes.computeIfAbsent(mark, first -> new StringBuilder()).appendCodePoint(mark));
    String sorted = String.join("", classes.values());
    for (int i = 0; i < sorted.length(); i++) {
      text.setCharAt(from + i, sorted.charAt(i));
    }
    return to;
  }

  private static boolean isMark(int codePoint) {
    return codePoint == LAST_MARK || swaps(LAST_MARK, codePoint);
  }

  // The JDK does not tell a mark's class, but it shows which of two comes first.
  private static boolean swaps(int first, int second) {
    String pair = Character.toString(first) + Character.toString(second);
    return !Normalizer.isNormalized(pair, Normalizer.Form.NFD);
  }
}
