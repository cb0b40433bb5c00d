/** The built-in problems, losses and penalties, and linear models trained on files or arrays. */
module org.ugm.problems {
  requires transitive org.ugm.api;
  requires transitive org.ugm.data;
  requires static org.jspecify;
  requires com.fasterxml.jackson.core;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.ugm.core;

  exports org.ugm.problems;

  uses org.ugm.problems.fit.Cluster;

  provides org.ugm.api.Loss with
      org.ugm.problems.loss.HuberLoss,
      org.ugm.problems.loss.LogisticLoss,
      org.ugm.problems.loss.PoissonLoss,
      org.ugm.problems.loss.SoftmaxLoss,
      org.ugm.problems.loss.SquaredLoss;
  provides org.ugm.api.Penalty with
      org.ugm.problems.penalty.Bounds,
      org.ugm.problems.penalty.ElasticNet,
      org.ugm.problems.penalty.L1;
  provides org.ugm.api.Problem with
      org.ugm.problems.catalog.HeavyBallTrap,
      org.ugm.problems.catalog.LeastSquares,
      org.ugm.problems.catalog.Linear,
      org.ugm.problems.catalog.Logistic,
      org.ugm.problems.catalog.Quadratic,
      org.ugm.problems.catalog.Softmax;
}
