package dev.equimap.testing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Prints values for messages. */
final class Text {
  private Text() {}

  /** Quotes text, and shows the content of arrays. */
  static String of(@Nullable Object value) {
    if (value instanceof CharSequence) {
      return "\"" + value + "\"";
    }
    String bracketed = Arrays.deepToString(new @Nullable Object[] {value});
    return bracketed.substring(1, bracketed.length() - 1);
  }
}
