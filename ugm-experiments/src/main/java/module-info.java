/** Checks of guarantees and gradients, and scripted experiments with their reports. */
// The command line is compiled later, and Guice has a module name but no descriptor.
@SuppressWarnings({"module", "requires-transitive-automatic"})
module org.ugm.experiments {
  requires transitive com.google.guice;
  requires transitive org.ugm.api;
  requires transitive org.ugm.core;
  requires static org.jspecify;
  requires com.fasterxml.jackson.databind;
  requires jakarta.inject;
  requires org.apache.commons.numbers.fraction;
  requires org.slf4j;
  requires org.yaml.snakeyaml;

  exports org.ugm.experiments;
  exports org.ugm.experiments.proof to
      org.ugm.cli;
  exports org.ugm.experiments.report to
      org.ugm.cli;
  exports org.ugm.experiments.run to
      org.ugm.cli;
  exports org.ugm.experiments.script to
      org.ugm.cli;

  opens org.ugm.experiments to
      com.google.guice;
  opens org.ugm.experiments.plugins to
      com.google.guice;
  opens org.ugm.experiments.run to
      com.fasterxml.jackson.databind,
      com.google.guice;
  opens org.ugm.experiments.script to
      com.google.guice;

  provides org.ugm.api.Experiment with
      org.ugm.experiments.script.BuiltIn.Classics,
      org.ugm.experiments.script.BuiltIn.Mushrooms,
      org.ugm.experiments.script.BuiltIn.OpenQuestions,
      org.ugm.experiments.script.BuiltIn.Paper,
      org.ugm.experiments.script.BuiltIn.Quadratics,
      org.ugm.experiments.script.BuiltIn.RhoStudy,
      org.ugm.experiments.script.BuiltIn.ScalarAggregation,
      org.ugm.experiments.script.BuiltIn.SoftmaxPoly2,
      org.ugm.experiments.script.BuiltIn.SoftmaxRff;
}
