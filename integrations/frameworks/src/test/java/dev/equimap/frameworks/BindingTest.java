package dev.equimap.frameworks;

import static dev.equimap.equivalence.Equivalences.caseInsensitive;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.annotation.JsonMerge;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import dev.equimap.collect.EquivalenceHashMap;
import dev.equimap.collect.EquivalenceHashSet;
import dev.equimap.collect.ImmutableEquivalenceMap;
import java.io.IOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;

/** Which ways of declaring a property keep its equivalence when a framework fills it. */
@SuppressWarnings("serial")
class BindingTest {
  public static class Headers extends EquivalenceHashMap<String, String> {
    public Headers() {
      super(caseInsensitive());
    }
  }

  public static class Labels extends EquivalenceHashSet<String> {
    public Labels() {
      super(caseInsensitive());
    }
  }

  public static class Settings {
    private Map<String, String> replaced = new EquivalenceHashMap<>(caseInsensitive());
    private Map<String, String> wrapped = new EquivalenceHashMap<>(caseInsensitive());
    private final Map<String, String> getterOnly = new EquivalenceHashMap<>(caseInsensitive());
    private Headers subclass = new Headers();
    private Labels labels = new Labels();

    public Map<String, String> getReplaced() {
      return replaced;
    }

    public void setReplaced(Map<String, String> map) {
      replaced = map;
    }

    public Map<String, String> getWrapped() {
      return wrapped;
    }

    public void setWrapped(Map<String, String> map) {
      wrapped = new EquivalenceHashMap<>(caseInsensitive(), map);
    }

    @JsonMerge
    public Map<String, String> getGetterOnly() {
      return getterOnly;
    }

    public Headers getSubclass() {
      return subclass;
    }

    public void setSubclass(Headers headers) {
      subclass = headers;
    }

    public Labels getLabels() {
      return labels;
    }

    public void setLabels(Labels labels) {
      this.labels = labels;
    }

    /** Returns which properties still find their key in another case. */
    String caseInsensitiveOnes() {
      Map<String, Set<String>> all = new LinkedHashMap<>();
      all.put("replaced", replaced.keySet());
      all.put("wrapped", wrapped.keySet());
      all.put("getterOnly", getterOnly.keySet());
      all.put("subclass", subclass.keySet());
      all.put("labels", labels);
      all.forEach((name, keys) -> assertEquals("[Accept]", keys.toString(), name));
      return Maps.filterValues(all, keys -> keys.contains("ACCEPT")).keySet().toString();
    }
  }

  @Test
  void springBoot() {
    Map<String, String> properties =
        Map.of(
            "app.replaced.Accept", "1",
            "app.wrapped.Accept", "1",
            "app.getter-only.Accept", "1",
            "app.subclass.Accept", "1",
            "app.labels", "Accept");

    Settings settings =
        new Binder(new MapConfigurationPropertySource(properties))
            .bind("app", Bindable.of(Settings.class))
            .get();

    assertEquals("[wrapped, getterOnly, subclass, labels]", settings.caseInsensitiveOnes());
  }

  @ParameterizedTest
  @CsvSource({
    "JACKSON_2, '[wrapped, getterOnly, subclass, labels]'",
    "JACKSON_3, '[wrapped, getterOnly, subclass, labels]'",
    "GSON, '[subclass, labels]'"
  })
  void json(Json json, String expected) throws IOException {
    String text =
        "{'replaced':M,'wrapped':M,'getterOnly':M,'subclass':M,'labels':['Accept']}"
            .replace("M", "{'Accept':'1'}")
            .replace('\'', '"');

    assertEquals(expected, json.read(text, Settings.class).caseInsensitiveOnes());
  }

  @Test
  void copiesOfOtherLibrariesDropTheEquivalenceAndTheirViewsKeepIt() {
    Headers headers = new Headers();
    headers.put("Accept", "1");

    assertNull(Map.copyOf(headers).get("ACCEPT"));
    assertNull(ImmutableMap.copyOf(headers).get("ACCEPT"));
    assertEquals("1", headers.clone().get("ACCEPT"));
    assertEquals("1", ImmutableEquivalenceMap.copyOf(headers).get("ACCEPT"));
    assertEquals("1", Collections.unmodifiableMap(headers.clone()).get("ACCEPT"));
  }

  @Test
  void jacksonKeepsTheFirstSpellingAndTheLastValueOfAKeyWhereGsonRefuses() throws IOException {
    String text = "{\"Tea\":\"2\",\"TEA\":\"3\"}";
    assertEquals("{Tea=3}", Json.JACKSON_2.read(text, Headers.class).toString());
    assertEquals("{Tea=3}", Json.JACKSON_3.read(text, Headers.class).toString());
    assertThrows(Json.GSON.error(), () -> Json.GSON.read(text, Headers.class));
  }
}
