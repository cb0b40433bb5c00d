package org.ugm.problems.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ugm.api.Backend;
import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;

class FourierFeaturesTest {
  /** The figures come from plain dot products, a row at a time. Stored experiments rest on them. */
  @ParameterizedTest
  @EnumSource(Backend.class)
  void aSeedGivesTheSameFeaturesOnEveryBackEnd(Backend backend) {
    Matrix raw =
        Matrix.dense(
            600,
            5,
            (i, row) -> {
              for (int j = 0; j < 5; j++) {
                row[j] = i * (j + 2) % 17;
              }
            });
    Matrix features = FeatureMaps.fourier(raw, 131, 7, Options.defaults().withBackend(backend));
    assertThat(new double[] {features.get(0, 0), features.get(300, 65), features.get(599, 130)})
        .containsExactly(
            new double[] {-0.9755743936414827, 0.24251048440192924, -1.1861851289607295},
            within(1e-12));
  }
}
