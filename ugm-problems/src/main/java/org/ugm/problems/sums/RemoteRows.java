package org.ugm.problems.sums;

/**
 * What the driver knows of rows on a cluster, where every sum is a job. Prices are in the
 * multiply-adds of {@link Shape}.
 *
 * @param partitions how many answer each job
 * @param columnMeans the weighted mean of each feature
 * @param columnVariances the same for its variance
 * @param labels a few rows without features, whose best intercepts are about those of all the rows
 */
public record RemoteRows(
    int partitions, double[] columnMeans, double[] columnVariances, LocalExamples labels) {
  /** Multiply-adds in a nanosecond, for prices that are in time. */
  public static final double PER_NANOSECOND = 10;

  // Ten milliseconds to start a task and hear from it, and ten nanoseconds for each number in its
  // answer.
  private static final double TASK_COST = 1e8;
  private static final double NUMBER_COST = 100;

  /** The price of a job beside its arithmetic, if each partition answers with so many numbers. */
  public double jobCost(double numbers) {
    return partitions * (TASK_COST + NUMBER_COST * numbers);
  }
}
