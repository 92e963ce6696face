package dev.equimap.serial;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Equivalence;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.keyed.KeyedCollection;
import dev.equimap.multikey.MultiKeyMap2;
import dev.equimap.support.SecondJvm;
import java.io.NotSerializableException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Collator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StoredStreamsTest {
  @Test
  void version1OpensWhole() throws Exception {
    for (Map.Entry<String, Object> each : Version1.objects().entrySet()) {
      byte[] stored = Files.readAllBytes(Version1.file(each.getKey()));
      Object read = Streams.read(stored);
      assertEquals(each.getValue(), read);
      assertEquals(each.getValue().hashCode(), read.hashCode(), "the equivalence is kept");
      assertEquals(each.getValue().toString(), read.toString(), "the order is kept");
      String written = new String(Streams.write(read), StandardCharsets.ISO_8859_1);
      assertFalse(written.contains("equimap.table") || written.contains("Lambda"), each.getKey());
    }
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
