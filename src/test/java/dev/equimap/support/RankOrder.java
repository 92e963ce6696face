package dev.equimap.support;

/** An order by a field that a subclass's {@code equals} ignores. */
public abstract class RankOrder implements Comparable<RankOrder> {
  private final Integer rank;

  RankOrder(Integer rank) {
    this.rank = rank;
  }

  @Override
  public int compareTo(RankOrder other) {
    return rank.compareTo(other.rank);
  }
}
