package dev.equimap.testing;

import dev.equimap.testing.Operation.Effect;
import dev.equimap.testing.Trial.Failure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

/** Seeded random operations that fill a collection with every key and empty it again. */
final class RandomChecks {
  /** How many steps may be replayed to shorten a failure. */
  private static final int SHORTENING_BUDGET = 2_000_000;

  private static final int FEW_KEYS = 3;
  private static final int STEPS_ON_FEW_KEYS = 1_000;

  private final Plan plan;
  private final List<Operation> operations;
  private final int keyCount;
  private final long seed;
  private final Random random;
  private final Trial trial;
  private final Model model;
  private final List<Step> steps = new ArrayList<>();

  RandomChecks(Plan plan, List<Operation> operations, long seed) {
    this.plan = plan;
    // Leaves out clear(), which would cut every gradual shrinking short. SpellingChecks tries it.
    this.operations =
        operations.stream().filter(each -> !each.name().equals(Operations.CLEAR)).toList();
    this.keyCount = plan.samples().keyGroups.size();
    this.seed = seed;
    this.random = new Random(seed);
    int initialSize =
        plan.supports(Effect.ADDS) ? 0 : keyCount - Math.floorMod(seed, 3) * keyCount / 3;
    this.trial = new Trial(plan, initialSize);
    this.model = trial.newModel();
  }

  void check() {
    for (int round = 0; round < 2; round++) {
      sweep(Set.of("put", "add"), true);
      sweep(Set.of("remove"), false);
    }
    // Some faults need a history on one key, which steps spread over all keys seldom give.
    for (int i = 0; i < STEPS_ON_FEW_KEYS && !operations.isEmpty(); i++) {
      take(pick(operations), random.nextInt(FEW_KEYS));
    }
    Failure failure = trial.run(steps);
    if (failure != null) {
      throw shorten(steps.subList(0, failure.step() + 1), failure);
    }
  }

  /** Makes every key present or absent, with other operations between. */
  private void sweep(Set<String> names, boolean fill) {
    List<Operation> drivers =
        operations.stream().filter(each -> names.contains(each.name())).toList();
    // The first pass is disturbed by the random steps, so a quiet one follows.
    for (int noise : new int[] {2, 0}) {
      List<Integer> order = new ArrayList<>(IntStream.range(0, keyCount).boxed().toList());
      Collections.shuffle(order, random);
      for (int keyNumber : order) {
        if (!drivers.isEmpty() && model.subject.keys().contains(keyNumber) != fill) {
          take(pick(drivers), keyNumber);
        }
        for (int i = 0; i < noise && !operations.isEmpty(); i++) {
          take(pick(operations), random.nextInt(keyCount));
        }
      }
    }
  }

  private Operation pick(List<Operation> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private void take(Operation operation, int keyNumber) {
    int spelling = random.nextInt(plan.samples().keyGroups.get(keyNumber).size());
    int value = random.nextInt(plan.samples().values.size());
    Step step = new Step(operation, keyNumber, spelling, random.nextInt(keyCount), value);
    steps.add(step);
    model.take(step);
  }

  /** Drops ever smaller runs of steps for as long as the rest still fails. */
  private AssertionError shorten(List<Step> failing, Failure firstFailure) {
    List<Step> shortest = failing;
    Failure failure = firstFailure;
    int budget = SHORTENING_BUDGET;
    int run = shortest.size() / 2;
    while (run > 0) {
      int before = shortest.size();
      for (int from = before - run;
          from >= 0 && budget > 0;
          from = Math.min(from, shortest.size()) - run) {
        List<Step> fewer = new ArrayList<>(shortest);
        fewer.subList(from, from + run).clear();
        budget -= fewer.size();
        Failure again = trial.run(fewer);
        if (again != null) {
          shortest = fewer.subList(0, again.step() + 1);
          failure = again;
        }
      }
      run = run == 1 && shortest.size() < before ? 1 : run / 2;
    }
    return trial.report("random operations with seed " + seed, shortest, failure);
  }
}
