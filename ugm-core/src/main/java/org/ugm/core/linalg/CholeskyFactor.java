package org.ugm.core.linalg;

import org.ugm.api.Curvature;

/** A Cholesky factor, in memory that closing gives up. */
interface CholeskyFactor extends Curvature.Factorization, Matrix.Lease {}
