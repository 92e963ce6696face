package dev.equimap.jmh;

/** A benchmark of a ready-made equivalence, beside the key that people write by hand. */
public abstract class WorkaroundBenchmark extends ServiceBenchmark {
  @Override
  final void runOtherWork() {
    super.runOtherWork();
    OtherEquivalences.run(peer);
  }
}
