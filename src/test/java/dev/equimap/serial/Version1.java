package dev.equimap.serial;

import static dev.equimap.equivalence.Equivalences.asciiCaseInsensitive;
import static dev.equimap.equivalence.Equivalences.byteArray;
import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static dev.equimap.equivalence.Equivalences.charSequence;
import static dev.equimap.equivalence.Equivalences.intArray;

import com.google.common.base.Equivalence;
import com.google.common.collect.BiMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.SetMultimap;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashBiMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMultiset;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.collect.ImmutableEquivalenceSet;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.equivalence.HashedKey;
import dev.equimap.multikey.Key2;
import dev.equimap.multikey.Key3;
import dev.equimap.multikey.Key4;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.multikey.MultiKeyMap3;
import dev.equimap.multikey.MultiKeyMap4;
import dev.equimap.nested.NestedKeyMap;
import dev.equimap.nested.NestedKeyMap2;
import dev.equimap.nested.NestedKeyMap3;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;

/**
 * The objects whose streams are kept under {@code serial/1}. Those files stand for data that users
 * have stored, so neither they nor these objects may change. The main method writes only files that
 * are missing.
 */
final class Version1 {
  static final Path FOLDER = Path.of("test/resources/serial/1");

  /** A function with a stable serial form, which a lambda lacks. */
  enum Length
      implements
          Function<String, Integer>, ToIntFunction<String>, ToLongFunction<String>,
          ToDoubleFunction<String>, Predicate<String> {
    INSTANCE;

    @Override
    public Integer apply(String text) {
      return text.length();
    }

    @Override
    public int applyAsInt(String text) {
      return text.length();
    }

    @Override
    public long applyAsLong(String text) {
      return text.length();
    }

    @Override
    public double applyAsDouble(String text) {
      return text.length();
    }

    @Override
    public boolean test(String text) {
      return text.isEmpty();
    }
  }

  enum SameLength implements BiPredicate<String, String> {
    INSTANCE;

    @Override
    public boolean test(String a, String b) {
      return a.length() == b.length();
    }
  }

  private Version1() {}

  public static void main(String[] arguments) throws IOException {
    Files.createDirectories(FOLDER);
    for (Map.Entry<String, Object> each : objects().entrySet()) {
      if (!Files.exists(file(each.getKey()))) {
        Files.write(file(each.getKey()), Streams.write(each.getValue()));
      }
    }
  }

  static Path file(String name) {
    return FOLDER.resolve(name + ".ser");
  }

  static Map<String, Object> objects() {
    Map<String, Object> objects = collections();
    objects.put(
        "keys",
        new ArrayList<>(
            List.of(new Key2<>("a", null), new Key3<>("a", 2, 3L), new Key4<>("a", 2, 3L, 'd'))));
    objects.put("equivalences", new ArrayList<>(equivalences()));
    objects.putAll(laterObjects());
    return objects;
  }

  static Map<String, Object> collections() {
    Equivalence<Object> plain = Equivalence.equals();
    var map = new EquivalenceHashMap<DayOfWeek, String>();
    var set = new EquivalenceHashSet<String>(caseInsensitive(), Arrays.asList("Tea", null, "Milk"));
    var any = MultiKeyMap.<String, Integer>withEquivalences(List.of(caseInsensitive(), plain));
    var two = MultiKeyMap2.<String, DayOfWeek, Integer>create(caseInsensitive(), plain);
    var three = MultiKeyMap3.<String, DayOfWeek, String, Integer>create();
    var four = MultiKeyMap4.<String, DayOfWeek, String, String, Integer>create();
    var tree = NestedKeyMap.<String, Integer>create(caseInsensitive());
    var twoDeep = NestedKeyMap2.<String, DayOfWeek, Integer>create(caseInsensitive(), plain);
    var threeDeep = NestedKeyMap3.<DayOfWeek, DayOfWeek, String, Integer>create();
    for (DayOfWeek day : List.of(DayOfWeek.FRIDAY, DayOfWeek.MONDAY)) {
      map.put(day, day == DayOfWeek.FRIDAY ? "tea" : null);
      any.put("Tea", day.name(), 1);
      two.put("Tea", day, 2);
      three.put("Tea", day, null, 3);
      four.put("Tea", day, null, "", 4);
      tree.put("Tea", day.name(), "cup", 5);
      twoDeep.put("Tea", day, 6);
      threeDeep.put(day, day, null, 7);
    }
    tree.put("Tea", null);
    tree.asMap().put(List.of(), 0);
    Map<String, Object> objects = new LinkedHashMap<>();
    Stream.of(map, set, any, two, three, four, tree, twoDeep, threeDeep)
        .forEach(each -> objects.put(each.getClass().getSimpleName(), each));
    return objects;
  }

  /** The types that came after the first release. A concurrent one has one key, and so an order. */
  static Map<String, Object> laterObjects() {
    Equivalence<CharSequence> anyCase = caseInsensitive();
    Equivalence<Object> plain = Equivalence.equals();
    Set<String> keySet = ConcurrentEquivalenceHashMap.newKeySet(anyCase);
    keySet.add("Tea");
    ListMultimap<String, Integer> lists = EquivalenceMultimaps.listMultimap(anyCase);
    lists.putAll("Tea", Arrays.asList(2, null, 2));
    lists.put(null, 1);
    SetMultimap<DayOfWeek, String> sets = EquivalenceMultimaps.setMultimap(plain, anyCase);
    sets.putAll(DayOfWeek.FRIDAY, List.of("Tea", "Milk"));

    Map<String, Object> objects = new LinkedHashMap<>();
    Stream.of(
            HashedKey.of("Tea", anyCase),
            new ConcurrentEquivalenceHashMap<>(anyCase, Map.of("Tea", 1)),
            keySet,
            ImmutableEquivalenceMap.<String, Integer>builder(anyCase)
                .put("Tea", 1)
                .put(null, null)
                .buildOrThrow(),
            ImmutableEquivalenceSet.copyOf(anyCase, Arrays.asList("Tea", null, "Milk")),
            lists,
            sets)
        .forEach(each -> objects.put(each.getClass().getSimpleName(), each));
    Map<String, Integer> cache = LinkedEquivalenceHashMap.lru(anyCase, 2);
    List.of("Tea", "Milk", "TEA").forEach(key -> cache.put(key, 1));
    objects.put("LinkedEquivalenceHashMap", cache);
    objects.put(
        "LinkedEquivalenceHashSet",
        new LinkedEquivalenceHashSet<>(anyCase, Arrays.asList("Tea", null)));
    objects.put(
        "EquivalenceHashMultiset",
        EquivalenceHashMultiset.create(anyCase, Arrays.asList("Tea", null, "TEA")));
    BiMap<String, String> twoWay = EquivalenceHashBiMap.create(anyCase, plain);
    twoWay.put("Tea", "hot");
    twoWay.put(null, null);
    objects.put("EquivalenceHashBiMap", twoWay);
    objects.put("EquivalenceHashBiMap-inverse", twoWay.inverse());
    objects.put(
        "later-equivalences",
        Lists.newArrayList(
            Equivalences.caseless(),
            Equivalences.deep(Equivalences.forType(Number.class, Equivalences.numeric()))));
    objects.put(
        "text-and-decimal",
        Lists.newArrayList(
            Equivalences.looseText(),
            Equivalences.text().build(),
            Equivalences.text().ignoringWidth().build(),
            Equivalences.decimal()));
    objects.put(
        "variants-and-orders",
        Lists.newArrayList(
            Equivalences.searchText(),
            Equivalences.text().ignoringVariants().build(),
            Equivalences.textOrder(Equivalences.searchText()),
            Equivalences.textOrder(Equivalences.normalized(Normalizer.Form.NFKC)),
            Equivalences.decimalOrder()));
    objects.put(
        "key-equivalences",
        Lists.newArrayList(
            Key2.equivalence(anyCase, plain),
            Key3.equivalence(plain, anyCase, plain),
            Key4.equivalence(plain, plain, plain, anyCase)));
    return objects;
  }

  private static List<Object> equivalences() {
    Length length = Length.INSTANCE;
    return List.of(
        caseInsensitive(),
        asciiCaseInsensitive(),
        charSequence(),
        Equivalences.normalized(Normalizer.Form.NFKC),
        byteArray(),
        intArray(),
        Equivalences.shortArray(),
        Equivalences.charArray(),
        Equivalences.longArray(),
        Equivalences.floatArray(),
        Equivalences.doubleArray(),
        Equivalences.booleanArray(),
        Equivalences.array(intArray()),
        Equivalences.sequence(intArray()),
        Equivalences.set(intArray()),
        Equivalences.multiset(intArray()),
        Equivalences.map(intArray(), byteArray()),
        Equivalences.deep(),
        Equivalences.deepOrder(),
        Equivalences.bigDecimal(),
        Equivalences.doubleValue(),
        Equivalences.of(SameLength.INSTANCE, length),
        Equivalences.by(length),
        Equivalences.forType(String.class, caseInsensitive()),
        Equivalences.byIdOrElse(length, charSequence()),
        Equivalences.<String>builder()
            .add(length)
            .addInt(length)
            .addLong(length)
            .addDouble(length)
            .addBoolean(length)
            .build());
  }
}
