package org.ugm.spark.engine;

import org.ugm.api.Options;
import org.ugm.data.table.Encoding;
import org.ugm.problems.fit.TrainingData;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;

/**
 * Rows on the executors that are ready for a fit.
 *
 * @param release lets go of what was cached for this fit alone
 */
public record PreparedRows(Encoding encoding, SparkExamples examples, Runnable release)
    implements TrainingData.Prepared {
  @Override
  public Tally tally(Coefficients coefficients, Options options) {
    return tally(
        examples, partition -> Tally.of(partition.rows, coefficients, row -> true, oneThread()));
  }

  @Override
  public boolean separates(Coefficients coefficients, Options options) {
    Tally tally =
        tally(
            examples,
            partition -> Tally.unranked(partition.rows, coefficients, row -> true, oneThread()));
    return tally.correct() == tally.rows();
  }

  /** A tally may keep a sample of the scores, so it counts as many numbers. */
  static Tally tally(SparkExamples rows, Jobs.Question<Partition, Tally> question) {
    return rows.partitions().reduce(question, Tally::plus, Integer.MAX_VALUE).orElseThrow();
  }

  /** Spark runs a task for each core. */
  static Options oneThread() {
    return Options.defaults().withThreads(1);
  }

  @Override
  public void close() {
    release.run();
  }
}
