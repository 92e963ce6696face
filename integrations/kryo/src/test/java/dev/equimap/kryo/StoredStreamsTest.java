package dev.equimap.kryo;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.google.common.collect.BiMap;
import dev.equimap.multikey.MultiKeyMap2;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The files stand for data that users have stored, and never change. */
class StoredStreamsTest {
  private static final Path FOLDER = Path.of("src/test/resources/kryo" + Kryos.MAJOR_VERSION);
  private static final boolean HAS_RECORDS = Kryos.MAJOR_VERSION >= 5;

  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void whatKryoAloneWroteFromTheFirstReleaseOpens(boolean registered, boolean withModule)
      throws IOException {
    Kryo kryo = Basket.kryo(registered, HAS_RECORDS);
    if (withModule) {
      EquimapKryo.register(kryo);
    }
    byte[] stored =
        Files.readAllBytes(FOLDER.resolve(registered ? "plain-ids.bin" : "plain-names.bin"));

    assertEquals(Basket.filled(HAS_RECORDS).toString(), Kryos.read(kryo, stored).toString());
  }

  @Test
  void whatTheModuleWroteOpens() throws IOException {
    byte[] stored = Files.readAllBytes(FOLDER.resolve("module-1.bin"));

    Samples.assertSameAs(Samples.all(), Kryos.read(Kryos.strict(true, Samples.CLASSES), stored));
  }

  @Test
  void whatTheModuleWroteWithoutReferencesOpens() throws IOException {
    byte[] stored = Files.readAllBytes(FOLDER.resolve("module-1-no-references.bin"));

    Samples.assertSameAs(Samples.all(), Kryos.read(Kryos.strict(false, Samples.CLASSES), stored));
  }

  @Test
  void aSubclassAndEveryEquivalenceOpen() throws IOException {
    byte[] stored = Files.readAllBytes(FOLDER.resolve("module-1-names.bin"));
    List<?> read = (List<?>) Kryos.read(Kryos.lenient(), stored);

    Samples.assertSameAs(Samples.subclassAndEquivalences(), read);
    assertEquals("a", ((Samples.Headers) read.get(0)).get("VIA"));
  }

  @Test
  void theMultisetAndTheTwoWayMapOpen() throws IOException {
    byte[] stored = Files.readAllBytes(FOLDER.resolve("module-1-guava-types.bin"));
    List<?> read = (List<?>) Kryos.read(Kryos.strict(true, Samples.CLASSES), stored);
    Samples.assertSameAs(Samples.guavaTypes(), read);
    assertSame(((BiMap<?, ?>) read.get(1)).inverse(), read.get(2));
  }

  @Test
  void textOptionsAndDecimalOpen() throws IOException {
    byte[] stored = Files.readAllBytes(FOLDER.resolve("module-1-text-and-decimal.bin"));
    Samples.assertSameAs(
        Samples.textAndDecimal(), Kryos.read(Kryos.strict(true, Samples.CLASSES), stored));
  }

  @Test
  void variantsAndOrdersOpen() throws IOException {
    byte[] stored = Files.readAllBytes(FOLDER.resolve("module-1-variants-and-orders.bin"));
    Kryo kryo = Kryos.strict(true, Samples.CLASSES);
    Samples.assertSameAs(Samples.variantsAndOrders(), Kryos.read(kryo, stored));
    Samples.assertSameAs(
        Samples.variantsAndOrders(), Kryos.roundTrip(kryo, Samples.variantsAndOrders()));
    Samples.assertSameAs(Samples.variantsAndOrders(), kryo.copy(Samples.variantsAndOrders()));
  }

  @Test
  void copiesOfViewsOpen() throws IOException {
    byte[] stored = Files.readAllBytes(FOLDER.resolve("module-1-copies-of-views.bin"));
    Samples.assertSameAs(
        Samples.copiesOfViews(), Kryos.read(Kryos.strict(true, Samples.CLASSES), stored));
  }

  /** Kryo writes the fields in the order of their names. */
  public static class Ledger {
    MultiKeyMap2<String, String, String> rates;
    String title;
  }

  private static final class NoBytes extends Serializer<Object> {
    @Override
    public void write(Kryo kryo, Output output, Object map) {
      throw new AssertionError();
    }

    @Override
    public Object read(Kryo kryo, Input input, Class<?> type) {
      return MultiKeyMap2.create();
    }
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aSerializerOfNoBytesOpensWhatKryoAloneWroteAroundACompositeMap(boolean withModule)
      throws IOException {
    Kryo kryo = Kryos.plain();
    kryo.register(MultiKeyMap2.class, new NoBytes());
    if (withModule) {
      EquimapKryo.register(kryo);
    }
    byte[] stored = Files.readAllBytes(FOLDER.resolve("plain-composite.bin"));
    Ledger read = (Ledger) Kryos.read(kryo, stored);

    assertEquals("March {}", read.title + " " + read.rates);
  }
}
