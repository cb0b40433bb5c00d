/** The built-in methods. Nothing is exported: they are found by name. */
module org.ugm.solvers {
  requires org.ugm.core;
  requires static org.jspecify;

  provides org.ugm.api.Solver with
      org.ugm.solvers.AorHeavyBall,
      org.ugm.solvers.FastGradient,
      org.ugm.solvers.Fixed,
      org.ugm.solvers.GradientDescent,
      org.ugm.solvers.HeavyBall,
      org.ugm.solvers.Item,
      org.ugm.solvers.OptimalGradientDescent,
      org.ugm.solvers.ScOgm,
      org.ugm.solvers.TripleMomentum,
      org.ugm.solvers.UgmAdaptive,
      org.ugm.solvers.UgmChecked,
      org.ugm.solvers.UgmOne,
      org.ugm.solvers.UgmThree,
      org.ugm.solvers.UgmTwo,
      org.ugm.solvers.auto.Auto,
      org.ugm.solvers.baseline.ConjugateGradients,
      org.ugm.solvers.baseline.Lbfgs;
}
