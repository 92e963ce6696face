package dev.equimap.gson;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.reflect.TypeToken;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.multikey.MultiKeyMap4;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.nested.NestedKeyMap3;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the adapters of the multi-key and nested maps. */
final class CompositeMapAdapters {
  private CompositeMapAdapters() {}

  /** Returns null if the type is no composite map. */
  static @Nullable TypeAdapter<?> forType(Gson gson, TypeToken<?> type) {
    Class<?> raw = type.getRawType();
    List<Type> types = AdapterFactory.argumentsOf(type);
    if (raw == MultiKeyMap2.class) {
      return array(
          gson,
          types,
          KeyForm.TWO,
          MultiKeyMap2::<@Nullable Object, @Nullable Object, @Nullable Object>create,
          MultiKeyMap2::asMap);
    } else if (raw == MultiKeyMap3.class) {
      return array(
          gson,
          types,
          KeyForm.THREE,
          MultiKeyMap3
              ::<@Nullable Object, @Nullable Object, @Nullable Object, @Nullable Object>create,
          MultiKeyMap3::asMap);
    } else if (raw == MultiKeyMap4.class) {
      return array(
          gson,
          types,
          KeyForm.FOUR,
          MultiKeyMap4
              ::<@Nullable Object, @Nullable Object, @Nullable Object, @Nullable Object, @Nullable
                  Object>create,
          MultiKeyMap4::asMap);
    } else if (raw == NestedKeyMap2.class) {
      return array(
          gson,
          types,
          KeyForm.TWO,
          NestedKeyMap2::<@Nullable Object, @Nullable Object, @Nullable Object>create,
          NestedKeyMap2::asMap);
    } else if (raw == NestedKeyMap3.class) {
      return array(
          gson,
          types,
          KeyForm.THREE,
          NestedKeyMap3
              ::<@Nullable Object, @Nullable Object, @Nullable Object, @Nullable Object>create,
          NestedKeyMap3::asMap);
    } else if (raw == NestedKeyMap.class) {
      return array(
          gson,
          withListKey(types),
          KeyForm.PATH,
          NestedKeyMap::<@Nullable Object, @Nullable Object>create,
          NestedKeyMap::asMap);
    }
    return raw == MultiKeyMap.class ? withArity(gson, withListKey(types)) : null;
  }

  private static List<Type> withListKey(List<Type> types) {
    return List.of(TypeToken.getParameterized(List.class, types.get(0)).getType(), types.get(1));
  }

  private static <M, K> TypeAdapter<M> array(
      Gson gson,
      List<Type> types,
      KeyForm<K> keys,
      Supplier<M> factory,
      Function<M, Map<K, @Nullable Object>> asMap) {
    return new ConvertingAdapter<M, Iterable<List<@Nullable Object>>>(
        new EntriesAdapter(gson, keys.names(), types),
        map -> keys.entriesOf(asMap.apply(map)),
        entries -> {
          M map = factory.get();
          keys.putAll(entries, asMap.apply(map));
          return map;
        });
  }

  private static TypeAdapter<?> withArity(Gson gson, List<Type> types) {
    return new ConvertingAdapter<
        MultiKeyMap<@Nullable Object, @Nullable Object>, List<@Nullable Object>>(
        new ObjectAdapter(
            List.of("arity", "entries"),
            List.of(
                gson.getAdapter(Integer.class),
                new EntriesAdapter(gson, KeyForm.PATH.names(), types))),
        map -> Arrays.asList(map.arity(), KeyForm.PATH.entriesOf(map.asMap())),
        members -> multiKeyMap((Integer) members.get(0), requireNonNull(members.get(1))));
  }

  @SuppressWarnings("unchecked") // An EntriesAdapter read them.
  private static MultiKeyMap<@Nullable Object, @Nullable Object> multiKeyMap(
      @Nullable Integer arity, Object entries) {
    checkArgument(arity != null, "the arity is null");
    MultiKeyMap<@Nullable Object, @Nullable Object> map = MultiKeyMap.withArity(arity);
    KeyForm.PATH.putAll((Iterable<List<@Nullable Object>>) entries, map.asMap());
    return map;
  }
}
