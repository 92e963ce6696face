package dev.equimap.spark;

import static com.google.common.base.Preconditions.checkState;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;

import com.google.common.base.Equivalence;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.equivalence.HashedKey;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.MultiKeyMap2;
import java.time.DayOfWeek;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.serializer.JavaSerializer;
import org.apache.spark.serializer.KryoSerializer;
import scala.Tuple2;

/**
 * Counts sales on two executor JVMs, under Java serialization and under Kryo, and compares each
 * result with that of one JVM.
 */
public final class GroupByKeys {
  private static final int SALES = 2_100;
  private static final int PARTITIONS = 8;
  private static final List<String> CITIES = List.of("Oslo", "OSLO", "Lima", "lima", "Pune");

  private GroupByKeys() {}

  /** Fails if a result differs. */
  public static void main(String[] arguments) throws Exception {
    for (Class<?> serializer : List.of(JavaSerializer.class, KryoSerializer.class)) {
      try (JavaSparkContext spark = new JavaSparkContext(twoExecutors(serializer))) {
        System.out.println(serializer.getSimpleName());
        JavaRDD<Integer> sales = spark.parallelize(sales(), PARTITIONS);
        checkState(
            sales.map(sale -> SparkEnv.get().executorId()).distinct().count() == 2,
            "both executors must take part");

        countBy(sales, "city in any case", sale -> HashedKey.of(city(sale), caseInsensitive()));
        // An enum hashes by its address, which differs between JVMs. Its name does not, nor deep().
        countBy(sales, "city and name of day", sale -> new Key2<>(city(sale), day(sale).name()));
        countBy(
            sales,
            "day and array",
            sale -> HashedKey.of(new Key2<>(day(sale), new int[] {sale % 3}), Equivalences.deep()));
        countInMaps(sales);
      }
    }
  }

  private static SparkConf twoExecutors(Class<?> serializer) {
    return new SparkConf()
        .setAppName("equimap")
        .setMaster("local-cluster[2,1,1024]")
        .set("spark.cores.max", "2")
        .set("spark.scheduler.minRegisteredResourcesRatio", "1")
        .set("spark.scheduler.maxRegisteredResourcesWaitingTime", "120s")
        .set("spark.ui.enabled", "false")
        .set("spark.serializer", serializer.getName())
        .set("spark.kryo.registrator", EquimapRegistrator.class.getName());
  }

  private static List<Integer> sales() {
    return IntStream.range(0, SALES).boxed().toList();
  }

  private static String city(int sale) {
    return CITIES.get(sale % CITIES.size());
  }

  private static DayOfWeek day(int sale) {
    return DayOfWeek.of(sale % 7 + 1);
  }

  private static <K> void countBy(JavaRDD<Integer> sales, String label, Function<Integer, K> key)
      throws Exception {
    Map<K, Integer> expected = new HashMap<>();
    for (int sale : sales()) {
      expected.merge(key.call(sale), 1, Integer::sum);
    }
    List<Tuple2<K, Integer>> groups =
        sales
            .mapToPair(sale -> new Tuple2<>(key.call(sale), 1))
            .reduceByKey(Integer::sum)
            .collect();

    checkState(
        groups.size() == expected.size(),
        "%s: %s groups, not %s",
        label,
        groups.size(),
        expected.size());
    groups.forEach(group -> checkState(group._2().equals(expected.get(group._1())), group));
    System.out.println("  by " + label + ": " + groups.size() + " groups, as in one JVM");
  }

  /** Whole maps travel between the JVMs here, and must keep their equivalences. */
  private static void countInMaps(JavaRDD<Integer> sales) {
    MultiKeyMap2<String, DayOfWeek, Integer> empty =
        MultiKeyMap2.create(caseInsensitive(), Equivalence.equals());
    MultiKeyMap2<String, DayOfWeek, Integer> expected = empty.copy();
    sales().forEach(sale -> count(expected, sale));

    MultiKeyMap2<String, DayOfWeek, Integer> counts =
        sales.aggregate(
            empty,
            GroupByKeys::count,
            (sum, part) -> {
              part.forEach((city, day, count) -> sum.merge(city, day, count, Integer::sum));
              return sum;
            });

    checkState(counts.equals(expected) && counts.containsKey("PUNE", DayOfWeek.MONDAY), counts);
    System.out.println("  in a MultiKeyMap2: " + counts.size() + " keys, as in one JVM");
  }

  private static MultiKeyMap2<String, DayOfWeek, Integer> count(
      MultiKeyMap2<String, DayOfWeek, Integer> counts, int sale) {
    counts.merge(city(sale), day(sale), 1, Integer::sum);
    return counts;
  }
}
