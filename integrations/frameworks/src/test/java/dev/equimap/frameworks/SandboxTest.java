package dev.equimap.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.equimap.collect.EquivalenceHashMap;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.jexl3.JexlBuilder;
import org.apache.commons.jexl3.MapContext;
import org.apache.commons.jexl3.introspection.JexlPermissions;
import org.apache.commons.jexl3.introspection.JexlSandbox;
import org.junit.jupiter.api.Test;

class SandboxTest {
  private static Object evaluate(JexlBuilder engine, String expression) {
    MapContext context = new MapContext();
    context.set("x", new EquivalenceHashMap<>(Map.of("a", 1)));
    return engine.create().createExpression(expression).evaluate(context);
  }

  @Test
  void jexlGivesNullForAClassThatItsSandboxDoesNotList() {
    JexlSandbox sandbox = new JexlSandbox(false);
    sandbox.allow(HashMap.class.getName());
    assertNull(evaluate(new JexlBuilder().sandbox(sandbox), "x.size()"));

    JexlSandbox wider = new JexlSandbox(false);
    wider.allow(EquivalenceHashMap.class.getName());
    JexlPermissions all = JexlPermissions.RESTRICTED.compose("dev.equimap.*");
    assertEquals(1, evaluate(new JexlBuilder().sandbox(wider).permissions(all), "x.size()"));
  }

  @Test
  void jexlGivesNullForAViewUntilItsPermissionsAdmitTheLibrary() {
    JexlPermissions usual = JexlPermissions.RESTRICTED;
    assertNull(evaluate(new JexlBuilder().permissions(usual), "x.keySet().size()"));
    assertEquals(
        1,
        evaluate(
            new JexlBuilder().permissions(usual.compose("dev.equimap.*")), "x.keySet().size()"));
  }
}
