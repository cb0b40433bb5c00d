package org.ugm.api;

import java.util.Optional;

record ConstantSchedule(double q, double theta, Optional<Guarantee> guarantee) implements Schedule {
  @Override
  public double q(Step step) {
    return q;
  }

  @Override
  public double theta(Step step) {
    return theta;
  }
}
