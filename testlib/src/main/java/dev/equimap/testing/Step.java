package dev.equimap.testing;

import static java.util.stream.Collectors.joining;

import dev.equimap.testing.Operation.Argument;
import java.util.stream.IntStream;

/**
 * One operation with the numbers of its samples.
 *
 * @param knowsValue whether a call that is given the key's present value gets the right one
 */
record Step(
    Operation operation,
    int keyNumber,
    int spelling,
    int otherKeyNumber,
    int value,
    boolean knowsValue) {
  /** Returns the numbers of the keys that the call names. */
  IntStream keyNumbers() {
    if (operation.takes(Argument.SECOND_KEY)) {
      return IntStream.of(keyNumber, otherKeyNumber);
    }
    return operation.arguments().isEmpty() ? IntStream.empty() : IntStream.of(keyNumber);
  }

  String describe(Samples samples) {
    String keys =
        keyNumbers()
            .mapToObj(number -> Text.of(samples.key(number, spelling)))
            .collect(joining(" and "));
    return operation.name()
        + (keys.isEmpty() ? "" : " with ")
        + (operation.takes(Argument.ALL_KEYS_BUT_ONE) ? "all keys but " : "")
        + keys;
  }

  /** Says which values the call was given, if it takes any. */
  String describeValues(Samples samples) {
    String old = knowsValue ? ", its value" : ", a value that it does not have";
    return (operation.takes(Argument.OLD_VALUE) ? old : "")
        + (operation.takes(Argument.NEW_VALUE)
            ? ", value " + Text.of(samples.value(keyNumber, value))
            : "");
  }
}
