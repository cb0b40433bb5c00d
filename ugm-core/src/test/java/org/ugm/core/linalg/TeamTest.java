package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TeamTest {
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
    try (Team team = new Team(3)) {
      assertThatThrownBy(
              () ->
                  team.run(
                      member -> {
                        if (member >= first) {
                          throwUndeclared(new IOException("member " + member));
                        }
                      }))
          .isInstanceOf(IOException.class)
          .hasMessage("member " + first);
      AtomicInteger sum = new AtomicInteger();
      team.run(sum::addAndGet);
      assertThat(sum).hasValue(3);
    }
  }
}
