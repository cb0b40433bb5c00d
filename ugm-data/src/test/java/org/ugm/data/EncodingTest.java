package org.ugm.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EncodingTest {
  @TempDir Path folder;

  private Table towns() {
    return Table.read(
        Fixtures.write(folder, "size,town,y\n1,Ulm,0\n5,Bern,1\nNA,Ulm,1\n3,Ulm,0\n"));
  }

  @Test
  void columnsBecomeNamedFeatures() {
    FeatureMatrix matrix = towns().encode(false);
    assertThat(matrix.encoder().featureNames()).containsExactly("size", "town=Bern", "town=Ulm");
    assertThat(Fixtures.rows(matrix))
        .isDeepEqualTo(new double[][] {{1, 0, 1}, {5, 1, 0}, {3, 0, 1}, {3, 0, 1}});
    assertThat(matrix.nonZeroFeatures(0)).containsExactly(0, 2);
    assertThat(matrix.nonZeroValues(1)).containsExactly(5, 1);
    assertThat(towns().encode().row(1))
        .containsExactly(new double[] {Math.sqrt(2), 1, 0}, within(1e-15));
    assertThatThrownBy(() -> matrix.row(4)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void rowsOfNoWeightHaveNoPartInTheFit() {
    FeatureMatrix matrix = towns().withWeights(new double[] {1, 0, 1, 1}).encode(false);
    assertThat(Fixtures.rows(matrix))
        .isDeepEqualTo(new double[][] {{1, 1}, {5, 0}, {2, 1}, {3, 1}});
    assertThatThrownBy(() -> towns().withWeights(new double[4]).encode())
        .hasMessageContaining("every row has the weight 0");
  }

  @Test
  void aSecondCsvFileGetsTheFittedEncoding() {
    FeatureMatrix first = towns().encode();
    EncodedFile second =
        first
            .encoder()
            .encode(Fixtures.write(folder, "town,y,size\nBern,1.0,5\nRome,,3\nUlm,odd,1\n"));
    assertThat(Fixtures.rows(second.matrix()))
        .isDeepEqualTo(new double[][] {first.row(1), {0, 0, 0}, first.row(0)});
    assertThat(second.label(0)).hasValue("1");
    assertThat(second.label(1)).isEmpty();
    assertThat(second.label(2)).hasValue("odd");
    assertThat(second.notes()).anyMatch(note -> note.contains("level unseen"));
    assertThatThrownBy(second::targets).hasMessageContaining("row 3 of 3 has 'odd'");
    assertThatThrownBy(() -> first.encoder().encode(Fixtures.write(folder, "size,town\n")))
        .hasMessageContaining("no rows");
  }

  @Test
  void aSecondLibsvmFileKeepsTheWidthAndTheScales() {
    Encoder encoder = Table.read(Fixtures.write(folder, "1 1:4\n0 2:8\n")).encode(true).encoder();
    EncodedFile second = encoder.encode(Fixtures.write(folder, "0.5 1:6 7:1\n1:2\n"));
    assertThat(Fixtures.rows(second.matrix())).isDeepEqualTo(new double[][] {{3, 0}, {1, 0}});
    assertThat(second.targets()[0]).isEqualTo(0.5);
    assertThat(second.targets()[1]).isNaN();
  }
}
