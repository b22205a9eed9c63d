package dev.skerry.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.platform.Disk;
import dev.skerry.platform.Threads;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One running copy of a model. One thread at a time asks it; any thread may end it. */
final class ModelProcess {

  private static final Logger LOG = LoggerFactory.getLogger("skerry.model");
  private static final int LONGEST_LOGGED_LINE = 1000;
  private static final int MOST_LOGGED_LINES = 1000;
  private static final long MILLIS_TO_EXIT = 500;

  /** By worker index, which is unique in this JVM, so that the runs of a study never share one. */
  private static final Map<Integer, ModelProcess> ALIVE = new ConcurrentHashMap<>();

  private static volatile boolean ending;
  private static volatile boolean anyStarted;

  private final int index;
  private final Path home;
  private final Process process;
  private final ProcessTree tree;

  private final ExecutorService line = Executors.newSingleThreadExecutor(Threads.named("model-io"));
  private final CompletableFuture<Void> errorsRead;
  private volatile String lastError = "";

  private ModelProcess(ProcessBuilder builder, Path home, int index, long seed, boolean logged)
      throws Fault {
    tree = new ProcessTree(builder);
    this.index = index;
    this.home = home;
    Path scratch = home.resolve("scratch");
    builder
        .environment()
        .putAll(
            Map.of(
                "SKERRY_WORKER",
                "" + index,
                "SKERRY_SEED",
                "" + seed,
                "SKERRY_SCRATCH",
                scratch.toString()));
    try {
      Files.createDirectory(scratch);
      process = builder.start();
    } catch (IOException e) {
      Disk.discard(home);
      throw new Fault(
          "could not be started: " + Objects.requireNonNullElse(e.getCause(), e).getMessage());
    }

    errorsRead =
        logged
            ? CompletableFuture.runAsync(this::logErrors, Threads.each("model-errors"))
            : CompletableFuture.completedFuture(null);
  }

  /**
   * The child takes over {@code home}, a temporary folder, and removes it when it is killed. Unless
   * its standard error is {@code logged}, the caller must read that.
   */
  static synchronized ModelProcess start(
      ProcessBuilder builder, Path home, long seed, boolean logged) throws Fault {
    int index = 0;
    while (ALIVE.containsKey(index)) {
      index++;
    }
    anyStarted = true;
    ModelProcess child = new ModelProcess(builder, home, index, seed, logged);
    ALIVE.put(index, child);
    return child;
  }

  /** Whether this JVM is going down, so that nothing more may be started. */
  static boolean ending() {
    return ending;
  }

  static void endAll() {
    ending = true;
    end(List.copyOf(ALIVE.values()));
    if (anyStarted) {
      Reaper.dismiss();
    }
  }

  /**
   * Closes their input, which is the protocol's farewell, and kills whatever is left soon after.
   */
  static void end(Collection<ModelProcess> children) {
    // Once a process is gone, its descendants can no longer be found.
    List<ProcessHandle> descendants =
        children.stream().flatMap(child -> child.process.descendants()).toList();
    CompletableFuture.allOf(
            children.stream().map(ModelProcess::dismiss).toArray(CompletableFuture<?>[]::new))
        .completeOnTimeout(null, MILLIS_TO_EXIT, TimeUnit.MILLISECONDS)
        .join();
    children.forEach(ModelProcess::kill);
    descendants.forEach(ProcessHandle::destroyForcibly);
  }

  /** Talks to the process on another thread, which may block for good. */
  String await(Callable<String> exchange, Duration timeout) throws Fault {
    try {
      return line.submit(exchange).get(timeout.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException e) {
      throw Fault.late(timeout, "It must end each reply with a newline and flush its output; if");
    } catch (ExecutionException | RejectedExecutionException e) {
      throw e.getCause() instanceof Fault fault ? fault : exited("before it replied");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Fault("was interrupted");
    }
  }

  Process process() {
    return process;
  }

  ProcessTree tree() {
    return tree;
  }

  /** Ends the process with its descendants, and leaves its files. */
  void stop() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      // Through the handle, which leaves the pipes open for the last words on standard error.
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    tree.kill();
    awaitEnd();
  }

  void kill() {
    stop();
    line.shutdown();
    Disk.discard(home);
    ALIVE.remove(index, this);
  }

  CompletableFuture<Process> dismiss() {
    // Closing blocks if a request is stuck in the pipe.
    Threads.each("model-io")
        .execute(
            () -> {
              try {
                process.getOutputStream().close();
              } catch (IOException e) {
                LOG.debug("the model has closed its input", e);
              }
            });
    return process.onExit();
  }

  /** Stops after the first byte beyond {@code most}. False at the end of the stream. */
  private static boolean readLine(InputStream in, ByteArrayOutputStream bytes, long most)
      throws IOException {
    int next = 0;
    while (bytes.size() <= most && (next = in.read()) >= 0 && next != '\n') {
      bytes.write(next);
    }
    return next >= 0 || bytes.size() > 0;
  }

  /** Reads on after the log has had its fill, or a talkative model would block. */
  private void logErrors() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (InputStream errors = process.getErrorStream()) {
      for (long count = 1; readLine(errors, bytes, LONGEST_LOGGED_LINE); count++, bytes.reset()) {
        String text = bytes.toString(UTF_8).stripTrailing();
        lastError = text.isBlank() ? lastError : text;
        if (count <= MOST_LOGGED_LINES) {
          LOG.info("model {}: {}", index, text);
        } else if (count == MOST_LOGGED_LINES + 1) {
          LOG.warn("model {} floods standard error; its further lines are not logged", index);
        }
      }
    } catch (IOException e) {
      LOG.debug("the model's standard error has closed", e);
    }
  }

  private void awaitEnd() {
    CompletableFuture.allOf(process.onExit(), errorsRead)
        .completeOnTimeout(null, MILLIS_TO_EXIT, TimeUnit.MILLISECONDS)
        .join();
  }

  Fault exited(String when) {
    awaitEnd();
    int code = process.isAlive() ? -1 : process.exitValue();
    return new Fault(
        (code < 0 ? "closed its output" : "exited with code " + code)
            + " "
            + when
            + ". "
            + (lastError.isEmpty()
                ? "It must go on reading lines until its input ends."
                : "Its last line on standard error: " + Fault.quote(lastError)),
        Fault.ofExit(code));
  }
}
