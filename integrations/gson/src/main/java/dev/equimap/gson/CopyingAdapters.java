package dev.equimap.gson;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Equivalence;
import com.google.common.collect.BiMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.collect.SetMultimap;
import com.google.common.collect.Table;
import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import dev.equimap.collect.EquivalenceHashBiMap;
import dev.equimap.collect.EquivalenceHashMultiset;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.collect.ImmutableEquivalenceSet;
import dev.equimap.multikey.MultiKeyMap2;
import java.io.IOException;
import java.lang.reflect.Type;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes the adapters of the collections that Gson cannot fill, but whose JSON is that of others.
 */
final class CopyingAdapters {
  private static final Equivalence<Object> NATURAL = Equivalence.equals();
  private static final Set<Class<?>> LIST_MULTIMAPS =
      Set.of(
          Multimap.class,
          ListMultimap.class,
          EquivalenceMultimaps.listMultimap(NATURAL).getClass());
  private static final Set<Class<?>> SET_MULTIMAPS =
      Set.of(SetMultimap.class, EquivalenceMultimaps.setMultimap(NATURAL, NATURAL).getClass());

  private static final Class<?> TABLE_VIEW = MultiKeyMap2.create().asTable().getClass();

  private static final Set<Class<?>> FOR_COLLECTIONS =
      Set.of(
          new Gson().getAdapter(List.class).getClass(),
          new Gson().getAdapter(Map.class).getClass());

  private CopyingAdapters() {}

  /** Returns null for any other type. */
  static @Nullable TypeAdapter<?> forType(Gson gson, TypeToken<?> type) {
    Class<?> raw = type.getRawType();
    List<Type> types = AdapterFactory.argumentsOf(type);
    if (raw == ImmutableEquivalenceMap.class) {
      return new ConvertingAdapter<Map<?, ?>, Map<?, ?>>(
          adapter(gson, Map.class, types.get(0), types.get(1)),
          map -> map,
          map -> ImmutableEquivalenceMap.copyOf(NATURAL, map));
    } else if (raw == ImmutableEquivalenceSet.class) {
      return new ConvertingAdapter<Collection<?>, Collection<?>>(
          adapter(gson, Collection.class, types.get(0)),
          set -> set,
          elements -> ImmutableEquivalenceSet.copyOf(NATURAL, elements));
    } else if (raw == EquivalenceHashMultiset.class
        || (raw == Multiset.class && cannotCreate(gson, type, "[]"))) {
      return new ConvertingAdapter<Collection<?>, Collection<?>>(
          adapter(gson, Collection.class, types.get(0)),
          multiset -> multiset,
          elements -> EquivalenceHashMultiset.create(NATURAL, elements));
    } else if (raw == EquivalenceHashBiMap.class
        || (raw == BiMap.class && cannotCreate(gson, type, "{}"))) {
      return new ConvertingAdapter<Map<?, ?>, Map<?, ?>>(
          adapter(gson, Map.class, types.get(0), types.get(1)),
          map -> map,
          CopyingAdapters::biMapOf);
    } else if (raw == TABLE_VIEW) {
      return new ConvertingAdapter<Table<?, ?, ?>, Map<?, ?>>(
          adapter(gson, Map.class, Object.class, Object.class),
          Table::rowMap,
          rows -> {
            throw new IllegalArgumentException("cannot read a view: read a MultiKeyMap2 instead");
          });
    } else if (raw == Table.class && !AdapterFactory.hasOwnAdapter(gson, type)) {
      Type row = TypeToken.getParameterized(Map.class, types.get(1), types.get(2)).getType();
      return new ConvertingAdapter<Table<?, ?, ?>, Map<?, ? extends Map<?, ?>>>(
          adapter(gson, Map.class, types.get(0), row), Table::rowMap, CopyingAdapters::tableOf);
    } else if (LIST_MULTIMAPS.contains(raw)) {
      return multimap(gson, types, () -> EquivalenceMultimaps.listMultimap(NATURAL));
    } else if (SET_MULTIMAPS.contains(raw)) {
      return multimap(gson, types, () -> EquivalenceMultimaps.setMultimap(NATURAL, NATURAL));
    }
    return null;
  }

  /**
   * Returns false if the user has registered an adapter or an instance creator for an interface.
   */
  private static boolean cannotCreate(Gson gson, TypeToken<?> type, String emptyJson) {
    TypeAdapter<?> delegate = gson.getDelegateAdapter(AdapterFactory.INSTANCE, type);
    if (!FOR_COLLECTIONS.contains(delegate.getClass())) {
      return false;
    }
    try {
      return !type.getRawType().isInstance(delegate.fromJson(emptyJson));
    } catch (IOException | JsonParseException noConstructor) {
      return true;
    }
  }

  private static Map<?, ?> biMapOf(Map<?, ?> entries) {
    Map<@Nullable Object, @Nullable Object> map = EquivalenceHashBiMap.create(NATURAL, NATURAL);
    map.putAll(entries);
    return map;
  }

  private static Table<?, ?, ?> tableOf(Map<?, ? extends Map<?, ?>> rows) {
    MultiKeyMap2<@Nullable Object, @Nullable Object, @Nullable Object> map = MultiKeyMap2.create();
    rows.forEach(
        (key, row) -> {
          checkArgument(row != null, "the row %s is null", key);
          row.forEach((column, value) -> map.put(key, column, value));
        });
    return map.asTable();
  }

  private static TypeAdapter<?> multimap(
      Gson gson, List<Type> types, Supplier<Multimap<@Nullable Object, @Nullable Object>> factory) {
    Type values = TypeToken.getParameterized(Collection.class, types.get(1)).getType();
    return new ConvertingAdapter<Multimap<?, ?>, Map<?, ? extends Collection<?>>>(
        adapter(gson, Map.class, types.get(0), values),
        Multimap::asMap,
        map -> {
          Multimap<@Nullable Object, @Nullable Object> multimap = factory.get();
          map.forEach(
              (key, each) -> {
                checkArgument(each != null, "the values of %s are null", key);
                multimap.putAll(key, each);
              });
          return multimap;
        });
  }

  @SuppressWarnings("unchecked") // The callers name the same raw type.
  static <T> TypeAdapter<T> adapter(Gson gson, Class<?> raw, Type... arguments) {
    return (TypeAdapter<T>) gson.getAdapter(TypeToken.getParameterized(raw, arguments));
  }
}
