/** The interfaces of objectives, solvers, problems and experiments, with options and results. */
module org.ugm.api {
  requires static org.jspecify;

  exports org.ugm.api;
}
