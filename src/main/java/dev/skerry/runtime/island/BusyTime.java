package dev.skerry.runtime.island;

import java.util.concurrent.atomic.AtomicLong;

/**
 * Adds up the real time that an island's evaluations take, on whichever threads they run. Under the
 * virtual clock it reads no clock.
 */
final class BusyTime {
  private final boolean realTime;
  private final AtomicLong nanos = new AtomicLong();

  BusyTime(boolean realTime) {
    this.realTime = realTime;
  }

  long start() {
    return realTime ? System.nanoTime() : 0;
  }

  void stop(long start) {
    if (realTime) {
      nanos.addAndGet(System.nanoTime() - start);
    }
  }

  /** The whole microseconds since it was last taken. */
  long take() {
    return nanos.getAndUpdate(all -> all % 1000) / 1000;
  }
}
