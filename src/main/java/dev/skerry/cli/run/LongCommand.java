package dev.skerry.cli.run;

import dev.skerry.cli.terminal.JobConsole;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.core.BadInput;
import dev.skerry.live.EventFile;
import dev.skerry.live.LiveServer;
import dev.skerry.platform.Heap;
import dev.skerry.results.folder.FolderLock;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.folder.Summary;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.Workers;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.text.Numbers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code run}, {@code study} and {@code resume} share: a folder, viewers, and perhaps workers.
 */
abstract class LongCommand extends Subcommand {
  /**
   * All that a job has around it.
   *
   * @param print for results: standard output, unless the events go there
   */
  record Context(
      Path folder,
      JobConsole console,
      Machine machine,
      Engine engine,
      Optional<Workers> workers,
      Consumer<String> print) {}

  /** A checked job that has not begun. */
  interface Job {
    String name();

    boolean runsCode();

    /** Throws unless this job may go on from the one that a folder holds. */
    void requireSame(Draft stored);

    /** Writes the scenario into the folder, or refuses what it finds there. */
    void storeScenario(Path folder);

    /** Gives the exit code. */
    int run(Context context);
  }

  @Mixin private JobOptions options = new JobOptions();

  @Option(
      names = "--watch",
      arity = "0..1",
      fallbackValue = "0",
      paramLabel = "PORT",
      description = "Serves a live page on loopback. Default: any free port.")
  private @Nullable Integer watch;

  @Option(
      names = "--events",
      paramLabel = "FILE",
      description = "Writes events as JSON Lines; - is standard output.")
  private @Nullable String events;

  @Option(
      names = "--listen",
      paramLabel = "HOST:PORT",
      description = "Lets workers join at this address.")
  private @Nullable String listen;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Workers to wait for before the start. Default: 1.")
  private @Nullable Integer workers;

  @Option(
      names = "--keys",
      paramLabel = "DIR",
      description = "Keys for mutual TLS, from `skerry keys`.")
  private @Nullable Path keys;

  /** Reads and checks the job. */
  abstract Job prepare();

  abstract FolderLock claim(Job job);

  /** The folder for the results, if the user has named one that may not exist yet. */
  Optional<Path> namedFolder() {
    return Optional.empty();
  }

  @Override
  protected final int execute() {
    Machine machine = options.machine(machine());
    try (Engine engine = new Engine(machine)) {
      return run(prepare(), machine, engine);
    }
  }

  /**
   * Whatever can be refused is set up before the folder is claimed, so that no results are lost to
   * a slip.
   */
  private int run(Job job, Machine machine, Engine engine) {
    if (watch != null && (watch < 0 || watch > 65_535)) {
      throw new BadInput("--watch " + watch + " does not fit. Give a port from 1 to 65535.");
    }
    if (listen == null ? workers != null || keys != null : workers != null && workers < 0) {
      throw new BadInput(
          "--workers takes a number of 0 or more; it and --keys need --listen HOST:PORT.");
    }
    boolean piped = "-".equals(events);
    try (JobConsole console = new JobConsole(err(), options.quiet(), machine.progressEvery());
        Workers cluster =
            listen == null ? null : Cluster.listen(machine, listen, keys, job.runsCode());
        LiveServer server = watch == null ? null : new LiveServer(console.bus(), watch);
        EventTarget target =
            events == null
                ? null
                : piped ? new EventTarget(out()) : new EventTarget(Path.of(events), namedFolder());
        FolderLock lock = claim(job);
        EventFile lines = target == null ? null : new EventFile(target.begin())) {
      Optional.ofNullable(lines).ifPresent(console.bus()::recordTo);
      Heap.whenExhausted(console::interrupt);
      console.logTo(lock.folder().resolve(RunFolder.LOG));
      String ending = "failed";
      try {
        job.storeScenario(lock.folder());
        Optional.ofNullable(server)
            .ifPresent(page -> console.announce("watch at " + page.address()));
        if (cluster != null) {
          await(cluster, workers == null ? 1 : workers, console);
        }
        int status =
            job.run(
                new Context(
                    lock.folder(),
                    console,
                    machine,
                    engine,
                    Optional.ofNullable(cluster),
                    piped ? err()::println : this::print));
        if (Heap.exhausted() && console.interrupted()) {
          throw new RunFailure(Heap.outOfMemory(), null);
        }
        ending = console.interrupted() ? "interrupted" : status == DONE ? "done" : ending;
        return status;
      } catch (BadInput mistake) {
        throw mistake;
      } catch (RuntimeException | OutOfMemoryError failure) {
        console.log().error(failure.getMessage(), failure);
        saved(lock.folder()).ifPresent(console.log()::warn);
        throw failure;
      } finally {
        console.bus().end(ending, lock.folder());
        out().flush();
      }
    }
  }

  /** An interruption ends the wait. */
  private static void await(Workers cluster, int count, JobConsole console) {
    console.announce(
        "waiting for "
            + Numbers.count(count, "worker")
            + ": skerry worker --join "
            + cluster.address());
    AtomicBoolean waiting = new AtomicBoolean(true);
    console.onInterrupt(
        () -> {
          if (waiting.get()) {
            cluster.dismiss();
          }
        });
    cluster.await(count);
    waiting.set(false);
  }

  /** What a job that has failed leaves behind. */
  private static Optional<String> saved(Path folder) {
    if (!Files.exists(folder.resolve(RunFolder.SCENARIO))) {
      return Optional.empty();
    }
    String results =
        Files.exists(folder.resolve(Summary.FILE))
            ? "the run failed; its results so far are in " + folder
            : Files.exists(folder.resolve(RunFolder.FRONT))
                ? "the run failed; the last front that was saved is "
                    + folder.resolve(RunFolder.FRONT)
                : Files.exists(folder.resolve(StudyFiles.FRONTS))
                    ? "the study failed; its finished runs are in " + folder
                    : "the job failed before it had a front to save";
    return Optional.of(
        results + ". Once the cause is mended, `skerry resume " + folder + "` goes on with it.");
  }
}
