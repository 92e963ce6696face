package dev.equimap.testing;

import static dev.equimap.testing.Runs.assertContains;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ForwardingCollection;
import com.google.common.collect.ForwardingIterator;
import com.google.common.collect.ForwardingMapEntry;
import com.google.common.collect.ForwardingSortedMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.collect.Iterators;
import java.time.DayOfWeek;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.commons.collections4.bidimap.DualHashBidiMap;
import org.apache.commons.collections4.map.HashedMap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Real collections are not plain. The kit says once what is odd, and tests all the rest. */
@SuppressWarnings("serial")
@Tag("one-jdk")
class AllowancesTest {
  private enum Color {
    RED,
    GREEN,
    BLUE
  }

  private static MapConformance<String, String> of(
      Supplier<? extends Map<String, String>> factory) {
    return MapConformance.<String, String>of(factory).keyGroups(KeyGroups.strings());
  }

  private static class Snapshots extends HashMap<String, String> {
    @Override
    public Set<String> keySet() {
      return new HashSet<>(super.keySet());
    }

    @Override
    public Collection<String> values() {
      return new ArrayList<>(super.values());
    }

    @Override
    public Set<Map.Entry<String, String>> entrySet() {
      return super.entrySet().stream()
          .map(AbstractMap.SimpleEntry::new)
          .collect(Collectors.toSet());
    }
  }

  @Test
  void snapshotsAreOneFindingAndHideNoOther() {
    String report = Runs.verdict(of(Snapshots::new));
    assertTrue(
        report.startsWith("keySet() is a snapshot")
            && report.endsWith(".expectFailure(\"live views\")"),
        report);
    of(Snapshots::new).expectFailure("live views").verify();

    class StaleHash extends Snapshots {
      private Integer hash;

      @Override
      public int hashCode() {
        hash = hash == null ? super.hashCode() : hash;
        return hash;
      }

      @Override
      public boolean equals(Object other) {
        return super.equals(other);
      }
    }
    assertContains("a wrong result of hashCode", Runs.verdict(of(StaleHash::new)));
  }

  @Test
  void aReusedEntryIsOneFinding() {
    class Reusing extends HashedMap<String, String> {
      @Override
      protected Iterator<Map.Entry<String, String>> createEntrySetIterator() {
        AtomicReference<Map.Entry<String, String>> current = new AtomicReference<>();
        Map.Entry<String, String> reused =
            new ForwardingMapEntry<>() {
              @Override
              protected Map.Entry<String, String> delegate() {
                return current.get();
              }
            };
        return Iterators.transform(
            super.createEntrySetIterator(),
            entry -> {
              current.set(entry);
              return reused;
            });
      }
    }
    String report = Runs.verdict(of(Reusing::new));
    assertTrue(
        report.startsWith("The entry set's iterator reuses one entry object")
            && report.endsWith(".expectFailure(\"distinct entries\")"),
        report);
  }

  @Test
  void aReusedIteratorIsOneFinding() {
    class Reusing extends HashSet<String> {
      private Iterator<String> current;
      private final Iterator<String> only =
          new ForwardingIterator<>() {
            @Override
            protected Iterator<String> delegate() {
              return current;
            }
          };

      @Override
      public Iterator<String> iterator() {
        current = super.iterator();
        return only;
      }
    }
    String report =
        assertThrows(AssertionError.class, SetConformance.of(Reusing::new)::verify).getMessage();
    assertTrue(
        report.startsWith("The collection reuses one iterator")
            && report.endsWith(".expectFailure(\"distinct iterators\")"),
        report);
  }

  @Test
  void anIdentityMapIsNamed() {
    assertTrue(
        Runs.verdict(of(IdentityHashMap::new))
            .startsWith(
                "The collection compares keys by identity: declare equivalence(Equivalence.identity())."));
  }

  @Test
  void aMissingEquivalenceIsNamed() {
    assertTrue(
        Runs.verdict(MapConformance.of(FoldingMap::new).skip("random operations"))
            .startsWith(
                "The collection takes keys in another case for one key. If it should, declare that with equivalence(...)."));
  }

  @Test
  void twoWayMapsPassAndTheirFaultsAreFound() {
    MapConformance.of(HashBiMap::<String, String>create).verify();
    of(HashBiMap::create).values(List.of("a", "b", "c", "d", "e", "f")).verify();
    MapConformance.<String, String>ofEntries(ImmutableBiMap::copyOf)
        .keyGroups(KeyGroups.strings())
        .verify();
    class ForgetsLargeOnes extends DualHashBidiMap<String, String> {
      @Override
      public String remove(Object key) {
        return size() > 50 ? null : super.remove(key);
      }
    }
    String report = Runs.verdict(of(ForgetsLargeOnes::new));
    assertContains("a wrong result of remove", report);
    assertContains("each with values of its own", report);
  }

  @Test
  void smallTypesGetTheChecksThatFit() {
    MapConformance.of(() -> new EnumMap<Color, Boolean>(Color.class))
        .values(List.of(true, false))
        .verify();
    SetConformance.of(() -> EnumSet.noneOf(Color.class)).verify();
    MapConformance.of(() -> new ConcurrentHashMap<Boolean, Boolean>() {})
        .values(List.of(true))
        .verify();
    MapConformance.of(() -> new EnumMap<DayOfWeek, String>(DayOfWeek.class)).verify();
    class NeverBlue extends EnumMap<Color, Boolean> {
      NeverBlue() {
        super(Color.class);
      }

      @Override
      public boolean containsKey(Object key) {
        return key != Color.BLUE && super.containsKey(key);
      }
    }
    String report = Runs.verdict(MapConformance.of(NeverBlue::new).values(List.of(true, false)));
    assertContains("containsKey with BLUE", report);
    assertContains(
        "Tried Color keys. Left out Guava's suites, which need five keys and five values, and races.",
        report);
  }

  @Test
  void aMapOfDoublesGetsDoubles() {
    MapConformance.of(() -> Collections.checkedMap(new HashMap<>(), String.class, Double.class))
        .skip("MapPutAllTester", "MapMergeTester")
        .verify();
  }

  @Test
  void aSortedMapMayTakeNullWithoutAComparator() {
    for (Comparator<String> order :
        List.of(
            Comparator.nullsFirst(Comparator.<String>naturalOrder()),
            Comparator.nullsLast(Comparator.<String>naturalOrder()))) {
      class Hiding extends ForwardingSortedMap<String, String> {
        private final SortedMap<String, String> map = new TreeMap<>(order);

        @Override
        protected SortedMap<String, String> delegate() {
          return map;
        }

        @Override
        public Comparator<? super String> comparator() {
          return null;
        }
      }
      MapConformance.of(Hiding::new).keyGroups(KeyGroups.strings().subList(0, 12)).verify();
    }
  }

  @Test
  void aFaultThatOnlyGrowthFindsIsShortAndItsExpectationWorks() {
    class LosesOneOfTwo extends FoldingMap {
      @Override
      public String put(String key, String value) {
        if ("key1500c0".equalsIgnoreCase(key)) {
          remove("key1500an");
        }
        return super.put(key, value);
      }
    }
    Equivalence<String> otherHash =
        Equivalence.equals()
            .onResultOf(
                key -> new StringBuilder(key.toLowerCase(Locale.ROOT)).reverse().toString());
    String report = Runs.verdict(MapConformance.of(LosesOneOfTwo::new).equivalence(otherHash));
    assertTrue(
        report.matches(
            "(?is)[^\n]*\n  start empty\n  put with .key1500an[^\n]*\n  put with .key1500c0[^\n]*\nThat was .growth.*"),
        report);
    assertContains("\"key1500an\" and \"key1500c0\" share a hash", report);
    assertTrue(report.endsWith(".expectFailure(\"growth\")"), report);
    MapConformance.of(LosesOneOfTwo::new).equivalence(otherHash).expectFailure("growth").verify();
  }

  @Test
  void aValueThatSeveralKeysHaveIsRemovedFromAll() {
    class RemovesOnce extends HashMap<String, String> {
      private final Collection<String> values =
          new ForwardingCollection<>() {
            @Override
            protected Collection<String> delegate() {
              return RemovesOnce.super.values();
            }

            @Override
            public boolean removeAll(Collection<?> others) {
              return others.stream().filter(this::remove).count() > 0;
            }
          };

      @Override
      public Collection<String> values() {
        return values;
      }
    }
    assertContains("values.removeAll with", Runs.verdict(of(RemovesOnce::new)));
  }
}
