package dev.equimap.multikey;

import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.support.Suites;
import dev.equimap.testing.MapConformance;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

@Tag("one-jdk")
class PartViewConformanceTest {
  @TestFactory
  Stream<DynamicNode> withAndWithoutAnIndex() {
    return Stream.of(
        suite(Equivalence.equals(), false), suite(Equivalences.caseInsensitive(), true));
  }

  private static DynamicNode suite(Equivalence<? super String> eq, boolean indexed) {
    return MapConformance.<Key2<String, Integer>, String>ofEntries(
            entries -> {
              MultiKeyMap2<String, Integer, String> map =
                  MultiKeyMap2.create(eq, Equivalence.equals());
              if (indexed) {
                map.indexPart(0);
                map.indexPart(1);
              }
              // Rows of other views lie between those of this one.
              map.put("first", 0, "v1");
              for (Map.Entry<Key2<String, Integer>, String> entry : entries) {
                map.whereSecond(7).put(entry.getKey(), entry.getValue());
                map.put(entry.getKey().first(), 8, entry.getValue());
              }
              return map.whereSecond(7);
            })
        .equivalence(Suites.wholeKeys(eq))
        .keyGroups(Suites.keys(eq, (number, word) -> new Key2<>(word, 7)))
        .features(Suites.mapFeatures())
        .suite();
  }
}
