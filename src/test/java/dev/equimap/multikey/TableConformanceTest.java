package dev.equimap.multikey;

import static com.google.common.collect.Tables.immutableCell;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Table;
import com.google.common.collect.Table.Cell;
import com.google.common.collect.Tables;
import com.google.common.collect.testing.CollectionTestSuiteBuilder;
import com.google.common.collect.testing.MapTestSuiteBuilder;
import com.google.common.collect.testing.SampleElements;
import com.google.common.collect.testing.SetTestSuiteBuilder;
import com.google.common.collect.testing.TestMapGenerator;
import com.google.common.collect.testing.TestSetGenerator;
import com.google.common.collect.testing.TestStringCollectionGenerator;
import com.google.common.collect.testing.features.CollectionFeature;
import com.google.common.collect.testing.features.CollectionSize;
import com.google.common.collect.testing.features.Feature;
import com.google.common.collect.testing.features.MapFeature;
import dev.equimap.support.Suites;
import dev.equimap.table.key.Keys;
import dev.equimap.testing.GuavaSuites;
import dev.equimap.testing.MapConformance;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import junit.framework.TestSuite;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** Every view of a table. The suite of a row map includes that of the row key set. */
@Tag("one-jdk")
class TableConformanceTest {
  private static final Feature<?>[] REMOVES = {
    CollectionSize.ANY,
    CollectionFeature.KNOWN_ORDER,
    CollectionFeature.REMOVE_OPERATIONS,
    CollectionFeature.ALLOWS_NULL_QUERIES,
    CollectionFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION
  };

  @TestFactory
  Stream<DynamicNode> views() {
    Supplier<Table<String, String, String>> tables = () -> table(Equivalence.equals());
    return Stream.of(
        Suites.named("row", lines(eq -> table(eq))),
        Suites.named("column", lines(eq -> Tables.transpose(table(eq)))),
        GuavaSuites.toDynamicNode(lineMap("rowMap", tables)),
        GuavaSuites.toDynamicNode(lineMap("columnMap", () -> Tables.transpose(tables.get()))),
        GuavaSuites.toDynamicNode(cells(tables)),
        GuavaSuites.toDynamicNode(values(tables)));
  }

  private static Table<String, String, String> table(Equivalence<? super String> eq) {
    return MultiKeyMap2.<String, String, String>create(eq, eq).asTable();
  }

  private static DynamicNode[] lines(
      Function<Equivalence<? super String>, Table<String, String, String>> tables) {
    return Suites.underBothEqualities(
            eq ->
                MapConformance.<String, String>ofEntries(
                        entries -> {
                          Table<String, String, String> table = tables.apply(eq);
                          for (Map.Entry<String, String> entry : entries) {
                            table.put("other", entry.getKey(), "x");
                            table.row("line").put(entry.getKey(), entry.getValue());
                          }
                          return table.row("line");
                        })
                    .equivalence(eq)
                    .keyGroups(Suites.words(eq))
                    .features(Suites.mapFeatures(MapFeature.ALLOWS_NULL_KEYS))
                    .suite())
        .toArray(DynamicNode[]::new);
  }

  private static TestSuite lineMap(String name, Supplier<Table<String, String, String>> tables) {
    return MapTestSuiteBuilder.using(new Lines(tables))
        .named(name)
        .withFeatures(
            CollectionSize.ANY,
            CollectionFeature.KNOWN_ORDER,
            CollectionFeature.SUPPORTS_ITERATOR_REMOVE,
            MapFeature.SUPPORTS_REMOVE,
            MapFeature.ALLOWS_NULL_KEYS,
            MapFeature.ALLOWS_ANY_NULL_QUERIES,
            MapFeature.FAILS_FAST_ON_CONCURRENT_MODIFICATION)
        .createTestSuite();
  }

  private record Lines(Supplier<Table<String, String, String>> tables)
      implements TestMapGenerator<String, Map<String, String>> {
    @Override
    public SampleElements<Map.Entry<String, Map<String, String>>> samples() {
      return new SampleElements<>(line("a"), line("b"), line("c"), line("d"), line("e"));
    }

    private static Map.Entry<String, Map<String, String>> line(String name) {
      return Map.entry(name, ImmutableMap.of("x", name, name, "y"));
    }

    @Override
    public Map<String, Map<String, String>> create(Object... entries) {
      Table<String, String, String> table = tables.get();
      for (Object each : entries) {
        Map.Entry<String, Map<String, String>> entry = Keys.cast(each);
        // A repeated key replaces the cells, and keeps its place.
        table.row(entry.getKey()).putAll(entry.getValue());
        table.row(entry.getKey()).keySet().retainAll(entry.getValue().keySet());
      }
      return table.rowMap();
    }

    @Override
    public Map.Entry<String, Map<String, String>>[] createArray(int length) {
      return Keys.cast(new Map.Entry<?, ?>[length]);
    }

    @Override
    public String[] createKeyArray(int length) {
      return new String[length];
    }

    @Override
    public Map<String, String>[] createValueArray(int length) {
      return Keys.cast(new Map<?, ?>[length]);
    }

    @Override
    public List<Map.Entry<String, Map<String, String>>> order(
        List<Map.Entry<String, Map<String, String>>> inserted) {
      return inserted;
    }
  }

  private static TestSuite cells(Supplier<Table<String, String, String>> tables) {
    return SetTestSuiteBuilder.using(
            new TestSetGenerator<Cell<String, String, String>>() {
              @Override
              public SampleElements<Cell<String, String, String>> samples() {
                return new SampleElements<>(
                    immutableCell("a", "x", "1"),
                    immutableCell("b", "x", null),
                    immutableCell("a", null, "1"),
                    immutableCell(null, "y", "2"),
                    immutableCell("b", "y", "3"));
              }

              @Override
              public Set<Cell<String, String, String>> create(Object... cells) {
                Table<String, String, String> table = tables.get();
                for (Object each : cells) {
                  Cell<String, String, String> cell = Keys.cast(each);
                  table.put(cell.getRowKey(), cell.getColumnKey(), cell.getValue());
                }
                return table.cellSet();
              }

              @Override
              public Cell<String, String, String>[] createArray(int length) {
                return Keys.cast(new Cell<?, ?, ?>[length]);
              }

              @Override
              public List<Cell<String, String, String>> order(
                  List<Cell<String, String, String>> inserted) {
                return inserted;
              }
            })
        .named("cellSet")
        .withFeatures(REMOVES)
        .createTestSuite();
  }

  private static TestSuite values(Supplier<Table<String, String, String>> tables) {
    return CollectionTestSuiteBuilder.using(
            new TestStringCollectionGenerator() {
              @Override
              protected Collection<String> create(String[] values) {
                Table<String, String, String> table = tables.get();
                Arrays.stream(values).forEach(value -> table.put("r" + table.size(), "c", value));
                return table.values();
              }
            })
        .named("values")
        .withFeatures(REMOVES)
        .withFeatures(CollectionFeature.ALLOWS_NULL_VALUES)
        .createTestSuite();
  }
}
