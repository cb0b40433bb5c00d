/** The built-in problems, and logistic and softmax models trained on files or arrays. */
module org.ugm.problems {
  requires transitive org.ugm.api;
  requires static org.jspecify;
  requires ch.randelshofer.fastdoubleparser;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires org.apache.commons.compress;
  requires org.apache.commons.io;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.tukaani.xz;
  requires org.ugm.core;

  exports org.ugm.problems;

  uses org.ugm.problems.data.Cluster;

  provides org.ugm.api.Problem with
      org.ugm.problems.catalog.HeavyBallTrap,
      org.ugm.problems.catalog.LeastSquares,
      org.ugm.problems.catalog.Logistic,
      org.ugm.problems.catalog.Quadratic,
      org.ugm.problems.catalog.Softmax;
}
