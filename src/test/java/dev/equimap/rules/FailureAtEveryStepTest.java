package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.equimap.support.EachCall;
import dev.equimap.support.EachCall.Trial;
import dev.equimap.support.Keying;
import dev.equimap.support.Kind;
import dev.equimap.support.Subject;
import dev.equimap.support.UserCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whichever call of user code throws, the contents and all views are as before. */
@Tag("one-jdk")
class FailureAtEveryStepTest {
  /**
   * Up to here each call of user code fails in turn. A long search is then tried at ever wider
   * steps.
   */
  private static final int EVERY_STEP_LIMIT = 200;

  @ParameterizedTest
  @MethodSource(Kind.WITH_EVERY_KEYING)
  void aCallThatFailsChangesNothing(Kind kind, Keying keying) {
    Subject subject = Subject.filled(kind, keying, Subject.SIZE);
    String before = subject.describe();
    int failures = 0;
    for (EachCall each : EachCall.of(kind, keying)) {
      Trial trial = each.on(subject);
      int step = 0;
      for (;
          UserCode.failAtCall(step, trial.call()::run);
          step += 1 + step / EVERY_STEP_LIMIT * step / 8) {
        failures++;
        if (!trial.subject().describe().equals(before)) {
          // A KeyedCollection takes back a bulk call too.
          assertTrue(
              trial.call().isBulk() && kind != Kind.KEYED, trial + " failed at step " + step);
          assertDoesNotThrow(trial.subject()::assertViewsAgree, trial + " failed at step " + step);
          trial = each.start();
        }
      }
      // Damage that the text does not show would last until the collection is replaced.
      subject = trial.subject();
      if (!subject.describe().equals(before)) {
        assertDoesNotThrow(subject::assertViewsAgree, trial.toString());
        subject = Subject.filled(kind, keying, Subject.SIZE);
      }
    }
    subject.assertViewsAgree();
    assertTrue(failures > Subject.SIZE);
  }
}
