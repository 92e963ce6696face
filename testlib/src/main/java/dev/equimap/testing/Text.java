package dev.equimap.testing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Prints values for messages. */
final class Text {
  private static final int MAX_LINE = 200;

  private Text() {}

  /** Quotes text, and shows the content of arrays. */
  static String of(@Nullable Object value) {
    if (value instanceof CharSequence) {
      return "\"" + escape(value.toString()) + "\"";
    }
    String bracketed = Arrays.deepToString(new @Nullable Object[] {value});
    return escape(bracketed.substring(1, bracketed.length() - 1));
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int each : text.codePoints().toArray()) {
      for (char unit : Character.toChars(each)) {
        escaped.append(
            isVisible(each) ? String.valueOf(unit) : String.format("\\u%04x", (int) unit));
      }
    }
    return escaped.toString();
  }

  /** A mark counts as invisible, because it merges with the char before it. */
  private static boolean isVisible(int codePoint) {
    return switch (Character.getType(codePoint)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.UNASSIGNED,
          Character.PRIVATE_USE,
          Character.SURROGATE,
          Character.NON_SPACING_MARK,
          Character.ENCLOSING_MARK ->
          false;
      // The fillers of Hangul are letters without a shape.
      default ->
          codePoint == ' '
              || (!Character.isSpaceChar(codePoint)
                  && "\u115f\u1160\u3164\uffa0".indexOf(codePoint) < 0);
    };
  }

  /** Cuts the middle out of a line that would wrap more than once, between words if it can. */
  static String shorten(String line) {
    if (line.length() <= MAX_LINE) {
      return line;
    }
    String head = line.substring(0, MAX_LINE / 2);
    String tail = line.substring(line.length() - MAX_LINE / 2);
    return head.replaceFirst(" \\S{0,40}$", "") + " ... " + tail.replaceFirst("^\\S{0,40} ", "");
  }
}
