package dev.equimap.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.base.Equivalence;
import dev.equimap.collect.ImmutableEquivalenceMap;
import dev.equimap.equivalence.Equivalences;
import dev.equimap.equivalence.HashedKey;
import dev.equimap.multikey.MultiKeyMap2;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.MapConfigurationPropertySource;
import org.springframework.cache.CacheManager;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.cache.concurrent.ConcurrentMapCacheManager;
import org.springframework.cache.interceptor.KeyGenerator;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Tag("one-jdk")
class SpringTest {
  private static <T> T bind(Class<T> type) {
    Map<String, String> properties = Map.of("app.rates.EUR.2026", "1.08", "app.limits.Gold", "9");
    return new Binder(new MapConfigurationPropertySource(properties))
        .bindOrCreate("app", Bindable.of(type));
  }

  public static class Direct {
    private final MultiKeyMap2<String, Integer, Double> rates = MultiKeyMap2.create();

    public MultiKeyMap2<String, Integer, Double> getRates() {
      return rates;
    }
  }

  public static class Prices {
    final MultiKeyMap2<String, Integer, Double> rates =
        MultiKeyMap2.create(Equivalences.caseInsensitive(), Equivalence.equals());

    public void setRates(Map<String, Map<Integer, Double>> rows) {
      rows.forEach((currency, row) -> rates.asTable().row(currency).putAll(row));
    }
  }

  public record Plans(Map<String, Integer> limits) {
    public Plans {
      limits = ImmutableEquivalenceMap.copyOf(Equivalences.caseInsensitive(), limits);
    }
  }

  @Test
  void aMultiKeyMapIsBoundThroughASetterOfNestedMaps() {
    assertTrue(bind(Direct.class).getRates().isEmpty());
    assertEquals(1.08, bind(Prices.class).rates.get("eur", 2026));
  }

  @Test
  void anImmutableMapIsBoundThroughAConstructor() {
    assertEquals(9, bind(Plans.class).limits().get("GOLD"));
  }

  public static class Geocoder {
    private int calls;

    @Cacheable(cacheNames = "towns", keyGenerator = "looseKey")
    public int locate(String town) {
      return ++calls;
    }
  }

  @Configuration
  @EnableCaching
  public static class Caching {
    @Bean
    KeyGenerator looseKey() {
      return (target, method, arguments) ->
          HashedKey.of((String) arguments[0], Equivalences.searchText());
    }

    @Bean
    CacheManager caches() {
      return new ConcurrentMapCacheManager();
    }
  }

  @Test
  void aHashedKeyGivesACacheItsEquivalence() {
    try (var context = new AnnotationConfigApplicationContext(Caching.class, Geocoder.class)) {
      Geocoder geocoder = context.getBean(Geocoder.class);
      assertEquals(
          List.of(1, 1, 2),
          Stream.of("Næstved", "NAESTVED ", "Bonn").map(geocoder::locate).toList());
    }
  }
}
