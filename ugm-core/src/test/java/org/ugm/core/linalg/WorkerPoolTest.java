package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkerPoolTest {
  /** Throws as Kotlin and Scala do, without declaring it. */
  @SuppressWarnings("unchecked")
  private static <T extends Throwable> void throwUndeclared(Throwable thrown) throws T {
    throw (T) thrown;
  }

  // The limit only turns a caller that is parked for ever into a failure.
  @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void theCallerGetsTheCheckedExceptionOfTheFirstMemberThatFails(int first) {
    try (WorkerPool pool = new WorkerPool(3)) {
      assertThatThrownBy(
              () ->
                  pool.run(
                      worker -> {
                        if (worker >= first) {
                          throwUndeclared(new IOException("worker " + worker));
                        }
                      }))
          .isInstanceOf(IOException.class)
          .hasMessage("worker " + first);
      AtomicInteger sum = new AtomicInteger();
      pool.run(sum::addAndGet);
      assertThat(sum).hasValue(3);
    }
  }
}
