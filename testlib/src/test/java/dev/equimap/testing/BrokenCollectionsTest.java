package dev.equimap.testing;

import static dev.equimap.testing.Runs.IGNORING_CASE;
import static dev.equimap.testing.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Iterators;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.MapFeature;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Each collection has one fault, and the kit must name the check and the symptom. */
@Tag("one-jdk")
class BrokenCollectionsTest {
  private static DynamicNode mapSuite(Supplier<Map<String, String>> factory) {
    return MapConformance.of(factory)
        .equivalence(IGNORING_CASE)
        .features(
            MapFeature.GENERAL_PURPOSE,
            MapFeature.ALLOWS_NULL_KEYS,
            MapFeature.ALLOWS_NULL_VALUES,
            CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
            CollectionFeature.KNOWN_ORDER)
        .suite();
  }

  private static String failure(String check, Supplier<Map<String, String>> factory) {
    return Runs.failures(mapSuite(factory)).get(check);
  }

  private static boolean isExact(Map<String, String> map, Object key) {
    return new ArrayList<>(map.keySet()).contains(key);
  }

  @TestFactory
  DynamicNode theMapWithoutFaultsPasses() {
    return mapSuite(FoldingMap::new);
  }

  @Test
  void getIgnoresTheEquivalence() {
    assertContains(
        "get with \"KEY0AN\": returned null",
        failure(
            "get",
            () ->
                new FoldingMap() {
                  @Override
                  public String get(Object key) {
                    return isExact(this, key) ? super.get(key) : null;
                  }
                }));
  }

  @Test
  void getOrDefaultIgnoresTheEquivalence() {
    assertContains(
        "getOrDefault with \"KEY0AN\"",
        failure(
            "getOrDefault",
            () ->
                new FoldingMap() {
                  @Override
                  public String getOrDefault(Object key, String other) {
                    return isExact(this, key) ? get(key) : other;
                  }
                }));
  }

  @Test
  void removeIgnoresTheEquivalence() {
    assertContains(
        "remove with \"KEY0AN\": returned null",
        failure(
            "remove",
            () ->
                new FoldingMap() {
                  @Override
                  public String remove(Object key) {
                    return isExact(this, key) ? super.remove(key) : null;
                  }
                }));
  }

  @Test
  void putAllSkipsTheFolding() {
    assertContains(
        "size() is 2, but should be 1",
        failure(
            "putAll",
            () ->
                new FoldingMap() {
                  @Override
                  public void putAll(Map<? extends String, ? extends String> map) {
                    map.forEach((key, value) -> entries.put(key, new SimpleEntry<>(key, value)));
                  }
                }));
  }

  @Test
  void mergeOverwritesAnotherSpelling() {
    assertContains(
        "merge with \"KEY0AN\": returned \"v2\"",
        failure(
            "merge",
            () ->
                new FoldingMap() {
                  @Override
                  public String merge(
                      String key,
                      String value,
                      BiFunction<? super String, ? super String, ? extends String> function) {
                    if (!isExact(this, key)) {
                      remove(key);
                    }
                    return super.merge(key, value, function);
                  }
                }));
  }

  @Test
  void entrySetComparesKeysByEquals() {
    assertContains(
        "returned false",
        failure(
            "entrySet.contains",
            () ->
                new FoldingMap() {
                  @Override
                  public Set<Entry<String, String>> entrySet() {
                    return new Entries() {
                      @Override
                      public boolean contains(Object entry) {
                        return entries.containsValue(entry);
                      }
                    };
                  }
                }));
  }

  @Test
  void removeAllAsksALargeArgument() {
    Map<String, String> failures =
        Runs.failures(
            mapSuite(
                () ->
                    new FoldingMap() {
                      @Override
                      public Set<String> keySet() {
                        return new Keys() {
                          @Override
                          public boolean removeAll(Collection<?> keys) {
                            return keys.size() > size()
                                ? removeIf(keys::contains)
                                : super.removeAll(keys);
                          }
                        };
                      }
                    }));
    assertContains("returned false", failures.get("keySet.removeAll(many)"));
  }

  @Test
  void retainAllAsksItsArgument() {
    assertContains(
        "keySet.retainAll with all keys but",
        failure(
            "keySet.retainAll",
            () ->
                new FoldingMap() {
                  @Override
                  public Set<String> keySet() {
                    return new Keys() {
                      @Override
                      public boolean retainAll(Collection<?> keys) {
                        return removeIf(key -> !keys.contains(key));
                      }
                    };
                  }
                }));
  }

  @Test
  void hashCodeReadsTheSpelling() {
    assertContains(
        "hash differently",
        failure(
            "hashCode",
            () ->
                new FoldingMap() {
                  @Override
                  public int hashCode() {
                    return new HashMap<>(this).hashCode();
                  }
                }));
  }

  @Test
  void valuesAreComparedByIdentity() {
    assertContains(
        "returned false",
        failure(
            "remove(key, equal value)",
            () ->
                new FoldingMap() {
                  @Override
                  @SuppressWarnings("ReferenceEquality")
                  public boolean remove(Object key, Object value) {
                    return get(key) == value && super.remove(key, value);
                  }
                }));
  }

  @Test
  void putMovesAPresentKeyToTheEnd() {
    assertContains(
        "the order is wrong",
        failure(
            "put",
            () ->
                new FoldingMap() {
                  @Override
                  public String put(String key, String value) {
                    String old = remove(key);
                    super.put(key, value);
                    return old;
                  }
                }));
  }

  @Test
  void growthLosesAKey() {
    String message =
        Runs.report(
            mapSuite(
                () ->
                    new FoldingMap() {
                      private boolean hasGrown;

                      @Override
                      public String put(String key, String value) {
                        if (size() == 12 && !containsKey(key) && !hasGrown) {
                          hasGrown = true;
                          remove(keySet().iterator().next());
                        }
                        return super.put(key, value);
                      }
                    }));
    assertContains("a new collection: iteration misses \"key0an\"\n", message);
    assertContains("(13 keys)", message);
  }

  @Test
  void shrinkingClearsTheMap() {
    assertContains(
        "size() is 0, but should be 9",
        failure(
            "seed 1",
            () ->
                new FoldingMap() {
                  private int largest;

                  @Override
                  public String remove(Object key) {
                    largest = Math.max(largest, size());
                    String old = super.remove(key);
                    if (largest > 90 && size() == 9) {
                      clear();
                    }
                    return old;
                  }
                }));
  }

  @Test
  void aCacheOutlivesRemoval() {
    String message =
        failure(
            "seed 1",
            () ->
                new FoldingMap() {
                  private final Set<Object> computed = new HashSet<>();

                  @Override
                  public String computeIfAbsent(
                      String key, Function<? super String, ? extends String> function) {
                    return computed.add(fold(key))
                        ? super.computeIfAbsent(key, function)
                        : get(key);
                  }
                });
    assertContains("computeIfAbsent with", message);
    assertTrue(
        message.lines().takeWhile(line -> !line.startsWith("That was")).count() <= 2 + 3, message);
  }

  @Test
  void theNullKeyLooksAbsent() {
    assertContains(
        "containsKey(null)",
        failure(
            "MapContainsKeyTester.testContains_nullContained",
            () ->
                new FoldingMap() {
                  @Override
                  public boolean containsKey(Object key) {
                    return key != null && super.containsKey(key);
                  }
                }));
  }

  @Test
  void mapComparesKeysByIdentityButClaimsNaturalEquality() {
    DynamicNode suite = MapConformance.of(IdentityHashMap<String, String>::new).suite();
    assertContains("get with \"key0an\": returned null", Runs.failures(suite).get("get"));
  }

  @Test
  void setIgnoresTheEquivalence() {
    DynamicNode suite = SetConformance.of(HashSet<String>::new).equivalence(IGNORING_CASE).suite();
    assertContains("add with \"KEY0AN\": returned true", Runs.failures(suite).get("add"));
  }

  @Test
  void setTrustsTheHashAlone() {
    DynamicNode suite =
        SetConformance.of(() -> new TreeSet<>(Comparator.comparingInt(String::hashCode))).suite();
    assertContains("contains with \"key0c0\": returned true", Runs.failures(suite).get("contains"));
  }

  @Test
  void setIteratesWithoutEnd() {
    DynamicNode suite =
        SetConformance.<String>ofElements(
                elements ->
                    new ForwardingSet<String>() {
                      private final Set<String> set = ImmutableSet.copyOf(elements);

                      @Override
                      protected Set<String> delegate() {
                        return set;
                      }

                      @Override
                      public Iterator<String> iterator() {
                        return size() > 8 ? Iterators.cycle(set) : set.iterator();
                      }
                    })
            .suite();
    assertContains("twice", Runs.failures(suite).get("contains"));
  }

  @Test
  void clearGivesUpOnALargeMap() {
    assertContains(
        "size() is 16, but should be 0",
        failure(
            "clear",
            () ->
                new FoldingMap() {
                  @Override
                  public void clear() {
                    if (size() < 16) {
                      super.clear();
                    }
                  }
                }));
  }

  @Test
  void forEachStopsEarly() {
    assertContains(
        "forEach: returned",
        failure(
            "forEach",
            () ->
                new FoldingMap() {
                  @Override
                  public void forEach(BiConsumer<? super String, ? super String> action) {
                    keySet().stream().limit(16).forEach(key -> action.accept(key, get(key)));
                  }
                }));
  }

  @Test
  void aLargeMapDropsTheNullKey() {
    assertContains(
        "put with null",
        failure(
            "put",
            () ->
                new FoldingMap() {
                  @Override
                  public String put(String key, String value) {
                    return key == null && size() > 12 ? null : super.put(key, value);
                  }
                }));
  }
}
