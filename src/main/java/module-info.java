/** Hash collections whose key equality is given from outside, as a Guava {@code Equivalence}. */
module dev.equimap {
  requires transitive com.google.common;
  requires static org.jspecify;

  exports dev.equimap.collect;
  exports dev.equimap.equivalence;
  exports dev.equimap.hash;
  exports dev.equimap.keyed;
  exports dev.equimap.multikey;
  exports dev.equimap.nested;
}
