package consumer;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.hash.Hashes;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.MultiKeyMap;
import dev.equimap.nested.NestedKeyMap;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Uses every package of the library, and fails on a wrong result. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    Map<String, Integer> map = new EquivalenceHashMap<>(Equivalences.caseInsensitive());
    map.put("Tea", 1);
    MultiKeyMap<String, Integer> multi = MultiKeyMap.withArity(3);
    multi.put("a", "b", "c", 2);
    NestedKeyMap<String, Integer> nested = NestedKeyMap.create();
    nested.at("a").put("b", 3);
    KeyedCollection<Integer, String> keyed = KeyedCollection.create(String::length);
    Map<Character, List<String>> byLetter = keyed.addIndex(word -> word.charAt(0));
    keyed.add("tea");
    keyed.add(0, "toast");
    keyed.asMap().keySet().removeIf(length -> length == 3);

    String results =
        List.of(
                copy(map).equals(Map.of("Tea", 1)),
                map.get("TEA"),
                multi.get("a", "b", "c"),
                copy(nested),
                byLetter,
                Hashes.of(1, 2) == Hashes.combine(1, 2),
                Equivalences.deep().equivalent(Set.of(new int[] {1}), Set.of(new int[] {1})))
            .toString();
    if (!results.equals("[true, 1, 2, {[a, b]=3}, {t=[toast]}, true, true]")) {
      throw new AssertionError(results);
    }
    checkCompiledEquivalence();
    System.out.println("The library works in " + Hashes.class.getModule());
  }

  private record Point(int x, Object y) {}

  /**
   * Uses an equivalence until it has compiled itself, and looks at the stack to see that it did.
   */
  private static void checkCompiledEquivalence() {
    Equivalence<Point> deep = Equivalences.by(point -> point, Equivalences.deep());
    int hash = deep.hash(new Point(1, 2));
    for (int call = 0; call < 1_100_000; call++) {
      if (deep.hash(new Point(1, 2)) != hash) {
        throw new AssertionError("the hash changed at call " + call);
      }
    }
    Object probe =
        new Object() {
          @Override
          public boolean equals(Object other) {
            return StackWalker.getInstance()
                .walk(
                    frames ->
                        frames
                                .filter(
                                    frame ->
                                        frame.getClassName().endsWith(".Handles")
                                            && frame.getMethodName().equals("matches"))
                                .count()
                            == 2);
          }

          @Override
          public int hashCode() {
            return 0;
          }
        };
    if (!deep.equivalent(new Point(1, probe), new Point(1, 2))) {
      throw new AssertionError("the equivalence and the record were not both compiled");
    }
  }

  private static Object copy(Object object) throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(object);
    }
    return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }
}
