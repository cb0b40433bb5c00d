package org.ugm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArgumentsTest {
  private static final Parameter<Double> RATE =
      Parameter.positive("rate", "a rate").withDefault(2.0);
  private static final Parameter<Integer> SIZE = Parameter.integer("size", "a size", 1, 9);
  private static final Parameter<String> SHAPE =
      Parameter.choice("shape", "a shape", "flat", "round");

  private static final Plugin PLUGIN =
      new Plugin() {
        @Override
        public String name() {
          return "demo";
        }

        @Override
        public List<Parameter<?>> parameters() {
          return List.of(RATE, SIZE, SHAPE);
        }
      };

  @Test
  void givesTypedValuesAndDefaults() {
    Arguments arguments = Arguments.of(PLUGIN, Map.of("size", " 3 "));
    assertThat(arguments.get(SIZE)).isEqualTo(3);
    assertThat(arguments.get(RATE)).isEqualTo(2.0);
    assertThat(arguments.get(RATE, 5.0)).isEqualTo(5.0);
    assertThat(arguments.get(SHAPE)).isEqualTo("flat");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rate|0|(0, inf)",
        "rate|NaN|(0, inf)",
        "size|10|[1, 9]",
        "size|1.5|[1, 9]",
        "shape|odd|flat, round",
        "speed|1|rate, size, shape"
      })
  void refusalsGiveWhatIsAllowed(String key, String value, String allowed) {
    assertThatThrownBy(() -> Arguments.of(PLUGIN, Map.of(key, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("demo", key, allowed);
  }

  @Test
  void aMissingValueIsNamed() {
    assertThatThrownBy(() -> Arguments.of(PLUGIN, Map.of()).get(SIZE))
        .hasMessageContaining("needs a value for size");
  }

  @Test
  void optionsAreImmutable() {
    double[] start = {1};
    Options options = Options.defaults().withStart(start).withTolerance(0.5);
    start[0] = 2;
    options.start().orElseThrow()[0] = 3;
    assertThat(options.start().orElseThrow()).containsExactly(1);
    assertThat(Options.defaults().tolerance()).isEqualTo(1e-8);
  }
}
