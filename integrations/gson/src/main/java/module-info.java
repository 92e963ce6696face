/** Lets Gson read and write Equimap's collections. */
module dev.equimap.gson {
  requires transitive com.google.gson;
  requires transitive dev.equimap;
  requires static org.jspecify;

  exports dev.equimap.gson;
}
