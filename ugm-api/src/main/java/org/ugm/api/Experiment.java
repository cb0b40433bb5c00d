package org.ugm.api;

import java.util.List;

/** A comparison of solvers on problems, written in Java rather than YAML. */
public interface Experiment extends Plugin {
  /** The sections of the report, in order. */
  List<Study> studies();
}
