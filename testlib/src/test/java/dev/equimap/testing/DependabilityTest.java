package dev.equimap.testing;

import static dev.equimap.testing.Runs.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.ForwardingIterator;
import com.google.common.collect.ForwardingMap;
import com.google.common.collect.ForwardingSet;
import com.google.common.collect.ForwardingSortedMap;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.util.concurrent.Uninterruptibles;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.collections4.map.Flat3Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The kit ends, hides no fault, passes nothing untested, and blames nothing that is allowed. */
@SuppressWarnings("serial")
@Tag("one-jdk")
class DependabilityTest {
  private final CountDownLatch testHasEnded = new CountDownLatch(1);
  private final Set<Thread> stuck = ConcurrentHashMap.newKeySet();

  @AfterEach
  void releaseStuckThreads() {
    testHasEnded.countDown();
  }

  private void hang() {
    stuck.add(Thread.currentThread());
    Uninterruptibles.awaitUninterruptibly(testHasEnded);
  }

  private static MapConformance<String, String> of(
      Supplier<? extends Map<String, String>> factory) {
    return MapConformance.<String, String>of(factory).keyGroups(KeyGroups.strings());
  }

  private static String report(MapConformance<?, ?> builder) {
    return assertThrows(AssertionError.class, builder::verify).getMessage();
  }

  private static String reportOfHang(MapConformance<?, ?> builder) {
    return report(builder.timeout(Duration.ofMillis(500)));
  }

  @Test
  void aCallThatNeverReturnsIsAFindingBesideTheOthers() {
    String report =
        reportOfHang(
            of(
                () ->
                    new HashMap<>() {
                      @Override
                      public boolean containsValue(Object value) {
                        if (size() == 100) {
                          hang();
                        }
                        return super.containsValue(value);
                      }

                      @Override
                      public String getOrDefault(Object key, String fallback) {
                        return get(key);
                      }
                    }));
    assertContains("containsValue with \"key0an\": did not return within 500 ms", report);
    assertContains(
        "start with \"key0an\", \"key0c0\", \"key1an\" ... \"key49c0\" (100 keys)", report);
    assertContains(getClass().getName() + "$1.containsValue(DependabilityTest.java:", report);
    assertContains("getOrDefault with", report);
    assertTrue(stuck.size() == 1 && stuck.stream().allMatch(Thread::isDaemon));
  }

  @Test
  void aHangInEveryCheckOrBeforeTheFirstStillEnds() {
    Supplier<Map<String, String>> stuckGet =
        () ->
            new HashMap<>() {
              @Override
              public String get(Object key) {
                hang();
                return null;
              }
            };
    String report = reportOfHang(of(stuckGet));
    assertContains("get did not return", report);
    assertContains("not run, because 6 calls did not return (get", report);
    assertEquals(Watchdog.MAX_HANGS, stuck.size());
    assertContains(
        "put with \"key0an\" did not return",
        reportOfHang(
            of(
                () ->
                    new HashMap<>() {
                      @Override
                      public String put(String key, String value) {
                        hang();
                        return null;
                      }
                    })));
  }

  @Test
  void aHangWhileFillingNamesItsKeyAndOffersNoUselessExpectation() {
    class StuckWhenFull extends HashSet<String> {
      @Override
      public boolean add(String element) {
        if (size() == 16) {
          hang();
        }
        return super.add(element);
      }
    }
    SetConformance<String> builder =
        SetConformance.of(StuckWhenFull::new)
            .keyGroups(KeyGroups.strings())
            .timeout(Duration.ofMillis(500));

    String report = assertThrows(AssertionError.class, builder::verify).getMessage();

    assertContains(
        "a new collection: add with \"key8an\" did not return within 500 ms, after 16 other keys",
        report);
    assertFalse(report.contains("expectFailure"), report);
  }

  @Test
  void aHangWithOneAwkwardKeyHidesNoOtherFault() {
    class StuckOnEmptyText extends HashMap<String, String> {
      @Override
      public String put(String key, String value) {
        if ("".equals(key)) {
          hang();
        }
        return super.put(key, value);
      }

      @Override
      public String getOrDefault(Object key, String fallback) {
        return get(key);
      }
    }

    String report = reportOfHang(MapConformance.of(StuckOnEmptyText::new));

    assertContains("put with \"\" did not return", report);
    assertContains("getOrDefault with", report);
    assertContains("\"single keys\"", report);
  }

  @Test
  void aHangWithNullHidesNoOtherFault() {
    class StuckOnNull extends HashSet<String> {
      @Override
      public boolean add(String element) {
        if (element == null) {
          hang();
        }
        return super.add(element);
      }

      @Override
      public boolean isEmpty() {
        return true;
      }
    }
    SetConformance<String> builder =
        SetConformance.of(StuckOnNull::new).timeout(Duration.ofMillis(500));

    String report = assertThrows(AssertionError.class, builder::verify).getMessage();

    assertContains("add with null did not return", report);
    assertContains("a wrong result of isEmpty", report);
  }

  @Test
  void aDeadlockInARaceIsAFinding() {
    String report =
        reportOfHang(
            of(
                () ->
                    new ConcurrentHashMap<>() {
                      private final Thread maker = Thread.currentThread();

                      @Override
                      public String putIfAbsent(String key, String value) {
                        if (!Thread.currentThread().equals(maker)) {
                          hang();
                        }
                        return super.putIfAbsent(key, value);
                      }
                    }));
    assertContains("putIfAbsent did not return", report);
    assertContains("the race \"putIfAbsent in two threads\"", report);
  }

  /** Two faults that only a sequence of calls shows. */
  private static final class TwoFaults extends HashMap<String, String> {
    private int removals;

    @Override
    public String remove(Object key) {
      removals++;
      return super.remove(key);
    }

    @Override
    public String replace(String key, String value) {
      return removals > 3 && containsKey(key) ? null : super.replace(key, value);
    }

    @Override
    public String getOrDefault(Object key, String fallback) {
      return removals > 40 ? get(key) : super.getOrDefault(key, fallback);
    }
  }

  @Test
  void oneFaultHidesNoOtherAndTheReportEndsWithItsExpectation() {
    String report = report(of(TwoFaults::new));
    assertContains("a wrong result of replace", report);
    assertContains("a wrong result of getOrDefault", report);
    assertTrue(report.endsWith(".expectFailure(\"replace\", \"getOrDefault\")"), report);

    of(TwoFaults::new).expectFailure("replace", "getOrDefault").verify();
    assertNull(Runs.report(of(TwoFaults::new).expectFailure("random operations").suite()));
    assertContains("getOrDefault with", report(of(TwoFaults::new).expectFailure("replace")));
  }

  @Test
  void anExpectedFailureThatPassesFailsTheSuite() {
    assertContains(
        "take them out of expectFailure: \"get\"", report(of(HashMap::new).expectFailure("get")));
    assertContains(
        "\"MapGetTester\"", Runs.report(of(HashMap::new).expectFailure("MapGetTester").suite()));
    assertThrows(IllegalArgumentException.class, of(HashMap::new).expectFailure("gte")::verify);
  }

  private static Map<String, String> cache(int limit) {
    return new LinkedHashMap<>(16, 0.75f, /* accessOrder= */ true) {
      @Override
      protected boolean removeEldestEntry(Map.Entry<String, String> eldest) {
        return size() > limit;
      }
    };
  }

  private static String printedBy(Runnable run) {
    PrintStream out = System.out;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    try {
      run.run();
    } finally {
      System.setOut(out);
    }
    return printed.toString(UTF_8);
  }

  @Test
  void aTinyBoundGetsAWarningUnlessItIsDeclared() {
    assertContains("declare maximumSize(2)", printedBy(of(() -> cache(2))::verify));
    assertFalse(printedBy(of(() -> cache(2)).maximumSize(2)::verify).contains("WARNING"));
  }

  @Test
  void aDeclaredBoundMustBeReached() {
    assertContains(
        "That was \"maximumSize\"",
        report(MapConformance.of(() -> cache(5_999)).maximumSize(6_000)));
    assertThrows(IllegalArgumentException.class, () -> of(HashMap::new).maximumSize(0));
    assertThrows(IllegalArgumentException.class, () -> of(HashMap::new).timeout(Duration.ZERO));
  }

  @Test
  void accessOrderCanBeDeclaredAndIsThenChecked() {
    Supplier<MapConformance<String, String>> ordered =
        () -> of(() -> cache(999)).features(CollectionFeature.KNOWN_ORDER);
    assertTrue(report(ordered.get()).startsWith("A read reorders the map: declare accessOrder()."));
    ordered.get().accessOrder().verify();
    assertContains(
        "should move just that key to the end", report(of(LinkedHashMap::new).accessOrder()));
  }

  @Test
  void writesGoThroughRangeViews() {
    class Head extends ForwardingSortedMap<String, String> {
      final SortedMap<String, String> head;

      Head(SortedMap<String, String> head) {
        this.head = head;
      }

      @Override
      protected SortedMap<String, String> delegate() {
        return head;
      }

      @Override
      public Set<Map.Entry<String, String>> entrySet() {
        return new ForwardingSet<>() {
          @Override
          protected Set<Map.Entry<String, String>> delegate() {
            return head.entrySet();
          }

          @Override
          public boolean remove(Object entry) {
            return entry instanceof Map.Entry<?, ?> given && head.keySet().remove(given.getKey());
          }
        };
      }
    }
    assertContains(
        "headMap.entrySet.remove with",
        report(
            of(
                () ->
                    new TreeMap<>() {
                      @Override
                      public SortedMap<String, String> headMap(String key) {
                        return new Head(super.headMap(key));
                      }
                    })));
  }

  @Test
  void forEachMustFollowTheIteratorOfALinkedMap() {
    assertContains(
        "another order from forEach",
        report(
            of(
                () ->
                    new LinkedHashMap<>() {
                      @Override
                      public void forEach(BiConsumer<? super String, ? super String> action) {
                        new HashMap<>(this).forEach(action);
                      }
                    })));
  }

  @Test
  void anIteratorMustSurviveManyRemovals() {
    class EndsAfterThreeRemovals extends HashSet<String> {
      @Override
      public Iterator<String> iterator() {
        Iterator<String> iterator = super.iterator();
        return new ForwardingIterator<>() {
          int removals;

          @Override
          protected Iterator<String> delegate() {
            return iterator;
          }

          @Override
          public boolean hasNext() {
            return (removals < 3 || size() < 10) && super.hasNext();
          }

          @Override
          public void remove() {
            removals++;
            super.remove();
          }
        };
      }
    }
    Supplier<SetConformance<String>> sets = () -> SetConformance.of(EndsAfterThreeRemovals::new);

    assertContains(
        "iterator.remove(half): returned",
        assertThrows(AssertionError.class, sets.get()::verify).getMessage());
    sets.get().skip("iterator.remove").verify();
  }

  @Test
  void aKeyThatEndsInNulIsAnotherKey() {
    String report =
        report(
            MapConformance.of(
                () ->
                    new TreeMap<String, String>(
                        Comparator.comparing(key -> key.replaceFirst("(?<=x)\0$", ""))) {}));
    assertContains("iteration maps \"x\" to", report);
    assertEquals("\"x\\u0000\"", Text.of("x\0"));
  }

  @Test
  void theCollectionsOwnCallsMustKeepItsContents() {
    of(HashMap::new).maintenance("copy", map -> map.putAll(new HashMap<>(map))).verify();
    assertContains(
        "compact: size() is",
        report(of(HashMap::new).maintenance("compact", map -> map.remove("key7an"))));
    assertThrows(
        IllegalArgumentException.class, of(HashMap::new).maintenance("get", map -> {})::verify);
  }

  @Test
  void aSetHasTheSameSettings() {
    Supplier<SetConformance<String>> sets =
        () ->
            SetConformance.of(HashSet<String>::new)
                .keyGroups(KeyGroups.strings())
                .timeout(Duration.ofDays(999_999))
                .maximumSize(50)
                .maintenance("trim", Set::clear);
    assertThrows(AssertionError.class, sets.get()::verify);
    sets.get().expectFailure("trim").verify();
  }

  @Test
  void onlyWhatTheInterfaceSaysIsDemanded() {
    // A suite that skips a tester which the kit leaves out is still accepted.
    assertEquals(Map.of(), Runs.failures(of(HashMap::new).skip("MapToStringTester").suite()));
    assertNull(Runs.report(MapConformance.of(Int2IntOpenHashMap::new).suite()));
    class KeepsNull extends ForwardingMap<String, String> implements ConcurrentMap<String, String> {
      final Map<String, String> map = new HashMap<>();

      @Override
      protected Map<String, String> delegate() {
        return map;
      }

      @Override
      public String putIfAbsent(String key, String value) {
        return map.containsKey(key) ? map.get(key) : map.put(key, value);
      }

      @Override
      public boolean remove(Object key, Object value) {
        return map.remove(key, value);
      }

      @Override
      public boolean replace(String key, String old, String value) {
        return map.replace(key, old, value);
      }

      @Override
      public String replace(String key, String value) {
        return map.replace(key, value);
      }
    }
    assertFalse(
        Runs.failures(of(KeepsNull::new).skip("races").suite())
            .keySet()
            .toString()
            .contains("PutIfAbsent"));
  }

  @Test
  void aFormatMayDifferOnlyInItsSeparatorOrForNull() {
    class NullAsDash extends HashMap<String, String> {
      @Override
      public String toString() {
        return super.toString().replace("null", "-");
      }
    }

    assertNull(Runs.report(of(Flat3Map::new).suite()));
    assertNull(Runs.report(of(NullAsDash::new).suite()));
  }

  @Test
  void aNavigableSetMaySkipNavigableTestersThoughItsRangesAreOnlySorted() {
    class SortedHead extends TreeSet<String> {
      @Override
      public SortedSet<String> headSet(String element) {
        return Collections.synchronizedSortedSet(super.headSet(element));
      }
    }
    SetConformance<String> builder = SetConformance.of(SortedHead::new);

    assertDoesNotThrow(builder.skip("NavigableSetNavigationTester")::suite);
    assertThrows(IllegalArgumentException.class, builder.skip("NoSuchTester")::suite);
  }

  @Test
  void evictionOnAnotherThreadIsNamed() {
    ExecutorService evictor = Executors.newSingleThreadExecutor();
    class Lagging extends ConcurrentHashMap<String, String> {
      @Override
      public String put(String key, String value) {
        String old = super.put(key, value);
        if (size() == 99) {
          evictor.execute(
              () -> {
                Uninterruptibles.sleepUninterruptibly(Duration.ofMillis(2));
                clear();
              });
        }
        return old;
      }
    }
    Plan plan = Planner.plans(settingsOf(Lagging::new), new Probes()).get(0);
    try {
      assertContains(
          "drops keys on another thread",
          Diagnoses.of(plan, new Watchdog(Duration.ofMinutes(1))).toString());
    } finally {
      evictor.shutdownNow();
    }
  }

  private static Settings settingsOf(Supplier<Map<String, String>> factory) {
    Settings settings =
        new Settings(
            true,
            true,
            entries -> {
              Subject subject = new Subject(factory.get());
              entries.forEach(entry -> subject.add(entry.getKey(), entry.getValue()));
              return subject.collection;
            });
    settings.keyGroups = KeyGroups.strings();
    return settings;
  }

  @Test
  void theReportNamesCollidingKeysAndEveryCause() {
    String report =
        report(
            of(
                () ->
                    new HashMap<>() {
                      @Override
                      public boolean containsKey(Object key) {
                        if (key != null
                            && !super.containsKey(key)
                            && keySet().stream()
                                .anyMatch(each -> Objects.hashCode(each) == key.hashCode())) {
                          throw new IllegalStateException(
                              "outer", new ArithmeticException("inner"));
                        }
                        return super.containsKey(key);
                      }
                    }));
    assertContains("\"key0an\" and \"key0c0\" share a hash", report);
    assertContains(
        "caused by java.lang.ArithmeticException: inner\n  thrown at " + getClass().getName(),
        report);
  }
}
