package dev.equimap.kryo;

import com.esotericsoftware.kryo.Kryo;
import com.google.common.base.Equivalence;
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
import dev.equimap.keyed.KeyedCollection;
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
import java.util.List;
import java.util.Map;

/**
 * Lets Kryo 4 and 5 write, read and copy the library's serializable types. Collections keep their
 * equivalences and their order, and their contents need not be {@code Serializable}.
 *
 * <pre>{@code
 * Kryo kryo = new Kryo();
 * kryo.register(Invoice.class);
 * EquimapKryo.register(kryo);
 * }</pre>
 *
 * @since 1.1
 */
public final class EquimapKryo {
  private static final Equivalence<Object> NATURAL = Equivalence.equals();

  private static final List<String> VIEWS =
      List.of(
          "table.view.ViewableMap",
          "table.view.SetView",
          "table.view.ValuesView",
          "table.view.ForwardingView",
          "table.multi.MultimapCollection",
          "multikey.TableView",
          "table.multi.MultisetEntries$LiveCount",
          "table.concurrent.ConcurrentTable$OuterEntry",
          "nested.PathMap$PathEntry",
          "keyed.IndexMap$IndexEntry",
          "keyed.SortedIndexMap",
          "keyed.SortedIndexMap$Entries",
          "keyed.ReversedItems",
          "keyed.ItemRange",
          "keyed.Group",
          "keyed.Group$Range");

  private EquimapKryo() {}

  /**
   * Registers a serializer for each type, with the ids from 16,000 to 16,063. So the ids of your
   * own classes do not shift.
   *
   * <p>A type that is registered already keeps its id. It also keeps a {@code JavaSerializer} or a
   * serializer of your own. To read older streams, leave your calls of {@code register} as they
   * are, and call this method after them.
   *
   * @throws IllegalStateException if one of those ids belongs to another class
   */
  public static void register(Kryo kryo) {
    Registrar registrar = new Registrar(kryo);
    Forms forms = new Forms();

    // Streams hold these numbers, so none may ever change.
    registrar.add(0, NATURAL.getClass(), new ConstantSerializer(NATURAL));
    registrar.add(
        1, Equivalence.identity().getClass(), new ConstantSerializer(Equivalence.identity()));
    registrar.addAll(2, CatalogueSerializer.classes(), new CatalogueSerializer(forms));
    registrar.addWithDefault(3, Equivalences.deepOrder().getClass());
    registrar.addWithDefault(4, Normalizer.Form.class);
    registrar.addWithDefault(5, Class.class);
    registrar.add(6, Key2.class, new KeySerializer());
    registrar.add(7, Key3.class, new KeySerializer());
    registrar.add(8, Key4.class, new KeySerializer());
    registrar.add(9, new FormSerializer(forms, () -> HashedKey.of("", NATURAL)));
    // Before their superclasses, because Kryo takes the first default serializer that fits.
    registrar.addWithSubclasses(
        28, ExtensibleSerializer.alwaysWithForm(forms, LinkedEquivalenceHashMap::new));
    registrar.addWithSubclasses(
        29,
        new ExtensibleSerializer<>(
            forms, LinkedEquivalenceHashSet<Object>::new, EquivalenceHashSet::equivalence));
    registrar.addWithSubclasses(
        10,
        new ExtensibleSerializer<>(
            forms, EquivalenceHashMap<Object, Object>::new, EquivalenceHashMap::equivalence));
    registrar.addWithSubclasses(
        11,
        new ExtensibleSerializer<>(
            forms, EquivalenceHashSet<Object>::new, EquivalenceHashSet::equivalence));
    registrar.add(12, new FormSerializer(forms, () -> MultiKeyMap.withArity(2)));
    registrar.add(13, new FormSerializer(forms, MultiKeyMap2::create));
    registrar.add(14, new FormSerializer(forms, MultiKeyMap3::create));
    registrar.add(15, new FormSerializer(forms, MultiKeyMap4::create));
    registrar.add(16, new FormSerializer(forms, NestedKeyMap::create));
    registrar.add(17, new FormSerializer(forms, NestedKeyMap2::create));
    registrar.add(18, new FormSerializer(forms, NestedKeyMap3::create));
    registrar.addWithSubclasses(
        19,
        new ExtensibleSerializer<>(
            forms,
            ConcurrentEquivalenceHashMap<Object, Object>::new,
            ConcurrentEquivalenceHashMap::equivalence));
    registrar.add(
        20, new FormSerializer(forms, () -> ConcurrentEquivalenceHashMap.newKeySet(NATURAL)));
    registrar.add(
        21, new FormSerializer(forms, () -> ImmutableEquivalenceMap.copyOf(NATURAL, Map.of())));
    registrar.add(
        22, new FormSerializer(forms, () -> ImmutableEquivalenceSet.copyOf(NATURAL, List.of())));
    registrar.add(23, new FormSerializer(forms, () -> EquivalenceMultimaps.listMultimap(NATURAL)));
    registrar.add(
        24, new FormSerializer(forms, () -> EquivalenceMultimaps.setMultimap(NATURAL, NATURAL)));
    registrar.addWithDefault(25, hiddenClass("multikey.KeyPart"));
    // The usual arguments of Equivalences.forType.
    registrar.addWithDefault(26, Number.class);
    registrar.addWithDefault(27, CharSequence.class);

    registrar.add(30, new FormSerializer(forms, () -> EquivalenceHashMultiset.create(NATURAL)));
    registrar.add(
        31, new FormSerializer(forms, () -> EquivalenceHashBiMap.create(NATURAL, NATURAL)));
    // What a copy of an asMap() view holds.
    registrar.add(32, hiddenClass("table.key.PartList"), ListSerializer.forKeys());
    registrar.add(33, hiddenClass("table.multi.MultimapList"), ListSerializer.forValues());
    registrar.add(34, hiddenClass("table.multi.MultimapSet"), new ValueSetSerializer(forms));
    registrar.add(
        35, Equivalences.textOrder(Equivalences.caseless()).getClass(), new TextOrderSerializer());
    registrar.addWithDefault(36, Equivalences.decimalOrder().getClass());
    kryo.addDefaultSerializer(
        KeyedCollection.class,
        new RefusingSerializer(
            "cannot write or copy a KeyedCollection, whose key functions are code: copy its items into a List"));
    for (String view : VIEWS) {
      kryo.addDefaultSerializer(
          hiddenClass(view),
          new RefusingSerializer(
              "cannot write a view, or copy one: use the collection behind it, or put its contents into a new one"));
    }
  }

  /** Returns a class of the library that is not public. */
  private static Class<?> hiddenClass(String name) {
    try {
      // A build may have relocated the library.
      String root = Key2.class.getPackageName().replaceFirst("multikey$", "");
      return Class.forName(root + name, false, Key2.class.getClassLoader());
    } catch (ClassNotFoundException e) {
      throw new LinkageError("equimap and equimap-kryo must have the same version", e);
    }
  }
}
