package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.core.Ugm;
import org.ugm.core.nd4j.NdArrays;

class NdArraysTest {
  @Test
  void minimisesAFunctionOfAMatrix() {
    INDArray goal = Nd4j.createFromArray(new double[][] {{1, 2, 3}, {4, 5, 6}});
    INDArray start = Nd4j.createFromArray(new float[][] {{9, 0, 0}, {0, 0, 0}}).dup('f');
    Result result =
        Ugm.minimize(
            NdArrays.objective(
                    start,
                    (x, gradient) -> {
                      gradient.assign(x.sub(goal));
                      return gradient.mul(gradient).sumNumber().doubleValue() / 2;
                    })
                .withMu(1));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(NdArrays.point(result, start).equalsWithEps(goal, 1e-6)).isTrue();
    assertThat(NdArrays.rows(start)).isDeepEqualTo(new double[][] {{9, 0, 0}, {0, 0, 0}});
    assertThat(NdArrays.values(goal.getColumn(1))).containsExactly(2, 5);
  }
}
