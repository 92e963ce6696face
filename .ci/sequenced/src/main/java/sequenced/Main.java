package sequenced;

import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.collect.LinkedEquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import java.util.SequencedMap;
import java.util.SequencedSet;

/**
 * Uses the sequenced interfaces, directly and by reflection, on the class path or the module path.
 */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    SequencedMap<String, Integer> map =
        new LinkedEquivalenceHashMap<>(Equivalences.caseInsensitive());
    map.put("b", 2);
    map.putFirst("a", 1);
    map.reversed().putFirst("c", 3);
    SequencedSet<String> set = new LinkedEquivalenceHashSet<>(map.sequencedKeySet());

    expect("{c=3, b=2, a=1}", map.reversed());
    expect("{c=3, b=2, a=1}", call(map, "reversed"));
    expect("[a, b, c]", call(map, "sequencedKeySet"));
    expect("[1, 2, 3]", call(map, "sequencedValues"));
    expect("[a=1, b=2, c=3]", call(map, "sequencedEntrySet"));
    expect("[c, b, a]", set.reversed());
    expect("[c, b, a]", call(set, "reversed"));
  }

  private static Object call(Object target, String method) throws ReflectiveOperationException {
    return target.getClass().getMethod(method).invoke(target);
  }

  private static void expect(String expected, Object actual) {
    if (!expected.equals(actual.toString())) {
      throw new AssertionError("expected " + expected + ", but was " + actual);
    }
  }
}
