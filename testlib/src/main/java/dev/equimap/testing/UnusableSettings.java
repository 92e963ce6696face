package dev.equimap.testing;

import com.google.errorprone.annotations.FormatMethod;
import org.jspecify.annotations.Nullable;

/** Says that the user's settings cannot work. Whatever else is thrown becomes a finding. */
@SuppressWarnings("serial") // It only ends a test.
final class UnusableSettings extends IllegalArgumentException {
  UnusableSettings(String problem, @Nullable Throwable cause) {
    super(problem, cause);
  }

  @FormatMethod
  static void checkUsable(boolean usable, String problem, @Nullable Object... arguments) {
    if (!usable) {
      throw new UnusableSettings(String.format(problem, arguments), null);
    }
  }
}
