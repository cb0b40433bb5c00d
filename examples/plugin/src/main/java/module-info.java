/** The same providers are listed in META-INF/services, for the class path. */
module example.plugin {
  requires org.ugm.api;

  provides org.ugm.api.Solver with
      example.Adam,
      example.Ramp,
      example.Wary;
  provides org.ugm.api.Loss with
      example.SquaredHinge;
  provides org.ugm.api.Penalty with
      example.GroupLasso;
  provides org.ugm.api.Problem with
      example.Chain;
  provides org.ugm.api.Experiment with
      example.WaryStudy;
}
