/** Hash collections whose key equality is given from outside, as a Guava {@code Equivalence}. */
module dev.equimap {
  requires transitive com.google.common;
  requires static com.fasterxml.jackson.annotation;
  requires static org.jspecify;

  exports dev.equimap.collect;
  exports dev.equimap.equivalence;
  exports dev.equimap.hash;
  exports dev.equimap.keyed;
  exports dev.equimap.multikey;
  exports dev.equimap.nested;

  // Jackson and Kryo call methods here that are not public. They may be in any module, or in none.
  opens dev.equimap.collect;
  opens dev.equimap.equivalence;
  opens dev.equimap.multikey;
  opens dev.equimap.nested;
  opens dev.equimap.table.jackson;
  opens dev.equimap.table.multi;
}
