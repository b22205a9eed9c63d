package dev.skerry.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;

class ThreadsTest {
  @Test
  void bothHaveEndedWhenOneFails() {
    CompletableFuture<Void> failing = new CompletableFuture<>();
    AtomicBoolean ended = new AtomicBoolean();
    Runnable first =
        () -> {
          failing.join();
          ended.set(true);
        };
    Runnable second =
        () -> {
          failing.complete(null);
          throw new IllegalStateException("second");
        };

    assertThatThrownBy(() -> Threads.both("test", first, second)).hasMessage("second");
    assertThat(ended).isTrue();
  }

  @Test
  void theFirstFailureIsThrownAsItIs() {
    assertThatThrownBy(() -> Threads.both("test", failure("first"), failure("second")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("first");
  }

  private static Runnable failure(String message) {
    return () -> {
      throw new IllegalStateException(message);
    };
  }
}
