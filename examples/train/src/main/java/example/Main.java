package example;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.ugm.api.Backend;
import org.ugm.api.Options;
import org.ugm.problems.Dataset;
import org.ugm.problems.Fit;
import org.ugm.problems.Model;
import org.ugm.problems.Trainer;

/** Trains on a CSV file with the ND4J back end, saves the model, and applies it. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) throws IOException {
    Path data =
        Files.writeString(
            Path.of("fruit.csv"),
            "grams,colour,fruit\n8,red,cherry\n9,red,cherry\n150,green,apple\n170,red,apple\n");
    Trainer trainer = Trainer.defaults().withOptions(Options.defaults().withBackend(Backend.ND4J));
    Fit fit = trainer.fit(Dataset.read(data, "fruit"));
    fit.model().save(Path.of("fruit.json"));
    Model model = Model.load(Path.of("fruit.json"));
    System.out.println(
        fit.result().backend()
            + " says "
            + model.predict(Map.of("grams", 7, "colour", "red")).label());
  }
}
