package dev.equimap.sequenced;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Output;
import dev.equimap.collect.LinkedEquivalenceHashMap;
import dev.equimap.kryo.EquimapKryo;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class KryoTest {
  @Test
  void theSequencedViewsAreRefused() {
    Kryo kryo = new Kryo();
    kryo.setRegistrationRequired(false);
    EquimapKryo.register(kryo);
    LinkedEquivalenceHashMap<String, Integer> map = new LinkedEquivalenceHashMap<>(Map.of("a", 1));
    for (Object view :
        List.of(
            map.reversed(),
            map.sequencedKeySet(),
            map.sequencedValues(),
            map.sequencedEntrySet(),
            map.sequencedValues().reversed())) {
      KryoException refusal =
          assertThrows(
              KryoException.class, () -> kryo.writeClassAndObject(new Output(64, -1), view));
      assertTrue(refusal.getMessage().contains("cannot write a view"));
    }
  }
}
