package dev.equimap.jmh;

import androidx.collection.MutableScatterMap;
import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.ImmutableEquivalenceMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenCustomHashMap;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Supplier;
import org.apache.commons.collections4.map.CaseInsensitiveMap;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.eclipse.collections.impl.map.strategy.mutable.UnifiedMapWithHashingStrategy;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** Everything that is measured, ours included. */
enum Peer {
  EQUIMAP("Equimap"),
  TYPED("MultiKeyMap3"),
  NESTED("NestedKeyMap"),
  RELEASE("1.0.0"),
  HASH_MAP("HashMap"),
  LINKED("LinkedHashMap"),
  WRAPPED("HashMap + wrap"),
  FASTUTIL("fastutil"),
  ECLIPSE("Eclipse"),
  SCATTER("ScatterMap"),
  HASH_SMITH("HashSmith"),
  SPRING("Spring"),
  COMMONS("Commons"),
  TREE_MAP("TreeMap"),
  RECORDS("record keys"),
  NESTED_HASH_MAPS("nested HashMaps"),
  CEDAR("java-util"),
  CONCURRENT("ConcurrentHashMap"),
  CONCURRENT_WRAPPED("ConcurrentHashMap + wrap"),
  SKIP_LIST("ConcurrentSkipListMap"),
  COPY_OF("Map.copyOf"),
  IMMUTABLE_MAP("ImmutableMap"),
  MUTABLE("EquivalenceHashMap"),
  CASE_INSENSITIVE("caseInsensitive()"),
  TABLE("HashBasedTable");

  final String label;

  Peer(String label) {
    this.label = label;
  }

  boolean isOurs() {
    return compareTo(NESTED) <= 0;
  }

  boolean isRival() {
    return !isOurs() && this != RELEASE;
  }

  /** Returns what makes this peer's map for a type of key. */
  @SuppressWarnings("unchecked") // The maps for text only ever get text.
  Supplier<Map<Object, Integer>> maps(KeyType type) {
    Equivalence<Object> ours = type.ours();
    Strategy byHand = type.byHand();
    boolean natural = type.isNatural();
    Supplier<Map<?, Integer>> factory =
        switch (this) {
          case EQUIMAP, MUTABLE, CASE_INSENSITIVE -> () -> new EquivalenceHashMap<>(ours);
          case HASH_MAP -> HashMap::new;
          case LINKED -> LinkedHashMap::new;
          case WRAPPED -> () -> new WrappingMap(new HashMap<>(), byHand);
          case FASTUTIL ->
              () ->
                  natural
                      ? new Object2ObjectOpenHashMap<>()
                      : new Object2ObjectOpenCustomHashMap<>(byHand);
          case ECLIPSE ->
              () -> natural ? new UnifiedMap<>() : new UnifiedMapWithHashingStrategy<>(byHand);
          case SCATTER -> () -> new MutableScatterMap<Object, Integer>().asMutableMap();
          case HASH_SMITH -> HashSmith::newMap;
          case SPRING -> LinkedCaseInsensitiveMap::new;
          case COMMONS -> CaseInsensitiveMap::new;
          case TREE_MAP -> () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
          default -> throw new IllegalArgumentException(label + " takes three parts");
        };
    return (Supplier<Map<Object, Integer>>) (Supplier<?>) factory;
  }

  /** Returns a map that takes this many keys without growing, under natural equality. */
  Map<Object, Integer> presizedMap(int size) {
    return switch (this) {
      case EQUIMAP -> new EquivalenceHashMap<>(size);
      case HASH_MAP -> Maps.newHashMapWithExpectedSize(size);
      case FASTUTIL -> new Object2ObjectOpenHashMap<>(size);
      case ECLIPSE -> new UnifiedMap<>(size);
      case SCATTER -> new MutableScatterMap<Object, Integer>(size).asMutableMap();
      case HASH_SMITH -> HashSmith.newMap(size);
      default -> throw new IllegalArgumentException(label + " is not measured presized");
    };
  }

  @SuppressWarnings("unchecked") // The skip list only ever gets text.
  Map<Object, Integer> concurrentMap(KeyType type) {
    Map<?, Integer> map =
        switch (this) {
          case EQUIMAP -> new ConcurrentEquivalenceHashMap<>(type.ours());
          case CONCURRENT -> new ConcurrentHashMap<>();
          case CONCURRENT_WRAPPED -> new WrappingMap(new ConcurrentHashMap<>(), type.ours());
          case SKIP_LIST -> new ConcurrentSkipListMap<>(String.CASE_INSENSITIVE_ORDER);
          default -> throw new IllegalArgumentException(label + " is not concurrent");
        };
    return (Map<Object, Integer>) map;
  }

  /** Copies a map under natural equality into one that is only read. */
  Map<Object, Integer> frozenCopy(Map<Object, Integer> map) {
    return switch (this) {
      case EQUIMAP -> ImmutableEquivalenceMap.copyOf(Equivalence.equals(), map);
      case COPY_OF -> Map.copyOf(map);
      case IMMUTABLE_MAP -> ImmutableMap.copyOf(map);
      case MUTABLE -> new EquivalenceHashMap<>(map);
      default -> throw new IllegalArgumentException(label + " makes no copies");
    };
  }

  boolean takes(KeyType type) {
    return switch (this) {
      case HASH_MAP, SCATTER -> type.isNatural();
      case HASH_SMITH -> type.isNatural() && HashSmith.canRun();
      case WRAPPED -> !type.isNatural();
      case SPRING, COMMONS, TREE_MAP -> type == KeyType.ANY_CASE;
      case EQUIMAP, FASTUTIL, ECLIPSE -> true;
      default -> false;
    };
  }
}
