package dev.equimap.frameworks;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.equimap.multikey.Key2;
import dev.equimap.multikey.MultiKeyMap2;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidatorFactory;
import jakarta.validation.constraints.Positive;
import java.util.List;
import java.util.Map;
import org.hibernate.validator.messageinterpolation.ParameterMessageInterpolator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("one-jdk")
class ValidationTest {
  public record Rate(@Positive int cents) {}

  public static class Prices {
    @Valid final MultiKeyMap2<String, Integer, Rate> rates = MultiKeyMap2.create();

    Map<Key2<String, Integer>, @Valid Rate> getRatesToValidate() {
      return rates.asMap();
    }
  }

  @Test
  void theValuesAreCheckedThroughAsMapAndNotThroughTheField() {
    Prices prices = new Prices();
    prices.rates.put("EUR", 2026, new Rate(-1));
    try (ValidatorFactory validation =
        Validation.byDefaultProvider()
            .configure()
            .messageInterpolator(new ParameterMessageInterpolator())
            .buildValidatorFactory()) {
      assertEquals(
          List.of("ratesToValidate[" + Key2.of("EUR", 2026) + "].cents"),
          validation.getValidator().validate(prices).stream()
              .map(violation -> violation.getPropertyPath().toString())
              .toList());
    }
  }
}
