package dev.equimap.equivalence;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import dev.equimap.hash.KeyedHasher;
import dev.equimap.table.key.Mix;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Text that a {@link TextFolder} folds alike. ASCII text is folded as it is read, which gives the
 * same result without a copy.
 */
@SuppressWarnings("serial")
final class LooseTextEquivalence extends CatalogueEntry<CharSequence> implements TextFolding {
  static final LooseTextEquivalence LOOSE =
      new LooseTextEquivalence(EnumSet.range(TextOption.CASE, TextOption.TYPOGRAPHY));
  static final LooseTextEquivalence SEARCH =
      new LooseTextEquivalence(EnumSet.allOf(TextOption.class));

  /** In {@link #asciiFolds}, for white space that may be ignored. */
  private static final byte SPACE = -1;

  /** From {@link #asciiFoldAt}: the folded text has ended, or only a TextFolder can tell. */
  private static final int END = -1;

  private static final int NOT_ASCII = -2;

  private final Set<TextOption> options;
  private final byte[] asciiFolds = new byte[Ascii.MAX + 1];

  /** The set must be in the order of the enum. */
  LooseTextEquivalence(Set<TextOption> options) {
    super("text", options.stream().map(option -> option.method).toArray());
    this.options = Sets.immutableEnumSet(options);
    for (char unit = 0; unit <= Ascii.MAX; unit++) {
      char folded = options.contains(TextOption.CASE) ? Ascii.toLowerCase(unit) : unit;
      boolean isSpace = options.contains(TextOption.SPACING) && TextFolder.isWhiteSpace(unit);
      asciiFolds[unit] = isSpace ? SPACE : (byte) folded;
    }
  }

  /** Makes the equivalence whose options have these names. */
  static LooseTextEquivalence named(List<Object> methods) {
    Set<TextOption> options = EnumSet.noneOf(TextOption.class);
    methods.forEach(method -> options.add(TextOption.named(method)));
    return new LooseTextEquivalence(options);
  }

  @Override
  protected boolean doEquivalent(CharSequence a, CharSequence b) {
    // Most keys are strings, and are asked for as they were spelled.
    return (a instanceof String text && b instanceof String other && text.equals(other))
        || compare(a, b) == 0;
  }

  @Override
  public int compare(CharSequence a, CharSequence b) {
    int common = Math.min(a.length(), b.length());
    int same = 0;
    // Most comparisons end in this loop, which reads both texts at one position.
    for (; same < common; same++) {
      char first = a.charAt(same);
      char second = b.charAt(same);
      if ((first | second) > Ascii.MAX) {
        break;
      } else if (first != second) {
        int order = asciiFolds[first] - asciiFolds[second];
        if (asciiFolds[first] == SPACE || asciiFolds[second] == SPACE) {
          break;
        } else if (order != 0) {
          return order;
        }
      }
    }
    // A run of spaces is folded as a whole.
    while (same > 0 && asciiFolds[a.charAt(same - 1)] == SPACE) {
      same--;
    }
    return same == 0
        ? compareFrom(a, skipSpaces(a, 0), b, skipSpaces(b, 0))
        : compareFrom(a, same, b, same);
  }

  private int compareFrom(CharSequence a, int startOfA, CharSequence b, int startOfB) {
    for (int i = startOfA, j = startOfB; ; i = nextAfter(a, i), j = nextAfter(b, j)) {
      int first = asciiFoldAt(a, i);
      int second = asciiFoldAt(b, j);
      if (first == NOT_ASCII || second == NOT_ASCII) {
        return compareAsUtf16(fold(a), fold(b));
      } else if (first != second || first == END) {
        return first - second;
      }
    }
  }

  private int asciiFoldAt(CharSequence text, int index) {
    int visible = skipSpaces(text, index);
    if (visible == text.length()) {
      return END;
    } else if (text.charAt(visible) > Ascii.MAX) {
      return NOT_ASCII;
    }
    return visible > index ? ' ' : asciiFolds[text.charAt(index)];
  }

  private int nextAfter(CharSequence text, int index) {
    return Math.max(index + 1, skipSpaces(text, index));
  }

  /** As in a String, the chars above the surrogates come last, so U+FFFF can end a range. */
  private static int compareAsUtf16(int[] a, int[] b) {
    int at = Arrays.mismatch(a, b);
    return at < 0 || at == a.length || at == b.length
        ? a.length - b.length
        : rank(a[at]) - rank(b[at]);
  }

  private static int rank(int codePoint) {
    return codePoint > Character.MAX_SURROGATE && Character.isBmpCodePoint(codePoint)
        ? codePoint + Character.MAX_CODE_POINT
        : codePoint;
  }

  private int skipSpaces(CharSequence text, int from) {
    int i = from;
    while (i < text.length()
        && text.charAt(i) <= Ascii.MAX
        && asciiFolds[text.charAt(i)] == SPACE) {
      i++;
    }
    return i;
  }

  @Override
  protected int doHash(CharSequence text) {
    long state = Mix.START;
    int length = text.length();
    int start = skipSpaces(text, 0);
    for (int i = start; i < length; i++) {
      char unit = text.charAt(i);
      if (unit > Ascii.MAX) {
        return hashOf(fold(text));
      } else if (asciiFolds[unit] != SPACE) {
        state = Mix.addChar(state, asciiFolds[unit]);
      } else if (i + 1 < length && endsSpaces(text.charAt(i + 1))) {
        state = Mix.addChar(state, ' ');
      }
    }
    return Mix.finish(state);
  }

  /** Returns whether a run of spaces ends before this char. */
  private boolean endsSpaces(char unit) {
    return unit > Ascii.MAX || asciiFolds[unit] != SPACE;
  }

  private static int hashOf(int[] codePoints) {
    long state = Mix.START;
    for (int codePoint : codePoints) {
      state = Mix.addChar(state, codePoint);
    }
    return Mix.finish(state);
  }

  @Override
  public void hashInto(CharSequence text, KeyedHasher hasher) {
    int[] codePoints = fold(text);
    hasher.putLong(codePoints.length);
    Arrays.stream(codePoints).forEach(hasher::putLong);
  }

  private int[] fold(CharSequence text) {
    return TextFolder.fold(text, options);
  }

  @Override
  public String toString() {
    return options.stream()
        .map(option -> "." + option.method + "()")
        .collect(Collectors.joining("", "Equivalences.text()", ".build()"));
  }
}
