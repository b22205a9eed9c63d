package dev.skerry.platform;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.ThreadFactory;

/** Threads that never keep the JVM alive. */
public final class Threads {
  private Threads() {}

  public static ThreadFactory named(String name) {
    return body -> {
      Thread thread = new Thread(body, "skerry-" + name);
      thread.setDaemon(true);
      return thread;
    };
  }

  /** Starts a thread for each task. */
  public static Executor each(String name) {
    return body -> named(name).newThread(body).start();
  }

  /**
   * Does two independent things side by side, the first on a thread of its own. Both have ended
   * when this returns or throws, and the first one's failure comes first.
   */
  public static void both(String name, Runnable first, Runnable second) {
    CompletableFuture<Void> aside = CompletableFuture.runAsync(first, each(name));
    try {
      second.run();
    } finally {
      join(aside);
    }
  }

  /** Waits for any work, and throws what it threw. */
  public static <T> T join(CompletableFuture<T> work) {
    try {
      return work.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }
}
