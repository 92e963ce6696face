package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.equimap.support.Calls.Call;
import dev.equimap.support.EachCall;
import dev.equimap.support.EachCall.Trial;
import dev.equimap.support.Keying;
import dev.equimap.support.Kind;
import dev.equimap.support.Subject;
import dev.equimap.support.UserCode;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A call whose function writes to the collection throws, or leaves all views in agreement. */
@Tag("one-jdk")
class CallbackThatWritesTest {
  private static final int LAST = Subject.SIZE - 1;
  private static final int NEW = 2 * Subject.SIZE;

  private static final List<Consumer<Subject>> WRITES =
      List.of(
          subject -> IntStream.range(NEW, NEW + 12).forEach(id -> put(subject, id, id)),
          subject -> put(subject, 0, NEW),
          subject -> put(subject, LAST, NEW),
          subject -> subject.keys().remove(subject.wholeKey(LAST)),
          subject -> {
            subject.keys().clear();
            put(subject, LAST, LAST);
          });

  private static void put(Subject subject, int key, int value) {
    subject.add(subject.keying().key(key), subject.keying().key(value));
  }

  private static void runAndCheckMessage(Trial trial) {
    Call call = trial.call();
    Supplier<Object> checked =
        () -> {
          try {
            return call.body().get();
          } catch (ConcurrentModificationException refusal) {
            String message = String.valueOf(refusal.getMessage());
            assertTrue(
                message.contains("function wrote to the collection"), trial + ": " + message);
            assertTrue(
                !call.name().contains("compute") || message.contains("memoize"),
                trial + ": " + message);
            throw refusal;
          }
        };
    new Call(call.name(), call.isBulk(), checked).run();
  }

  @ParameterizedTest
  @MethodSource(Kind.WITH_EVERY_KEYING)
  void allViewsStillAgree(Kind kind, Keying keying) {
    int writes = 0;
    for (EachCall each : callsWithAFunction(kind, keying)) {
      for (Consumer<Subject> write : WRITES) {
        for (int function : new int[] {0, 3, LAST}) {
          Trial trial = each.start();
          if (!UserCode.writeAtFunction(
              function, () -> write.accept(trial.subject()), () -> runAndCheckMessage(trial))) {
            break;
          }
          writes++;
          assertDoesNotThrow(
              trial.subject()::assertViewsAgree, trial + ", write " + WRITES.indexOf(write));
        }
      }
    }
    assertTrue(writes > 0);
  }

  private static List<EachCall> callsWithAFunction(Kind kind, Keying keying) {
    Subject subject = Subject.filled(kind, keying, Subject.SIZE);
    return EachCall.of(kind, keying).stream()
        .filter(each -> takesAFunction(kind, each.on(subject).call(), each))
        .toList();
  }

  private static boolean takesAFunction(Kind kind, Call call, EachCall each) {
    // As in ConcurrentHashMap, the function of an atomic call must not write.
    if (kind.isConcurrent() && !call.isBulk()) {
      return false;
    }
    boolean callsKeyFunctions = call.name().matches("(KEYED|reversed).*[.](add|set|put|update).*");
    return each.a() != each.b()
        && (callsKeyFunctions
            || call.name().matches(".*[.](compute.*|merge|replaceAll|removeIf|forEach|sort)"));
  }

  @ParameterizedTest
  @MethodSource(Kind.MAPS)
  void aFunctionThatAddsKeysFailsFastAndKeepsItsWrites(Kind kind) {
    for (EachCall each : callsWithAFunction(kind, Keying.PLAIN)) {
      Trial trial = each.start();
      Subject expected = Subject.filled(kind, Keying.PLAIN, Subject.SIZE);
      WRITES.get(0).accept(expected);
      Object[] outcome = new Object[1];
      if (!trial.call().isBulk()
          && UserCode.writeAtFunction(
              0,
              () -> WRITES.get(0).accept(trial.subject()),
              () -> outcome[0] = trial.call().run())) {
        assertEquals(ConcurrentModificationException.class, outcome[0], trial.toString());
        assertEquals(expected.describe(), trial.subject().describe(), trial.toString());
      }
    }
  }
}
