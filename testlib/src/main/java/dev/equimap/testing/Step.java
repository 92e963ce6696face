package dev.equimap.testing;

/** One operation with the numbers of its samples. */
record Step(Operation operation, int keyNumber, int spelling, int otherKeyNumber, int value) {
  String describe(Samples samples) {
    String name = operation.name();
    boolean takesTwo =
        name.endsWith("(few)") || name.endsWith("containsAll") || name.equals("addAll");
    return name
        + (name.endsWith("retainAll") ? " with all keys but " : " with ")
        + Text.of(samples.key(keyNumber, spelling))
        + (takesTwo ? " and " + Text.of(samples.key(otherKeyNumber, spelling)) : "");
  }
}
