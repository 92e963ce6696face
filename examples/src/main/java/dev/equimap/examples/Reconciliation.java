package dev.equimap.examples;

import static java.util.stream.Collectors.summingInt;

import com.google.common.base.Equivalence;
import com.google.common.collect.MapDifference;
import com.google.common.collect.Table;
import dev.equimap.collect.EquivalenceMaps;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.MultiKeyMap2;
import java.io.PrintStream;
import java.util.Map;
import java.util.Set;

/** Totals the orders by shop and article, prints them as a table, and checks the deliveries. */
public final class Reconciliation {
  private static final String ORDERS =
      """
      North,Tea,5
      NORTH,tea,7
      North,Milk,2
      South,Tea,4
      """;
  private static final String DELIVERIES =
      """
      north,TEA,12
      south,tea,3
      south,Ice,1
      """;

  private static final Equivalence<CharSequence> NAMES = Equivalences.caseInsensitive();

  private record RowOrColumn(String shop, String article, int amount) {
    static RowOrColumn parse(String text) {
      String[] fields = text.split(",", -1);
      return new RowOrColumn(fields[0], fields[1], Integer.parseInt(fields[2]));
    }
  }

  private Reconciliation() {}

  /** Prints the report. */
  public static void main(String[] arguments) {
    run(System.out);
  }

  static void run(PrintStream out) {
    MultiKeyMap2<String, String, Integer> ordered = totals(ORDERS);
    ordered.indexPart(0);
    Table<String, String, Integer> pivot = ordered.asTable();
    Set<String> articles = ordered.distinctSecond();
    out.println("Ordered: " + articles);
    pivot
        .rowMap()
        .forEach(
            (shop, row) ->
                out.println(
                    shop
                        + ": "
                        + articles.stream().map(each -> row.getOrDefault(each, 0)).toList()));

    MapDifference<Key2<String, String>, Integer> difference =
        EquivalenceMaps.difference(
            Key2.equivalence(NAMES, NAMES), ordered.asMap(), totals(DELIVERIES).asMap());
    print(out, "Missing", difference.entriesOnlyOnLeft());
    print(out, "Not ordered", difference.entriesOnlyOnRight());
    print(out, "Wrong amount", difference.entriesDiffering());
  }

  private static MultiKeyMap2<String, String, Integer> totals(String csv) {
    return csv.lines()
        .map(RowOrColumn::parse)
        .collect(
            MultiKeyMap2.groupingBy(
                RowOrColumn::shop,
                RowOrColumn::article,
                summingInt(RowOrColumn::amount),
                () -> MultiKeyMap2.create(NAMES, NAMES)));
  }

  private static void print(PrintStream out, String label, Map<Key2<String, String>, ?> entries) {
    entries.forEach(
        (key, amount) ->
            out.println(label + ": " + key.first() + " " + key.second() + " " + amount));
  }
}
