package dev.equimap.gson;

import com.google.gson.TypeAdapterFactory;

/**
 * Lets Gson read and write the multi-key and nested maps, the immutable collections, the multimaps,
 * the multiset and the two-way map, in the JSON that Jackson uses for them.
 *
 * <pre>{@code
 * Gson gson = new GsonBuilder().registerTypeAdapterFactory(EquimapGson.typeAdapterFactory()).create();
 * gson.toJson(rates);  // [{"first":"EUR","second":2026,"value":1.08}]
 * }</pre>
 *
 * <p>The JSON keeps order. A multi-key or nested map keeps null parts and values even without
 * {@code serializeNulls}; the others treat null as any {@code Map} does in Gson. It holds no
 * equivalence, so a map that is read has natural ones; {@code putAll} moves its entries into a map
 * with others. A missing or unknown member and a repeated key are a {@code JsonSyntaxException}.
 *
 * <p>The factory also serves every field that is declared as Guava's {@code Multimap}, {@code
 * ListMultimap} or {@code SetMultimap}. It reads each as a multimap of {@code
 * EquivalenceMultimaps}, whatever class was written. To use an adapter of your own for those,
 * register it later. A field that is declared as Guava's {@code Table} is written as a map of rows
 * and read as the table of a {@code MultiKeyMap2}, unless you have an adapter for it. Likewise a
 * {@code Multiset} or a {@code BiMap} is read as ours, unless you have an adapter or an instance
 * creator. A {@code HashedKey} is written as its value, and a {@code MapDifference} as its four
 * maps. Neither can be read.
 *
 * @since 1.1
 */
public final class EquimapGson {
  private EquimapGson() {}

  /** {@return the factory to register with a {@code GsonBuilder}} */
  public static TypeAdapterFactory typeAdapterFactory() {
    return AdapterFactory.INSTANCE;
  }
}
