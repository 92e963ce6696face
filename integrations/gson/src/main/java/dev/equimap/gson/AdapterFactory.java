package dev.equimap.gson;

import com.google.common.collect.Table;
import com.google.gson.Gson;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import dev.equimap.equivalence.HashedKey;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses the adapter for each of the library's types. */
enum AdapterFactory implements TypeAdapterFactory {
  INSTANCE;

  private static final Class<?> FIELD_BY_FIELD = new Gson().getAdapter(Table.class).getClass();

  @Override
  @SuppressWarnings("unchecked") // Each adapter is chosen by the class that it handles.
  public <T> @Nullable TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
    TypeAdapter<?> adapter =
        type.getRawType() == HashedKey.class
            ? new HashedKeyAdapter(gson)
            : CompositeMapAdapters.forType(gson, type);
    if (adapter == null) {
      adapter = CopyingAdapters.forType(gson, type);
    }
    if (adapter == null) {
      adapter = DifferenceAdapters.forType(gson, type);
    }
    if (adapter == null && LiveEntryAdapter.handles(type.getRawType())) {
      adapter = hasOwnAdapter(gson, type) ? null : new LiveEntryAdapter();
    }
    if (adapter == null && Map.class.isAssignableFrom(type.getRawType())) {
      return KeyCheckingAdapter.around(gson, gson.getDelegateAdapter(this, type));
    }
    return adapter == null ? null : (TypeAdapter<T>) adapter.nullSafe();
  }

  /** Returns whether the user has registered an adapter for a type before this factory. */
  static boolean hasOwnAdapter(Gson gson, TypeToken<?> type) {
    return !FIELD_BY_FIELD.isInstance(gson.getDelegateAdapter(INSTANCE, type));
  }

  /** Returns the type arguments. Object stands for those of a raw type, a bound for a wildcard. */
  static List<Type> argumentsOf(TypeToken<?> type) {
    if (!(type.getType() instanceof ParameterizedType generic)) {
      return Collections.nCopies(type.getRawType().getTypeParameters().length, Object.class);
    }
    return Arrays.stream(generic.getActualTypeArguments())
        .map(each -> each instanceof WildcardType wildcard ? wildcard.getUpperBounds()[0] : each)
        .toList();
  }
}
