package dev.skerry.problem.external;

import dev.skerry.core.Constraint;
import dev.skerry.core.NamedProblem;
import dev.skerry.core.Requirements;
import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.platform.AsciiLocale;
import dev.skerry.platform.Threads;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.problem.ProcessEvent;
import java.nio.DoubleBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A problem that another program evaluates, several designs at a time. Thread-safe. */
public final class Program extends NamedProblem implements Requirements.Holder, ExternalProblem {
  private static final Logger LOG = LoggerFactory.getLogger("skerry.model");
  private static final int MOST_WARNINGS = 3;
  private static final int MOST_LOGGED = 1000;

  /** A model that has never replied is given up after so many points, or fewer that timed out. */
  private static final int HOPELESS_POINTS = 20;

  private static final int WEIGHT_OF_TIMEOUT = 4;

  private final Protocol protocol;
  private final Launch launch;
  private final ExecutorService lanes;
  private final Semaphore free;
  private final Children children = new Children();
  private final FailedLaunches failed = new FailedLaunches();
  private final Caller caller;

  /** {@link #evaluate} has no place for it. */
  @SuppressWarnings("ThreadLocalUsage") // Its threads are this program's own lanes.
  private final ThreadLocal<Consumer<ProcessEvent>> listeners =
      ThreadLocal.withInitial(() -> event -> {});

  private volatile boolean hasReplied;
  private int faults;
  private double doubt;
  private String lastMessage = "";

  public Program(Protocol protocol, Launch launch, Invocation invocation) {
    super(
        protocol.outline().name(), protocol.outline().variables(), protocol.outline().objectives());
    this.protocol = protocol;
    this.launch = launch;
    launch.command().forEach(AsciiLocale::requireFit);
    if (invocation instanceof Invocation.Folders) {
      // A choice may become an argument.
      protocol
          .outline()
          .variables()
          .forEach(variable -> variable.choices().forEach(AsciiLocale::requireFit));
    }
    caller =
        invocation instanceof Invocation.Folders folders
            ? new LaunchCaller(protocol, launch, folders, children, failed)
            : new LineCaller(
                protocol, launch, ((Invocation.Lines) invocation).withSeed(), children);
    lanes = Executors.newFixedThreadPool(launch.processes(), Threads.named("lane"));
    free = new Semaphore(launch.processes());
  }

  /** For a JVM that is going down. */
  public static void endAll() {
    ModelProcess.endAll();
  }

  @Override
  public List<Constraint> constraints() {
    return protocol.constraints();
  }

  @Override
  public Requirements requirements() {
    return protocol.outline().requirements();
  }

  @Override
  public int retries() {
    return launch.retries();
  }

  @Override
  public int replications() {
    return launch.replications();
  }

  @Override
  public void keepFailuresIn(Path folder) {
    failed.keepIn(folder);
  }

  @Override
  public int width() {
    return launch.processes();
  }

  @Override
  public Executor lanes() {
    return lanes;
  }

  @Override
  public List<String> outputs() {
    return protocol.outline().outputs();
  }

  @Override
  public void evaluate(double[] variables, double[] objectives, double[] constraints) {
    evaluate(variables, 1, objectives, constraints, new double[outputs().size()]);
  }

  @Override
  public void evaluate(
      double[] variables, int seed, double[] objectives, double[] constraints, double[] outputs) {
    free.acquireUninterruptibly();
    try {
      double[] values = caller.call(variables, seed, listeners.get());
      hasReplied = true;
      DoubleBuffer.wrap(values).get(objectives).get(constraints).get(outputs);
    } catch (Fault fault) {
      throw judge(fault);
    } finally {
      free.release();
    }
  }

  @Override
  public <T> T reporting(Consumer<ProcessEvent> listener, Supplier<T> work) {
    listeners.set(listener);
    try {
      return work.get();
    } finally {
      listeners.remove();
    }
  }

  @Override
  public void endUnconfirmed(Consumer<ProcessEvent> listener) {
    caller.endUnconfirmed(listener);
  }

  @Override
  public List<double[]> askApart(
      double[] variables, int seed, int times, Consumer<ProcessEvent> listener) {
    free.acquireUninterruptibly();
    try {
      return caller.askApart(variables, seed, times, listener);
    } catch (Fault fault) {
      LOG.info("in a check of an earlier reply, {} {}", launch.label(), fault.getMessage());
      return List.of();
    } finally {
      free.release();
    }
  }

  @Override
  public void close() {
    lanes.shutdown();
    children.close();
  }

  private synchronized ModelFault judge(Fault fault) {
    children.requireOpen();
    String message = launch.label() + " " + fault.getMessage();
    // A signal may have taken every process, and none of that is the model's fault.
    int spare = fault.kind() == Fault.Kind.SIGNALLED ? launch.processes() + 1 : 0;
    hasReplied |= fault.kind() == Fault.Kind.REPORTED;
    doubt += fault.kind() == Fault.Kind.LATE ? WEIGHT_OF_TIMEOUT : 1.0 / (1 + spare);
    if (!fault.keptIn().isEmpty()) {
      LOG.warn("{} Its files are kept in {}", message, fault.keptIn());
    } else if (spare == 0 && faults < MOST_WARNINGS && !message.equals(lastMessage)) {
      LOG.warn("{}", message);
    } else if (faults < MOST_LOGGED) {
      LOG.info("{}", message);
    }
    faults++;
    lastMessage = message;
    return new ModelFault(
        message, !hasReplied && doubt >= HOPELESS_POINTS * (launch.retries() + 1), spare);
  }
}
