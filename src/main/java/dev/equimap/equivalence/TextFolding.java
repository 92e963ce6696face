package dev.equimap.equivalence;

/** An equivalence of text that is equal once it is folded. */
interface TextFolding {
  /** Orders the folded texts as {@link String#compareTo} would. */
  int compare(CharSequence a, CharSequence b);
}
