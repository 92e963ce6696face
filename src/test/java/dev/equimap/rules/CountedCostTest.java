package dev.equimap.rules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Equivalence;
import com.google.common.collect.Maps;
import com.google.common.collect.Multimap;
import com.google.common.collect.Multiset;
import com.google.common.testing.SerializableTester;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.support.EachCall;
import dev.equimap.support.EachCall.Trial;
import dev.equimap.support.Key;
import dev.equimap.support.Keying;
import dev.equimap.support.Kind;
import dev.equimap.support.Subject;
import dev.equimap.support.UserCode;
import dev.equimap.support.View;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A call hashes its key once, and a small collection does not read through a large one. */
class CountedCostTest {
  private static final int LARGE = 300;

  /** An index takes no value, and leaves these to the default methods of Map. */
  private static final String NOT_OFFERED = "(asMap|unique|optional)[.](replace|compute).*";

  /** These compare a value with those of several keys, or all the cells of a row. */
  private static final String SEARCHES_VALUES =
      ".*(MULTIMAP[.]values|Map[.]values|(row|column)Map[.](entrySet|remove.key, value)).*";

  @ParameterizedTest
  @EnumSource(Kind.class)
  void aCallHashesItsKeyOnce(Kind kind) {
    // An index on a part is a second table, and the part is its key.
    int limit = kind == Kind.INDEXED_MULTI_KEY || kind == Kind.INDEXED_TABLE ? 2 : 1;
    Set<String> costly = new TreeSet<>();
    for (Keying keying : List.of(Keying.PLAIN, Keying.PLAIN_UNDER_AN_EQUIVALENCE)) {
      for (EachCall each : EachCall.of(kind, keying)) {
        Trial trial = each.start();
        int hashes = UserCode.countHashes(trial.call()::run).getMax();
        if (hashes > limit && takesOneKey(trial)) {
          costly.add(trial + ": " + hashes);
        }
      }
    }
    assertEquals(Set.of(), costly);
  }

  @Test
  void aMultimapHashesAKeyOnceForAllItsValues() {
    Key key = Keying.PLAIN.key(0);
    Multimap<Key, Integer> source = EquivalenceMultimaps.listMultimap(Equivalence.equals());
    Multimap<Key, Integer> copy =
        EquivalenceMultimaps.setMultimap(Equivalence.equals(), Equivalence.equals());
    List<Integer> values = IntStream.range(0, 1_000).boxed().toList();
    assertEquals(1, UserCode.countHashes(() -> source.putAll(key, values)).getSum());
    assertEquals(1, UserCode.countHashes(() -> copy.putAll(source)).getSum());
    for (Multimap<Key, Integer> multimap : List.of(source, copy)) {
      // As in every collection, a key that was read is hashed again when the graph is complete.
      assertEquals(
          2,
          UserCode.countHashes(
                  () -> assertEquals(1_000, SerializableTester.reserialize(multimap).size()))
              .getSum());
    }
  }

  private static boolean takesOneKey(Trial trial) {
    String name = trial.call().name();
    return trial.call().isBulk()
        ? name.matches(".*([.]putAll.key, values.|[.]get[.]addAll)")
        : !name.matches(".*[.](rehash|replaceAll)")
            && !name.matches(SEARCHES_VALUES)
            && !name.matches(NOT_OFFERED);
  }

  @ParameterizedTest
  @EnumSource(
      value = Keying.class,
      names = {"PLAIN", "PLAIN_UNDER_AN_EQUIVALENCE"})
  void aSmallCollectionDoesNotReadThroughALargeOne(Keying keying) {
    Map<Kind, List<View>> large =
        Maps.toMap(
            EnumSet.allOf(Kind.class), kind -> hashedViews(Subject.filled(kind, keying, LARGE)));
    Set<String> costly = new TreeSet<>();
    for (Kind kind : Kind.values()) {
      int views = kind.isImmutable() ? 0 : hashedViews(Subject.filled(kind, keying, 1)).size();
      for (int view = 0; view < views; view++) {
        int position = view;
        Supplier<View> small = () -> hashedViews(Subject.filled(kind, keying, 1)).get(position);
        Stream<View> alike = Stream.of(large.get(kind).get(position));
        if (holdsSingleKeys(small.get())) {
          alike =
              large.values().stream()
                  .flatMap(List::stream)
                  .filter(CountedCostTest::holdsSingleKeys);
        }
        alike.forEach(argument -> noteIfCostly(small, argument, costly));
      }
    }
    assertEquals(Set.of(), costly);
  }

  private static void noteIfCostly(Supplier<View> small, View large, Set<String> costly) {
    for (BiConsumer<Collection<?>, Collection<?>> call :
        List.<BiConsumer<Collection<?>, Collection<?>>>of(
            Collection::removeAll, Collection::retainAll)) {
      View view = small.get();
      long hashes =
          UserCode.countHashes(
                  () -> call.accept((Collection<?>) view.target(), (Collection<?>) large.target()))
              .getSum();
      if (hashes > 20) {
        costly.add(view.name() + " with " + large.name());
      }
    }
  }

  /**
   * Leaves out read-only indexes, and the rows and columns of a table that has to scan for them.
   */
  private static List<View> hashedViews(Subject subject) {
    return subject.views(subject.keys().size() - 1).stream()
        .filter(view -> view.target() instanceof Set || view.target() instanceof Multiset)
        .filter(
            view ->
                !view.name().matches("(unique|optional|groups|tags|sorted|TABLE[.](row|column)).*"))
        .toList();
  }

  private static boolean holdsSingleKeys(View view) {
    return view.keys().make(0, 0) instanceof Key && !view.name().matches("(MULTI|where|byParts).*");
  }
}
