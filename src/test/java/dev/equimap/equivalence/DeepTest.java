package dev.equimap.equivalence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.collect.Maps;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.support.Digests;
import dev.equimap.table.core.TableState;
import java.io.InputStream;
import java.lang.module.ModuleFinder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import jdk.net.UnixDomainPrincipal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SuppressWarnings("ArrayRecordComponent") // Such records are under test.
class DeepTest {
  private record Row(int id, int[] values) {}

  private record Other(int id, int[] values) {}

  private static final Equivalence<Object> DEEP = Equivalences.deep();

  private static Row row(int id, int... values) {
    return new Row(id, values);
  }

  @Test
  void groups() {
    new Laws<Object>(DEEP)
        .equivalents(row(1, 2, 3), row(1, 2, 3))
        .equivalents(row(1, 2))
        .equivalents(new Other(1, new int[] {2}))
        .equivalents(new HashSet<>(List.of("b", "a")), new TreeSet<>(List.of("a", "b")))
        .equivalents(List.of("a", "b"), Arrays.asList("a", "b"))
        .equivalents((Object) new String[] {"a", "b"}, new Object[] {"a", "b"})
        .equivalents(
            Map.of(new int[] {1}, Optional.of(row(1))), Map.of(new int[] {1}, Optional.of(row(1))))
        .equivalents(Map.entry(1, new long[0]), Maps.immutableEntry(1, new long[0]))
        .equivalents(Map.entry(1, new int[0]))
        .equivalents(Optional.empty())
        .equivalents(List.of())
        .equivalents(Set.of())
        .equivalents(Map.of())
        .equivalents("a")
        .equivalents(1)
        .equivalents(1L)
        .check();
  }

  private static Object randomValue(Random random, int depth) {
    List<Object> parts =
        depth == 0
            ? List.of()
            : Stream.generate(() -> randomValue(random, depth - 1))
                .limit(random.nextInt(3))
                .toList();
    return switch (random.nextInt(depth == 0 ? 1 : 4)) {
      case 0 -> random.nextInt(2);
      case 1 -> parts;
      case 2 -> new HashSet<>(parts);
      default -> Maps.toMap(parts, key -> random.nextInt(2));
    };
  }

  @Test
  void agreesWithEqualsOnPlainCollections() {
    Laws.checkRandom(DEEP, random -> randomValue(random, 3), value -> value);
  }

  private static Object nest(int depth, UnaryOperator<Object> wrap) {
    return Stream.iterate((Object) new UUID(0, 0), wrap).skip(depth).findFirst().orElseThrow();
  }

  @Test
  void cyclesAndDeepNestingAreRefused() {
    List<UnaryOperator<Object>> wrappers =
        List.of(
            List::of,
            Collections::singleton,
            Optional::of,
            part -> Collections.singletonMap(part, 1),
            part -> new Object[] {part});
    for (UnaryOperator<Object> wrap : wrappers) {
      assertTrue(DEEP.equivalent(nest(256, wrap), nest(256, wrap)));
      assertEquals(DEEP.hash(nest(256, wrap)), DEEP.hash(nest(256, wrap)));
      assertThrows(IllegalArgumentException.class, () -> DEEP.hash(nest(257, wrap)));
      assertThrows(
          IllegalArgumentException.class,
          () -> DEEP.equivalent(nest(5_000, wrap), nest(5_000, wrap)));
    }
    List<Object> loop = new ArrayList<>();
    loop.add(loop);
    assertThrows(IllegalArgumentException.class, () -> DEEP.hash(loop));
    assertThrows(
        IllegalArgumentException.class,
        () -> Equivalences.deepOrder().compare(loop, nest(300, List::of)));
  }

  @ParameterizedTest
  @CsvSource({"2, 100", "100, 10"})
  void sharedPartsAreNotReadOnceForEachPath(int width, int depth) {
    AtomicInteger reads = new AtomicInteger();
    UnaryOperator<Object> fork =
        part ->
            Lists.transform(
                Collections.nCopies(width, part),
                each -> {
                  assertTrue(reads.incrementAndGet() < 100_000);
                  return each;
                });
    assertTrue(DEEP.equivalent(nest(depth, fork), nest(depth, fork)));
    assertEquals(DEEP.hash(nest(depth, fork)), DEEP.hash(nest(depth, fork)));
    assertEquals(0, Equivalences.deepOrder().compare(nest(depth, fork), nest(depth, fork)));
    Set<Object> inTree = TableState.COLLISION_TREE.force(new EquivalenceHashSet<>(DEEP));
    assertTrue(inTree.add(nest(depth, fork)) && inTree.contains(nest(depth, fork)));
  }

  @Test
  void aClosedRecordSaysWhatToOpen(@TempDir Path folder) throws Exception {
    Path descriptor =
        Files.writeString(folder.resolve("module-info.java"), "module shut { exports api; }");
    Path source =
        Files.writeString(
            folder.resolve("Maker.java"),
            "package api; public class Maker { record Secret(int x) {} public static Object make() { return new Secret(1); } }");
    Path classes = folder.resolve("classes");
    assertEquals(
        0,
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-d",
                classes.toString(),
                descriptor.toString(),
                source.toString()));
    ModuleLayer boot = ModuleLayer.boot();
    var configuration =
        boot.configuration().resolve(ModuleFinder.of(classes), ModuleFinder.of(), Set.of("shut"));
    ClassLoader loader =
        boot.defineModulesWithOneLoader(configuration, getClass().getClassLoader())
            .findLoader("shut");
    Object secret = loader.loadClass("api.Maker").getMethod("make").invoke(null);
    String message =
        assertThrows(IllegalArgumentException.class, () -> DEEP.hash(secret)).getMessage();
    assertTrue(message.contains("opens api") && message.contains("shut"), message);
  }

  @Test
  void aRecordThatIsExportedAndNotOpenedIsReadByItsAccessors() {
    // The JDK's modules open none of their packages.
    UnixDomainPrincipal peer = new UnixDomainPrincipal(() -> "user", () -> "staff");
    assertTrue(DEEP.equivalent(peer, new UnixDomainPrincipal(peer.user(), peer.group())));
    assertFalse(DEEP.equivalent(peer, new UnixDomainPrincipal(peer.group(), peer.group())));
  }

  @Test
  void deepOrderIsLexicographic() {
    assertAscending(null, row(1), row(1, -1), row(1, 2), row(1, 2, 0), row(2));
    assertAscending(
        List.of(), Arrays.asList((Object) null), List.of("a"), List.of("a", "a"), List.of("b"));
    assertAscending(new byte[] {-1}, new byte[] {0}, new byte[] {0, 0});
    assertAscending(new double[] {-2}, new double[] {-1}, new double[] {Double.NaN});
    assertAscending(new float[] {-2}, new float[] {-1});
    assertAscending(new String[] {"a"}, new String[] {"b"});
    assertThrows(
        ClassCastException.class, () -> Equivalences.deepOrder().compare(Set.of(1), Set.of(2)));
    assertThrows(
        ClassCastException.class, () -> Equivalences.deepOrder().compare(row(1), List.of()));
    assertEquals("Equivalences.deepOrder()", Equivalences.deepOrder().toString());
  }

  private static void assertAscending(Object... values) {
    for (int a = 0; a < values.length; a++) {
      for (int b = 0; b < values.length; b++) {
        assertEquals(
            Integer.compare(a, b),
            Integer.signum(Equivalences.deepOrder().compare(values[a], values[b])));
      }
    }
  }

  private record Box(Object content) {}

  @Test
  void theDeepestValueFitsASmallStack() throws Exception {
    List<UnaryOperator<Object>> levels =
        List.of(
            List::of,
            Box::new,
            Optional::of,
            inner -> new Object[] {inner},
            inner -> Map.entry(0, inner),
            Collections::singleton,
            inner -> Collections.singletonMap(inner, 0),
            inner -> ImmutableMap.of(0, inner, 1, 1));
    for (var level : levels) {
      Supplier<Object> deepest =
          () -> Iterables.get(() -> Stream.iterate((Object) "leaf", level).iterator(), 256);
      Object a = deepest.get();
      Object b = deepest.get();
      Equivalence<Object> deep = Equivalences.deep();
      boolean hasOrder = levels.indexOf(level) < 5;
      FutureTask<Boolean> calls =
          new FutureTask<>(
              () ->
                  deep.hash(a) == deep.hash(b)
                      && deep.equivalent(a, b)
                      && Digests.of(hasher -> hasher.put(a, deep))
                          == Digests.of(hasher -> hasher.put(b, deep))
                      && (!hasOrder || Equivalences.deepOrder().compare(a, b) == 0));
      new Thread(null, calls, "small stack", 256 * 1024).start();
      assertTrue(calls.get());
    }
  }

  public record Shrunk(int number) {}

  @Test
  void aRecordWithoutItsComponentsNamesTheRuleToAdd() throws Exception {
    byte[] bytes;
    try (InputStream in = Shrunk.class.getResourceAsStream("DeepTest$Shrunk.class")) {
      // The JVM ignores an attribute whose name it does not know.
      bytes =
          new String(in.readAllBytes(), StandardCharsets.ISO_8859_1)
              .replace("\0\6Record", "\0\6Rekord")
              .getBytes(StandardCharsets.ISO_8859_1);
    }
    Class<?> type =
        new ClassLoader(null) {
          Class<?> define() {
            return defineClass(null, bytes, 0, bytes.length);
          }
        }.define();
    Object record = type.getConstructor(int.class).newInstance(1);
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> Equivalences.deep().hash(record))
            .getMessage()
            .contains("-keepattributes Record"));
  }
}
