package dev.equimap.support;

/** A key with one hash, which is equal by its id. Its superclass orders it by something else. */
public final class Ranked extends RankOrder {
  private final int id;

  public Ranked(int id, Integer rank) {
    super(rank);
    this.id = id;
  }

  @Override
  public boolean equals(Object object) {
    return object instanceof Ranked other && id == other.id;
  }

  @Override
  public int hashCode() {
    return 7;
  }

  @Override
  public String toString() {
    return "#" + id;
  }
}
