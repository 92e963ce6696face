package dev.equimap.support;

import java.io.Serializable;

/** A key or a value, all of whose methods count as {@link UserCode}. */
@SuppressWarnings({"serial", "InconsistentHashCode"}) // All keys of one test collide, or none.
public final class Key implements Comparable<Key>, Serializable {
  /** Fields are read by name, so what this refers to is read while the key has no id. */
  public Object holder;

  final Integer id;
  final boolean collides;

  Key(int id, boolean collides) {
    this.id = id;
    this.collides = collides;
  }

  Key withId(int other) {
    return new Key(other, collides);
  }

  int number() {
    return id == null ? -1 : id;
  }

  @Override
  public boolean equals(Object object) {
    return UserCode.call(object instanceof Key other && number() == other.number());
  }

  @Override
  public int hashCode() {
    return UserCode.hash(this, collides ? 7 : number());
  }

  @Override
  public int compareTo(Key other) {
    return UserCode.call(Integer.compare(number(), other.number()));
  }

  @Override
  public String toString() {
    return "#" + id;
  }
}
