package dev.equimap.kryo;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.base.Equivalence;
import com.google.common.collect.BiMap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Lists;
import com.google.common.collect.Multimap;
import com.google.common.collect.SetMultimap;
import dev.equimap.collect.ConcurrentEquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashBiMap;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashMultiset;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.EquivalenceMultimaps;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.collect.ImmutableEquivalenceSet;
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
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;

/** Objects of every type. Streams of them are stored, so they may not change. */
final class Samples {
  static final Class<?>[] CLASSES = {
    Note.class, Length.class, ArrayList.class, int[].class, CharSequence.class
  };

  /** Not Serializable. */
  public static final class Note {
    String text;

    public Note() {}

    Note(String text) {
      this.text = text;
    }

    @Override
    public boolean equals(Object object) {
      return object instanceof Note other && text.equals(other.text);
    }

    @Override
    public int hashCode() {
      return text.hashCode();
    }

    @Override
    public String toString() {
      return text;
    }
  }

  enum Length implements Function<String, Integer>, ToIntFunction<String> {
    INSTANCE;

    @Override
    public Integer apply(String text) {
      return text.length();
    }

    @Override
    public int applyAsInt(String text) {
      return text.length();
    }
  }

  enum SameLength
      implements BiPredicate<String, String>, ToLongFunction<String>, ToDoubleFunction<String> {
    INSTANCE;

    @Override
    public boolean test(String a, String b) {
      return a.length() == b.length();
    }

    @Override
    public long applyAsLong(String text) {
      return text.length();
    }

    @Override
    public double applyAsDouble(String text) {
      return text.length();
    }
  }

  enum IsEmpty implements Predicate<String> {
    INSTANCE;

    @Override
    public boolean test(String text) {
      return text.isEmpty();
    }
  }

  private Samples() {}

  static List<Object> all() {
    Equivalence<CharSequence> ci = caseInsensitive();
    Equivalence<Object> plain = Equivalence.equals();
    var map = new EquivalenceHashMap<String, Note>(ci);
    var set = new EquivalenceHashSet<String>(ci);
    var natural = new EquivalenceHashSet<Note>();
    var any = MultiKeyMap.<String, Note>withEquivalences(List.of(ci, plain));
    var two = MultiKeyMap2.<String, int[], Note>create(ci, Equivalences.intArray());
    var three = MultiKeyMap3.<Note, Integer, String, Note>create(plain, plain, ci);
    var four = MultiKeyMap4.<Note, Integer, Long, String, Note>create(plain, plain, plain, ci);
    var tree = NestedKeyMap.<String, Note>create(ci);
    var twoDeep = NestedKeyMap2.<Note, String, Note>create(plain, ci);
    var threeDeep = NestedKeyMap3.<Note, Integer, String, Note>create(plain, plain, ci);
    for (String word : Arrays.asList("Zebra", null, "Ant")) {
      Note note = word == null ? null : new Note(word);
      map.put(word, note);
      set.add(word);
      natural.add(note);
      any.put(word, "b", note);
      two.put(word, new int[] {1}, note);
      three.put(note, 2, word, note);
      four.put(note, 2, 3L, word, note);
      tree.put(word, note);
      tree.put(word, "Sub", note);
      twoDeep.put(note, word, note);
      threeDeep.put(note, 2, word, note);
    }
    Set<String> keySet = ConcurrentEquivalenceHashMap.newKeySet(ci);
    keySet.add("Tea");
    ListMultimap<String, Note> lists = EquivalenceMultimaps.listMultimap(ci);
    map.forEach(lists::put);
    SetMultimap<Integer, String> sets = EquivalenceMultimaps.setMultimap(plain, ci);
    sets.putAll(1, set);
    return Lists.newArrayList(
        new ConcurrentEquivalenceHashMap<>(ci, Map.of("Tea", new Note("hot"))),
        keySet,
        ImmutableEquivalenceMap.copyOf(map),
        ImmutableEquivalenceSet.copyOf(set),
        lists,
        sets,
        Key2.equivalence(ci, plain),
        map,
        set,
        natural,
        any,
        two,
        three,
        four,
        tree,
        twoDeep,
        threeDeep,
        new Key2<>(new Note("a"), null),
        new Key3<>(1, 2, 3),
        new Key4<>(1, 2, 3, 4),
        HashedKey.of("Tea", ci),
        Equivalence.identity(),
        Equivalences.deepOrder(),
        Equivalences.deep(),
        Equivalences.normalized(Normalizer.Form.NFKC),
        Equivalences.forType(CharSequence.class, ci),
        Equivalences.map(Equivalences.set(ci), Equivalences.byteArray()),
        Equivalences.<String>builder().add(Length.INSTANCE).addInt(Length.INSTANCE).build());
  }

  /** Returns the types that are stored in a second stream. */
  static List<Object> guavaTypes() {
    BiMap<String, Note> twoWay =
        EquivalenceHashBiMap.create(caseInsensitive(), Equivalence.equals());
    twoWay.put("Tea", new Note("hot"));
    twoWay.put(null, null);
    return Lists.newArrayList(
        EquivalenceHashMultiset.create(caseInsensitive(), Arrays.asList("Tea", null, "TEA")),
        twoWay,
        twoWay.inverse());
  }

  /** Returns a plain copy of each kind of {@code asMap()} view. */
  static List<Object> copiesOfViews() {
    List<Object> copies = new ArrayList<>();
    for (Object each : all()) {
      if (each instanceof MultiKeyMap<?, ?> map) {
        copies.add(new EquivalenceHashMap<>(map.asMap()));
      } else if (each instanceof MultiKeyMap3<?, ?, ?, ?> map) {
        copies.add(new EquivalenceHashMap<>(map.asMap()));
      } else if (each instanceof NestedKeyMap<?, ?> map) {
        copies.add(new EquivalenceHashMap<>(map.asMap()));
      } else if (each instanceof Multimap<?, ?> multimap) {
        copies.add(new EquivalenceHashMap<>(multimap.asMap()));
      }
    }
    return copies;
  }

  static List<Object> textAndDecimal() {
    return Lists.newArrayList(
        Equivalences.looseText(),
        Equivalences.text().ignoringWidth().build(),
        Equivalences.decimal());
  }

  static List<Object> variantsAndOrders() {
    return Lists.newArrayList(
        Equivalences.searchText(),
        Equivalences.text().ignoringVariants().build(),
        Equivalences.textOrder(Equivalences.searchText()),
        Equivalences.textOrder(Equivalences.normalized(Normalizer.Form.NFKC)),
        Equivalences.decimalOrder());
  }

  /** Sets its equivalence in its constructor. */
  public static final class Headers extends EquivalenceHashMap<String, String> {
    private static final long serialVersionUID = 1;

    public Headers() {
      super(caseInsensitive());
    }
  }

  /** Returns a subclass, and each equivalence that {@link #all} lacks. */
  static List<Object> subclassAndEquivalences() {
    Equivalence<CharSequence> ci = caseInsensitive();
    Equivalence<Object> plain = Equivalence.equals();
    Length length = Length.INSTANCE;
    Headers headers = new Headers();
    headers.put("Via", "a");
    return Lists.newArrayList(
        headers,
        Equivalences.asciiCaseInsensitive(),
        Equivalences.charSequence(),
        Equivalences.caseless(),
        Equivalences.shortArray(),
        Equivalences.charArray(),
        Equivalences.longArray(),
        Equivalences.floatArray(),
        Equivalences.doubleArray(),
        Equivalences.booleanArray(),
        Equivalences.array(ci),
        Equivalences.sequence(ci),
        Equivalences.multiset(ci),
        Equivalences.deep(Equivalences.forType(Number.class, Equivalences.numeric())),
        Equivalences.bigDecimal(),
        Equivalences.doubleValue(),
        Equivalences.of(SameLength.INSTANCE, length),
        Equivalences.by(length),
        Equivalences.byIdOrElse(length, ci),
        Equivalences.<String>builder()
            .addLong(SameLength.INSTANCE)
            .addDouble(SameLength.INSTANCE)
            .addBoolean(IsEmpty.INSTANCE)
            .build(),
        Key3.equivalence(plain, ci, plain),
        Key4.equivalence(plain, plain, plain, ci));
  }

  /** The hash of a collection shows its equivalence, and its text shows its order. */
  static void assertSameAs(Object expected, Object actual) {
    assertEquals(expected, actual);
    assertEquals(expected.hashCode(), actual.hashCode());
    assertEquals(expected.toString(), actual.toString());
  }
}
