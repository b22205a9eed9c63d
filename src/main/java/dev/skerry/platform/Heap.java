package dev.skerry.platform;

import dev.skerry.text.Numbers;
import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Notices that memory has run out, on whichever thread, and whoever catches the error. Java clears
 * every soft reference before it gives up, and otherwise keeps one that is often used.
 */
public final class Heap {
  private static final int MEGABYTE = 1 << 20;
  private static final long MILLIS_BETWEEN_LOOKS = 100;

  private static final CompletableFuture<Void> EXHAUSTION = new CompletableFuture<>();

  /** Its room also serves to report the failure. */
  private static volatile @Nullable SoftReference<byte[]> reserve;

  private Heap() {}

  /**
   * For a process of our own: a host application's memory is its own affair. If the process has not
   * ended so long after memory ran out, {@code giveUp} runs.
   */
  public static void watch(Duration patience, Runnable giveUp) {
    reserve = new SoftReference<>(new byte[MEGABYTE]);
    Threads.each("heap")
        .execute(
            () -> {
              while (!exhausted()) {
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(MILLIS_BETWEEN_LOOKS));
              }
              long deadline = System.nanoTime() + patience.toNanos();
              try {
                EXHAUSTION.complete(null);
              } finally {
                while (deadline - System.nanoTime() > 0) {
                  LockSupport.parkNanos(deadline - System.nanoTime());
                }
                giveUp.run();
              }
            });
  }

  /** False unless the heap is watched. */
  public static boolean exhausted() {
    SoftReference<byte[]> watched = reserve;
    return watched != null && watched.get() == null;
  }

  /** The action must not wait for anything. */
  public static void whenExhausted(Runnable action) {
    if (reserve != null) {
      var unused = EXHAUSTION.thenRun(action);
    }
  }

  public static boolean caused(Throwable failure) {
    return exhausted()
        || Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .limit(20)
            .anyMatch(OutOfMemoryError.class::isInstance);
  }

  public static String outOfMemory() {
    return "out of memory: " + remedy(2 * Runtime.getRuntime().maxMemory());
  }

  /** How to get at least so many bytes. */
  public static String remedy(long wanted) {
    String option = "-Xmx" + (wanted / MEGABYTE / 1024 + 1) + "g";
    return "Java may use "
        + Numbers.grouped(Runtime.getRuntime().maxMemory() / MEGABYTE)
        + " MB here. Give it more, with JAVA_OPTS="
        + option
        + " or java "
        + option
        + "; or use smaller populations, fewer islands or archive.type = gps.";
  }
}
