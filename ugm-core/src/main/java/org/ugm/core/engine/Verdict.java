package org.ugm.core.engine;

import java.util.OptionalDouble;
import org.ugm.api.Status;

/** Why a run ends, and the point that it returns. */
record Verdict(
    Status status,
    String message,
    double[] point,
    double value,
    double gradientNorm,
    OptionalDouble gapBound) {}
