package dev.equimap.support;

import com.google.common.base.Equivalence;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.LinkedHashMultiset;
import com.google.common.collect.MultimapBuilder;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashBiMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMultiset;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.collect.ImmutableEquivalenceSet;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.Key4;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.multikey.MultiKeyMap4;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.nested.NestedKeyMap3;
import dev.equimap.table.key.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Every collection of the library. The tests of the rules run over this one list. */
public enum Kind {
  MAP(EquivalenceHashMap.class),
  LINKED_MAP(LinkedEquivalenceHashMap.class),
  MULTI_KEY(MultiKeyMap.class),
  MULTI_KEY_2(MultiKeyMap2.class),
  MULTI_KEY_3(MultiKeyMap3.class),
  MULTI_KEY_4(MultiKeyMap4.class),
  NESTED(NestedKeyMap.class),
  NESTED_BRANCH(NestedKeyMap.class),
  NESTED_2(NestedKeyMap2.class),
  NESTED_3(NestedKeyMap3.class),
  NESTED_LEAVES(NestedKeyMap3.class),
  INDEXED_MULTI_KEY(MultiKeyMap2.class),
  CACHE(LinkedEquivalenceHashMap.class),
  SET(EquivalenceHashSet.class),
  LINKED_SET(LinkedEquivalenceHashSet.class),
  CONCURRENT_MAP(ConcurrentEquivalenceHashMap.class),
  CONCURRENT_SET(ConcurrentEquivalenceHashMap.newKeySet().getClass()),
  IMMUTABLE_MAP(ImmutableEquivalenceMap.class),
  IMMUTABLE_SET(ImmutableEquivalenceSet.class),
  LIST_MULTIMAP(EquivalenceMultimaps.listMultimap(Equivalence.equals()).getClass()),
  SET_MULTIMAP(
      EquivalenceMultimaps.setMultimap(Equivalence.equals(), Equivalence.equals()).getClass()),
  MULTISET(EquivalenceHashMultiset.class),
  BI_MAP(EquivalenceHashBiMap.class),
  TABLE(MultiKeyMap2.class),
  INDEXED_TABLE(MultiKeyMap2.class),
  KEYED(KeyedCollection.class);

  /** The source of a parameterized test for {@link #maps}. */
  public static final String MAPS = "dev.equimap.support.Kind#maps";

  /** The source of a parameterized test that takes each kind with each {@link Keying}. */
  public static final String WITH_EVERY_KEYING = "dev.equimap.support.Kind#withEveryKeying";

  private static final int CACHE_SIZE = Subject.SIZE + 1;

  public final Class<?> type;

  Kind(Class<?> type) {
    this.type = type;
  }

  /** Returns the kinds that behave as a LinkedHashMap does, and have one key part to vary. */
  public static Set<Kind> maps() {
    return EnumSet.range(MAP, NESTED_LEAVES);
  }

  public static Stream<Arguments> withEveryKeying() {
    return Stream.of(values())
        .flatMap(kind -> Stream.of(Keying.values()).map(keying -> Arguments.of(kind, keying)));
  }

  public boolean isImmutable() {
    return this == IMMUTABLE_MAP || this == IMMUTABLE_SET;
  }

  public boolean isConcurrent() {
    return this == CONCURRENT_MAP || this == CONCURRENT_SET;
  }

  public boolean isTable() {
    return this == TABLE || this == INDEXED_TABLE;
  }

  /** Returns whether all views have the order of the {@link #newModel model}'s. */
  public boolean hasOrderOfModel() {
    return !isConcurrent() && !isTable() && this != BI_MAP;
  }

  /** Returns whether entries and iterators last just as long as the model's. */
  public boolean hasLifetimesOfModel() {
    return EnumSet.range(MAP, LINKED_SET).contains(this);
  }

  /** Makes one of the {@link #maps}. */
  @SuppressWarnings("unchecked")
  public SubjectMap<?> create(Equivalence<? super String> equivalence) {
    Object owner = newOwner(equivalence);
    return new SubjectMap<>(owner, (Map<Object, Object>) viewOf(owner), this::wholeKey);
  }

  /** Makes an empty collection. For an immutable kind, it is one to {@link #freeze}. */
  Object newOwner(Equivalence<?> equivalence) {
    Equivalence<Object> eq = Keys.erase(equivalence);
    Equivalence<Object> plain = Equivalence.equals();
    return switch (this) {
      case MAP, IMMUTABLE_MAP -> new EquivalenceHashMap<>(eq);
      case LINKED_MAP -> new LinkedEquivalenceHashMap<>(eq);
      case MULTI_KEY -> MultiKeyMap.withEquivalences(List.of(plain, eq));
      case MULTI_KEY_2 -> MultiKeyMap2.create(eq, plain);
      case MULTI_KEY_3 -> MultiKeyMap3.create(plain, eq, plain);
      case MULTI_KEY_4 -> MultiKeyMap4.create(plain, plain, plain, eq);
      case NESTED, NESTED_BRANCH -> NestedKeyMap.create(eq);
      case NESTED_2 -> NestedKeyMap2.create(eq, plain);
      case NESTED_3 -> NestedKeyMap3.create(plain, eq, plain);
      case NESTED_LEAVES -> NestedKeyMap3.create(plain, plain, eq);
      case INDEXED_MULTI_KEY -> indexed(MultiKeyMap2.create(eq, plain));
      case CACHE -> LinkedEquivalenceHashMap.lru(eq, CACHE_SIZE);
      case SET, IMMUTABLE_SET -> new EquivalenceHashSet<>(eq);
      case LINKED_SET -> new LinkedEquivalenceHashSet<>(eq);
      case CONCURRENT_MAP -> new ConcurrentEquivalenceHashMap<>(eq);
      case CONCURRENT_SET -> ConcurrentEquivalenceHashMap.newKeySet(eq);
      case LIST_MULTIMAP -> EquivalenceMultimaps.listMultimap(eq);
      case SET_MULTIMAP -> EquivalenceMultimaps.setMultimap(eq, eq);
      case MULTISET -> EquivalenceHashMultiset.create(eq);
      case BI_MAP -> EquivalenceHashBiMap.create(eq, eq);
      case TABLE -> MultiKeyMap2.create(eq, eq);
      case INDEXED_TABLE -> indexed(MultiKeyMap2.create(eq, eq));
      case KEYED -> new IndexedKeys(eq);
    };
  }

  private static Object indexed(MultiKeyMap2<?, ?, ?> map) {
    map.indexPart(0);
    map.indexPart(1);
    return map;
  }

  /** Makes the JDK's or Guava's collection that this kind is measured against. */
  @SuppressWarnings("serial")
  Object newModel() {
    return switch (this) {
      case CACHE ->
          new LinkedHashMap<Object, Object>(16, 0.75f, /* accessOrder= */ true) {
            @Override
            protected boolean removeEldestEntry(Map.Entry<Object, Object> eldest) {
              return size() > CACHE_SIZE;
            }
          };
      case SET, LINKED_SET, IMMUTABLE_SET -> new LinkedHashSet<>();
      case CONCURRENT_MAP -> new ConcurrentHashMap<>();
      case CONCURRENT_SET -> ConcurrentHashMap.newKeySet();
      case LIST_MULTIMAP -> MultimapBuilder.linkedHashKeys().arrayListValues().build();
      case SET_MULTIMAP -> MultimapBuilder.linkedHashKeys().linkedHashSetValues().build();
      case MULTISET -> LinkedHashMultiset.create();
      case BI_MAP -> HashBiMap.create();
      case TABLE, INDEXED_TABLE -> HashBasedTable.create();
      case KEYED -> new ArrayList<>();
      default -> new LinkedHashMap<>();
    };
  }

  /** Returns the immutable form of a filled collection or model, if this kind is immutable. */
  Object freeze(Object filled) {
    if (this == IMMUTABLE_MAP) {
      return filled instanceof EquivalenceHashMap<?, ?> map
          ? ImmutableEquivalenceMap.copyOf(map)
          : Collections.unmodifiableMap((Map<?, ?>) filled);
    } else if (this == IMMUTABLE_SET) {
      return filled instanceof EquivalenceHashSet<?> set
          ? ImmutableEquivalenceSet.copyOf(set)
          : Collections.unmodifiableSet((Set<?>) filled);
    }
    return filled;
  }

  Object wholeKey(Object part) {
    return switch (this) {
      case MULTI_KEY -> Arrays.asList("x", part);
      case MULTI_KEY_2, INDEXED_MULTI_KEY, NESTED_2 -> new Key2<>(part, 1);
      case MULTI_KEY_3 -> new Key3<>(1, part, null);
      case MULTI_KEY_4 -> new Key4<>(1, 2, 3, part);
      case NESTED -> Arrays.asList(part);
      case NESTED_BRANCH -> Arrays.asList(part, null);
      case NESTED_3 -> new Key3<>(1, part, 2);
      default -> part;
    };
  }

  /** Returns the collection as one of the JDK's or Guava's interfaces. */
  @SuppressWarnings("unchecked")
  Object viewOf(Object owner) {
    return switch (this) {
      case MULTI_KEY -> ((MultiKeyMap<?, ?>) owner).asMap();
      case MULTI_KEY_2, INDEXED_MULTI_KEY -> ((MultiKeyMap2<?, ?, ?>) owner).asMap();
      case MULTI_KEY_3 -> ((MultiKeyMap3<?, ?, ?, ?>) owner).asMap();
      case MULTI_KEY_4 -> ((MultiKeyMap4<?, ?, ?, ?, ?>) owner).asMap();
      case NESTED -> ((NestedKeyMap<?, ?>) owner).asMap();
      case NESTED_BRANCH -> ((NestedKeyMap<?, ?>) owner).at(null).asMap();
      case NESTED_2 -> ((NestedKeyMap2<?, ?, ?>) owner).asMap();
      case NESTED_3 -> ((NestedKeyMap3<?, ?, ?, ?>) owner).asMap();
      case NESTED_LEAVES -> ((NestedKeyMap3<Integer, Integer, ?, ?>) owner).at(1).at(2);
      case TABLE, INDEXED_TABLE -> ((MultiKeyMap2<?, ?, ?>) owner).asTable();
      case KEYED -> ((IndexedKeys) owner).items;
      default -> owner;
    };
  }

  /** Returns other ways to all that {@link #viewOf} shows, by name. */
  @SuppressWarnings("unchecked")
  Map<String, Object> otherViewsOf(Object owner) {
    Object where =
        switch (this) {
          case MULTI_KEY -> ((MultiKeyMap<String, ?>) owner).where(0, "x");
          case MULTI_KEY_2, INDEXED_MULTI_KEY ->
              ((MultiKeyMap2<?, Integer, ?>) owner).whereSecond(1);
          case MULTI_KEY_3 -> ((MultiKeyMap3<Integer, ?, ?, ?>) owner).whereFirst(1);
          case MULTI_KEY_4 -> ((MultiKeyMap4<Integer, ?, ?, ?, ?>) owner).whereFirst(1);
          default -> null;
        };
    if (where != null) {
      return ImmutableMap.of("where", where, "byParts", ByParts.of(owner, viewOf(owner)));
    }
    return EnumSet.of(NESTED, NESTED_2, NESTED_3).contains(this)
        ? Map.of("byParts", ByParts.of(owner, viewOf(owner)))
        : Map.of();
  }

  /** Returns the views that the model has no match for, by name. Their keys are single objects. */
  Map<String, Object> viewsBeyondModel(Object owner) {
    return switch (this) {
      case NESTED -> Map.of("keys", ((NestedKeyMap<?, ?>) owner).keys());
      case NESTED_2 -> Map.of("keys", ((NestedKeyMap2<?, ?, ?>) owner).keys());
      case KEYED -> ((IndexedKeys) owner).views();
      default -> Map.of();
    };
  }
}
