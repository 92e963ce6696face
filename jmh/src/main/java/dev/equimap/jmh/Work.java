package dev.equimap.jmh;

/** A kind of work, with the speed that it is meant to reach. */
enum Work {
  HIT("hit", 1.0, 0.85, 0.85),
  MISS("miss", 1.1, 1.1, 1.1),
  FILL("fill", 0.8, 1.5, 2.0),
  CHURN("remove one, put another", 0.8, 0.8, 0),
  ITERATE("iterate entries", 1.3, 5, 5),
  COUNT("count with merge", 3, 3, 3),
  DENSE_GET("get(a, b, c), dense", 1.1, 1.1, 1.1),
  SPARSE_GET("get(a, b, c), sparse", 1.1, 1.1, 1.1),
  TRIPLE_FILL("fill three parts", 0.8, 1.2, 1.2),
  GET_BY_KEY("getByKey", 0.9, 0.9, 0.9);

  final String label;

  @SuppressWarnings("ImmutableEnumChecker")
  private final double[] targets;

  Work(String label, double... targets) {
    this.label = label;
    this.targets = targets;
  }

  /** Returns the target as a multiple of the fastest peer's speed, or 0 if there is none. */
  double target(int size) {
    if (size <= 10_000) {
      return targets[0];
    }
    return size <= 100_000 ? targets[1] : targets[2];
  }

  boolean hasThreeParts() {
    return this == DENSE_GET || this == SPARSE_GET || this == TRIPLE_FILL;
  }

  boolean isLookUp() {
    return this == HIT
        || this == MISS
        || this == DENSE_GET
        || this == SPARSE_GET
        || this == GET_BY_KEY;
  }
}
