package org.ugm.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class ContourTest {
  @Test
  void aRingIsTwoLoopsOnItsTwoCircles() {
    String path =
        new Contour((column, row) -> 4 - Math.abs(Math.hypot(column - 20, row - 20) - 12), 41, 41)
            .path(40, 40);
    assertThat(path.chars().filter(letter -> letter == 'M').count()).isEqualTo(2);
    for (String point : path.substring(1).split("[MLZ]+", 0)) {
      String[] place = point.split(" ", -1);
      double radius =
          Math.hypot(Double.parseDouble(place[0]) - 20, Double.parseDouble(place[1]) - 20);
      assertThat(Math.abs(radius - 12)).isCloseTo(4, within(0.1));
    }
  }
}
