package dev.equimap.jmh;

/** A kind of work. */
enum Work {
  HIT("hit"),
  MISS("miss"),
  FILL("fill"),
  PRESIZED_FILL("presized fill"),
  TIGHT_FILL("fill in a 300 MB heap"),
  CHURN("remove and put"),
  ITERATE("iterate entries"),
  COUNT("count with merge"),
  GET_SAME_PARTS("get(a, b, c) with identical parts"),
  GET_EQUAL_PARTS("get(a, b, c) with equal parts"),
  TRIPLE_FILL("fill three parts"),
  GET_BY_KEY("getByKey"),
  // The first release has nothing for the rest.
  ONE_THREAD("concurrent map, one thread"),
  TWO_THREADS("concurrent map, two threads"),
  IMMUTABLE_HIT("hit in an immutable map"),
  CASELESS_HIT("hit under caseless()"),
  ROW("whereFirst beside row"),
  COLUMN("whereSecond beside column");

  final String label;

  Work(String label) {
    this.label = label;
  }

  boolean hasThreeParts() {
    return this == GET_SAME_PARTS || this == GET_EQUAL_PARTS || this == TRIPLE_FILL;
  }

  boolean isLookUp() {
    return this == HIT
        || this == MISS
        || this == GET_SAME_PARTS
        || this == GET_EQUAL_PARTS
        || this == GET_BY_KEY
        || this == IMMUTABLE_HIT
        || this == CASELESS_HIT;
  }

  boolean isRead() {
    return isLookUp() || this == ITERATE || !runsOnRelease();
  }

  boolean runsOnRelease() {
    return compareTo(GET_BY_KEY) <= 0;
  }
}
