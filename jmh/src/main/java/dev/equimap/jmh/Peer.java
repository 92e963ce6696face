package dev.equimap.jmh;

import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import it.unimi.dsi.fastutil.objects.Object2ObjectOpenHashMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.eclipse.collections.impl.map.mutable.UnifiedMap;
import org.springframework.util.LinkedCaseInsensitiveMap;

/** Whose map a benchmark runs on. */
public enum Peer {
  EQUIMAP("Equimap"),
  HASH_MAP("HashMap"),
  LINKED("LinkedHashMap"),
  GUAVA("Guava"),
  FASTUTIL("fastutil"),
  ECLIPSE("Eclipse"),
  SPRING("Spring"),
  TREE_MAP("TreeMap"),
  CQENGINE("CQEngine");

  final String label;

  Peer(String label) {
    this.label = label;
  }

  /** Returns what makes an empty map with natural equality. */
  <K, V> Supplier<Map<K, V>> maps() {
    return switch (this) {
      case EQUIMAP -> EquivalenceHashMap::new;
      // Guava's table and multiset stand on it.
      case HASH_MAP, GUAVA -> HashMap::new;
      case CQENGINE -> ConcurrentHashMap::new;
      case LINKED -> LinkedHashMap::new;
      case FASTUTIL -> Object2ObjectOpenHashMap::new;
      case ECLIPSE -> UnifiedMap::new;
      case SPRING, TREE_MAP -> throw new IllegalArgumentException(label + " only takes text");
    };
  }

  /** Returns what makes an empty map for text in any case. */
  <V> Supplier<Map<String, V>> anyCaseMaps() {
    return switch (this) {
      case EQUIMAP -> () -> new EquivalenceHashMap<>(Equivalences.caseInsensitive());
      case SPRING -> LinkedCaseInsensitiveMap::new;
      case TREE_MAP -> () -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
      default -> throw new IllegalArgumentException(label + " cannot ignore case");
    };
  }
}
