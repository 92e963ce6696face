package dev.equimap.jmh.program;

/** A piece of work. Its constructor takes a size. */
public interface Program {
  /** Does the work, and returns an answer that does not depend on the order of any map. */
  long run();

  /** Returns what the program keeps in memory. */
  Object data();
}
