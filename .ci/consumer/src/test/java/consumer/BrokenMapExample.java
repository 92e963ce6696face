package consumer;

import dev.equimap.testing.MapConformance;
import java.util.HashMap;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;

/** Fails on purpose. Surefire runs it only when it is asked to. */
class BrokenMapExample {
  @TestFactory
  DynamicNode conforms() {
    return MapConformance.of(
            () ->
                new HashMap<String, Integer>() {
                  @Override
                  public boolean containsKey(Object key) {
                    return false;
                  }
                })
        .suite();
  }
}
