package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.ugm.api.Backend;
import org.ugm.api.Options;
import org.ugm.data.Products;
import org.ugm.data.Table;

class DatasetTableTest {
  private final Table table =
      Table.of(new double[][] {{1, 2}, {3, 4}, {5, 6}}, new String[] {"a", "b", "a"});

  @Test
  void aDatasetSharesItsTable() {
    Dataset data = Dataset.of(table);
    assertThat(data.table()).isSameAs(table);
    assertThat(data.labels()).containsExactly("a", "b");
    assertThat(data.withWeights(new double[] {1, 2, 3}).table().weights()).containsExactly(1, 2, 3);
  }

  // Here, because ugm-data is built without ND4J.
  @Test
  void productsRunOnNd4j() {
    try (Products products =
        table.encode().products(2, Options.defaults().withBackend(Backend.ND4J))) {
      double[] scores = new double[6];
      double[] sums = new double[4];
      products.multiply(new double[] {1, 0, 1, 2}, scores);
      products.multiplyTransposed(new double[] {1, 0, 1, 0, 1, 1}, sums);
      assertThat(scores).containsExactly(new double[] {3, 4, 7, 8, 11, 12}, within(1e-12));
      assertThat(sums).containsExactly(new double[] {9, 5, 12, 6}, within(1e-12));
    }
  }
}
