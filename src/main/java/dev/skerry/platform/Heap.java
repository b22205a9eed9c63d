package dev.skerry.platform;

import dev.skerry.text.Numbers;
import java.lang.ref.SoftReference;
import java.lang.ref.WeakReference;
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

  /**
   * Java dates a use by the collection before it. So after a long time without any, two in a row
   * may clear even a reference that is in use. Within this time, that takes a heap that is all but
   * full.
   */
  private static final long NANOS_OF_QUIET = Duration.ofSeconds(5).toNanos();

  /** Its room also serves to report the failure. Null unless the heap is watched. */
  private static volatile @Nullable SoftReference<byte[]> reserve;

  /** Any collection clears it. */
  private static WeakReference<Object> sentinel = new WeakReference<>(new Object());

  private static long lastCollection = System.nanoTime();
  private static boolean exhausted;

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
  public static synchronized boolean exhausted() {
    SoftReference<byte[]> watched = reserve;
    if (watched == null || exhausted) {
      return exhausted;
    }
    try {
      boolean collected = sentinel.get() == null;
      if (watched.get() == null) {
        exhausted = System.nanoTime() - lastCollection < NANOS_OF_QUIET;
        reserve = exhausted ? watched : new SoftReference<>(new byte[MEGABYTE]);
      }
      if (collected) {
        lastCollection = System.nanoTime();
        sentinel = new WeakReference<>(new Object());
      }
    } catch (OutOfMemoryError e) {
      exhausted = true;
    }
    return exhausted;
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
