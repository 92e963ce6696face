package dev.equimap.testing;

import com.google.common.base.Equivalence;
import dev.equimap.testing.Trial.Failure;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Drops steps from a sequence for as long as the rest still fails. */
final class Shortening {
  /** How many steps may be replayed in each of the two phases. */
  private static final int BUDGET = 60_000;

  private final Trial trial;
  private List<Step> steps;
  private Failure failure;
  private int budget;

  Shortening(Trial trial, List<Step> steps, Failure failure) {
    this.trial = trial;
    this.steps = steps;
    this.failure = failure;
  }

  /**
   * Whole keys go first. Among thousands of keys, the steps of the few that matter lie far apart,
   * so that hardly any run of steps can go.
   */
  void run() {
    dropRunsOf(Step::keyNumber);
    dropRunsOf(Equivalence.identity()::wrap);
  }

  /** Drops ever smaller runs of the groups that a function puts the steps in. */
  private void dropRunsOf(Function<Step, Object> groupOf) {
    budget = BUDGET;
    List<Object> groups = groups(groupOf);
    int run = groups.size() / 2;
    while (run > 0) {
      int before = groups.size();
      for (int to = before; to > 0 && budget > 0; to = Math.min(to - run, groups.size())) {
        Set<Object> dropped = Set.copyOf(groups.subList(Math.max(0, to - run), to));
        if (stillFails(
            steps.stream().filter(step -> !dropped.contains(groupOf.apply(step))).toList())) {
          groups = groups(groupOf);
        }
      }
      run = run == 1 && groups.size() < before ? 1 : Math.min(run, groups.size() + 1) / 2;
    }
  }

  private List<Object> groups(Function<Step, Object> groupOf) {
    return steps.stream().map(groupOf).distinct().toList();
  }

  private boolean stillFails(List<Step> fewer) {
    budget -= fewer.size() + 1;
    Failure again = trial.run(fewer);
    if (again != null) {
      steps = fewer.subList(0, again.step() + 1);
      failure = again;
    }
    return again != null;
  }

  List<Step> steps() {
    return steps;
  }

  Failure failure() {
    return failure;
  }
}
