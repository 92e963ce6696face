package dev.equimap.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.support.SecondJvm;
import dev.equimap.table.key.KeyShape;
import java.io.IOException;
import java.io.NotSerializableException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.lang.invoke.SerializedLambda;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Collator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredStreamsTest {
  /** The classes that are not public, but that streams name. */
  private static final Set<String> FROZEN =
      Set.of(
          "SerializedEquivalence",
          "DeepOrder",
          "TextOrder",
          "DecimalOrder",
          "KeyPart",
          "ConcurrentKeySet",
          "EquivalenceListMultimap",
          "EquivalenceSetMultimap");

  @Test
  void version1OpensWhole() throws Exception {
    for (Map.Entry<String, Object> each : Version1.objects().entrySet()) {
      byte[] stored = Files.readAllBytes(Version1.file(each.getKey()));
      Object read = Streams.read(stored);
      assertEquals(each.getValue(), read);
      assertEquals(each.getValue().hashCode(), read.hashCode(), "the equivalence is kept");
      assertEquals(each.getValue().toString(), read.toString(), "the order is kept");
      assertEquals(List.of(), internalClassesIn(read), each.getKey());
    }
  }

  @Test
  @SuppressWarnings("unchecked")
  void theStoredCacheKeepsItsBoundAndItsAccessOrder() throws Exception {
    var cache =
        (Map<String, Integer>)
            Streams.read(Files.readAllBytes(Version1.file("LinkedEquivalenceHashMap")));
    cache.put("Ice", cache.get("MILK"));
    assertEquals("{Milk=1, Ice=1}", cache.toString());
  }

  @Test
  void anInternalClassInAStreamIsNoticed() throws IOException {
    assertEquals(
        List.of(KeyShape.ListShape.class),
        internalClassesIn(new EquivalenceHashSet<>(List.of(KeyShape.list()))));
  }

  /** Returns the classes in an object's stream that a later release would be free to rename. */
  private static List<Class<?>> internalClassesIn(Object object) throws IOException {
    List<Class<?>> classes = new ArrayList<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          @Override
          protected void annotateClass(Class<?> type) {
            classes.add(type);
          }
        }) {
      out.writeObject(object);
    }
    return classes.stream().filter(StoredStreamsTest::isInternal).toList();
  }

  private static boolean isInternal(Class<?> type) {
    String name = type.getName();
    boolean isApi =
        Modifier.isPublic(type.getModifiers()) && !name.startsWith("dev.equimap.table.");
    boolean isFrozen =
        name.startsWith("dev.equimap.serial.") || FROZEN.contains(type.getSimpleName());
    return type == SerializedLambda.class
        || (name.startsWith("dev.equimap.") && !isApi && !isFrozen);
  }

  // Enums hash by address, which differs from one JVM to the next.
  @Test
  @Tag("slow")
  void anotherJvmFindsTheKeys(@TempDir Path folder) throws Exception {
    Path file = Files.write(folder.resolve("all.ser"), Streams.write(Version1.collections()));
    assertEquals(List.of("true"), SecondJvm.run(StoredStreamsTest.class, file.toString()));
  }

  public static void main(String[] arguments) throws Exception {
    Object read = Streams.read(Files.readAllBytes(Path.of(arguments[0])));
    System.out.println(read.equals(Version1.collections()) && Version1.collections().equals(read));
  }

  @Test
  void whatCannotBeWrittenIsRefused() {
    Equivalence<String> lambda = Equivalences.by(String::length);
    for (Object each :
        List.of(
            new EquivalenceHashSet<>(lambda),
            Equivalences.collated(Collator.getInstance()),
            new EquivalenceHashMap<>().keySet(),
            MultiKeyMap2.create().asMap(),
            KeyedCollection.create(item -> item))) {
      assertThrows(NotSerializableException.class, () -> Streams.write(each));
    }
  }
}
