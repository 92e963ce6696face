package dev.equimap.support;

import dev.equimap.support.Calls.Call;
import java.util.ArrayList;
import java.util.List;

/** One call of one view, which can be made again and again on a new collection. */
public record EachCall(Kind kind, Keying keying, int a, int b, int view, int call) {
  private static final int LAST = Subject.SIZE - 1;
  private static final int ABSENT_KEY = Subject.SIZE + 5;

  /** A new collection, and the call that is about to be made on it. */
  public record Trial(Subject subject, Call call) {
    @Override
    public String toString() {
      return call.name();
    }
  }

  /** Returns every call of every view, for keys and values that are present and absent. */
  public static List<EachCall> of(Kind kind, Keying keying) {
    int[][] arguments = {
      {LAST, LAST},
      {LAST, LAST - 1},
      {LAST, ABSENT_KEY},
      {ABSENT_KEY, LAST},
      {ABSENT_KEY, ABSENT_KEY}
    };
    List<EachCall> all = new ArrayList<>();
    for (int[] pair : arguments) {
      List<View> views = Subject.filled(kind, keying, Subject.SIZE).views(pair[0]);
      for (int view = 0; view < views.size(); view++) {
        List<Call> calls = Calls.withOwn(views.get(view), pair[0], pair[1]);
        for (int call = 0; call < calls.size(); call++) {
          // A bulk call meets both kinds of key at once.
          if (!calls.get(call).isBulk() || (pair[0] == LAST && pair[1] == ABSENT_KEY)) {
            all.add(new EachCall(kind, keying, pair[0], pair[1], view, call));
          }
        }
      }
    }
    return all;
  }

  public Trial start() {
    return on(Subject.filled(kind, keying, Subject.SIZE));
  }

  /** Takes a collection that is as {@link #start} makes it. */
  public Trial on(Subject subject) {
    return new Trial(subject, Calls.withOwn(subject.views(a).get(view), a, b).get(call));
  }
}
