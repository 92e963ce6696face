package dev.equimap.testing;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** Tells whose code a frame of a stack is in. */
final class Frames {
  static final String UNKNOWN_CALL = "a call";

  /** What the kit calls a collection through. */
  private static final Pattern HELPERS =
      Pattern.compile(
          "java.util.(stream.*|Objects)|java.lang.reflect.*|jdk.internal.*|com.google.common.collect.Itera.*");

  private Frames() {}

  static boolean isOfJdk(StackTraceElement frame) {
    return frame.getModuleName() != null && frame.getModuleName().startsWith("java.");
  }

  static boolean isOfGuavaTester(StackTraceElement frame) {
    return frame.getClassName().startsWith("com.google.common.collect.testing.testers.");
  }

  /** Returns whether a test threw this itself, through JUnit or not. */
  static boolean isOfAssertion(Throwable thrown) {
    return Arrays.stream(thrown.getStackTrace())
        .takeWhile(frame -> !isOfTests(frame))
        .allMatch(
            frame ->
                frame.getClassName().matches("(org.)?junit.*|com.google.common.(truth|testing).*"));
  }

  /** Returns the name of the method through which the kit or a tester entered the collection. */
  static String callIn(Throwable thrown) {
    List<StackTraceElement> frames =
        Lists.reverse(
            Arrays.stream(thrown.getStackTrace()).takeWhile(frame -> !isOfTests(frame)).toList());
    return frames.stream()
        .filter(frame -> !HELPERS.matcher(frame.getClassName()).matches())
        .map(StackTraceElement::getMethodName)
        .findFirst()
        .orElse(UNKNOWN_CALL);
  }

  /** Returns whether a frame is in the kit or in Guava's testers. */
  static boolean isOfTests(StackTraceElement frame) {
    String name = frame.getClassName();
    return name.startsWith("com.google.common.collect.testing.")
        || (name.startsWith(Frames.class.getPackageName() + ".") && isInKit(name));
  }

  // The kit's own tests have broken maps in its package.
  private static boolean isInKit(String className) {
    try {
      Class<?> type = Class.forName(className, false, Frames.class.getClassLoader());
      return type.getProtectionDomain().equals(Frames.class.getProtectionDomain());
    } catch (ClassNotFoundException | SecurityException lambdaOrDenied) {
      return className.contains("$$Lambda")
          && isInKit(className.replaceFirst("\\$\\$Lambda.*", ""));
    }
  }
}
