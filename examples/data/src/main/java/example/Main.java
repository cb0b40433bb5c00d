package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.ugm.data.FeatureMatrix;
import org.ugm.data.Products;
import org.ugm.data.Table;
import org.ugm.data.TableOptions;

/** Reads a CSV file, sums its labels by feature, and encodes a second file in the same way. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException {
    Path sales =
        Files.writeString(
            Path.of("sales.csv"), "price,grams,colour\n1,8,red\n2,9,red\n30,150,green\n");
    Table table = Table.read(sales, TableOptions.defaults().withLabel("price"));
    FeatureMatrix matrix = table.encode(false);

    double[] sums = new double[matrix.features()];
    try (Products products = matrix.products()) {
      products.multiplyTransposed(table.targets(), sums);
    }
    System.out.println(matrix.encoder().featureNames() + " sum to " + Arrays.toString(sums));

    Path more = Files.writeString(Path.of("more.csv"), "colour,grams\ngreen,120\n");
    FeatureMatrix second = matrix.encoder().encode(more).matrix();
    System.out.println("the new row is " + Arrays.toString(second.row(0)));
  }
}
