package dev.equimap.equivalence;

import java.util.Arrays;

/** What a {@link TextEquivalenceBuilder} can ignore. */
enum TextOption {
  CASE("ignoringCase"),
  ACCENTS("ignoringAccents"),
  WIDTH("ignoringWidth"),
  SPACING("ignoringSpacing"),
  TYPOGRAPHY("ignoringTypography"),
  VARIANTS("ignoringVariants");

  /** The builder's method. Streams hold this name, so it may never change. */
  final String method;

  TextOption(String method) {
    this.method = method;
  }

  static TextOption named(Object method) {
    return Arrays.stream(values())
        .filter(option -> option.method.equals(method))
        .findFirst()
        .orElseThrow(() -> new IllegalArgumentException("there is no option " + method));
  }
}
