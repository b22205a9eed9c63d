package dev.skerry.cli.terminal;

import dev.skerry.live.EventBus;
import dev.skerry.platform.Threads;
import dev.skerry.problem.external.Program;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The surroundings of a long job: its log, its live progress, and a clean end on Ctrl-C. */
public final class JobConsole implements AutoCloseable {
  /** Where a job stands. Asked for from other threads than the job's own. */
  interface Status {
    /** From 0 to 1, or NaN if the end cannot be foreseen. */
    double share();

    String line();

    /** A few words beside the progress bar. */
    String brief();
  }

  private static final long NANOS_BETWEEN_DRAWINGS = 100_000_000;

  /** The bar fits the narrowest usual terminal. */
  private static final int WIDTH = 79;

  private final EventBus bus = new EventBus();
  private final PrintWriter err;
  private final boolean quiet;
  private final Logs logs;
  private final Logger log;
  private final boolean bar;
  private final Duration every;
  private final CompletableFuture<Void> interrupted = new CompletableFuture<>();
  private final CompletableFuture<Void> closed = new CompletableFuture<>();
  private final Thread hook = new Thread(this::holdShutdown, "skerry-shutdown");

  public JobConsole(PrintWriter err, boolean quiet, Duration every) {
    this.err = err;
    this.quiet = quiet;
    this.every = every;
    bar = !quiet && errorIsTerminal();
    logs =
        new Logs(
            line -> {
              show("");
              err.println(line);
            },
            bus::log);
    log = LoggerFactory.getLogger("skerry");
    Runtime.getRuntime().addShutdownHook(hook);
  }

  /** The file gets everything, and the terminal progress lines unless it has a bar. */
  public void logTo(Path file) {
    logs.keepIn(file);
    if (!quiet && !bar) {
      logs.showProgress(false);
    }
  }

  /** For a job without a folder. */
  public void logToTerminal() {
    if (!quiet) {
      logs.showProgress(true);
    }
  }

  public EventBus bus() {
    return bus;
  }

  /** Something that the user needs in order to go on, so it is shown even with --quiet. */
  public void announce(String line) {
    log.info(line);
    if (quiet || bar) {
      err.println(line);
    }
  }

  public void report(String line, double share) {
    log.info(line);
    bus.status(line, share);
  }

  public boolean interrupted() {
    return interrupted.isDone();
  }

  /** Does what Ctrl-C does to the job, without ending the JVM. */
  public void interrupt() {
    interrupted.complete(null);
  }

  public Logger log() {
    return log;
  }

  /**
   * Runs the action on Ctrl-C or SIGTERM. The JVM then waits for {@link #close}, and exits with 130
   * or 143.
   */
  public void onInterrupt(Runnable action) {
    var unused = interrupted.thenRun(action);
  }

  /** Does the work on another thread, and shows progress until it is done. */
  public <T> T follow(Status status, Supplier<T> task) {
    CompletableFuture<T> work =
        CompletableFuture.supplyAsync(task, body -> new Thread(body, "skerry-job").start());
    long pause = bar ? Math.min(every.toNanos(), NANOS_BETWEEN_DRAWINGS) : every.toNanos();
    long reported = System.nanoTime();
    while (!work.handle((value, cause) -> true)
        .completeOnTimeout(false, pause, TimeUnit.NANOSECONDS)
        .join()) {
      if (System.nanoTime() - reported >= every.toNanos()) {
        reported = System.nanoTime();
        report(status.line(), status.share());
      }
      if (bar) {
        show(draw(status));
      }
    }
    show("");
    return Threads.join(work);
  }

  /** Such as {@code 45s}, {@code 3m 20s} or {@code 2h 05m}. */
  public static String time(double seconds) {
    long whole = Math.round(seconds);
    if (whole < 60) {
      return (seconds < 9.95 ? String.format(Locale.ROOT, "%.1f", seconds) : String.valueOf(whole))
          + "s";
    }
    return whole < 3600
        ? String.format(Locale.ROOT, "%dm %02ds", whole / 60, whole % 60)
        : String.format(Locale.ROOT, "%dh %02dm", whole / 3600, whole / 60 % 60);
  }

  static String timeLeft(double seconds, double share) {
    return share > 0 ? time(seconds * (1 - share) / share) + " left" : "time left unknown";
  }

  @Override
  public void close() {
    logs.close();
    closed.complete(null);
  }

  private void holdShutdown() {
    if (!closed.isDone()) {
      log.warn("interrupted: finishing the work under way and saving what there is");
      interrupted.complete(null);
      closed.join();
    }
    Program.endAll();
  }

  /**
   * Replaces the bar's line. The progressbar library is not used, because its terminal takes over
   * Ctrl-C and nothing would be saved.
   */
  private void show(String line) {
    if (bar) {
      err.print("\r" + line + "\033[K");
      err.flush();
    }
  }

  private static String draw(Status status) {
    double share = Double.isNaN(status.share()) ? 0 : Math.min(1, status.share());
    int filled = (int) (10 * share);
    String line =
        String.format(
            Locale.ROOT,
            "[%-10s] %3d%% %s",
            "=".repeat(filled),
            (int) (100 * share),
            status.brief());
    return line.length() <= WIDTH ? line : line.substring(0, line.lastIndexOf(" | ", WIDTH));
  }

  /**
   * Java 17 can only tell whether input and output are a terminal; Linux can tell for standard
   * error.
   */
  @SuppressWarnings(
      "SystemConsoleNull") // Null means no terminal on 17 and 25; on 22 to 24 the bar may show
  // needlessly.
  private static boolean errorIsTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException e) {
      return System.console() != null;
    }
  }
}
