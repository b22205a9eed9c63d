package dev.skerry.bench;

import akka.dispatch.DispatcherPrerequisites;
import akka.dispatch.ExecutorServiceConfigurator;
import akka.dispatch.ExecutorServiceFactory;
import akka.dispatch.Mailbox;
import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import dev.skerry.runtime.Machine;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/** The engine's thread pool, but with each task's processor time charged to its actor. */
public final class ActorTimes extends ExecutorServiceConfigurator {
  static final String ISLANDS = "islands";

  /** Tasks that belong to no actor, and so run side by side. */
  static final String TASKS = "parallel tasks";

  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  /** Static, since Akka makes the instance from its class name. */
  private static final Map<String, Long> NANOSECONDS = new ConcurrentHashMap<>();

  private final int threads;

  public ActorTimes(Config dispatcher, DispatcherPrerequisites prerequisites) {
    super(dispatcher, prerequisites);
    threads = dispatcher.getInt("thread-pool-executor.fixed-pool-size");
  }

  static Machine timing(Machine machine) {
    Config executor =
        ConfigFactory.parseMap(
            Map.of(
                "akka.actor.default-dispatcher.executor",
                ActorTimes.class.getName(),
                // Akka's own actors have a pool of their own, whose time must count too.
                "akka.actor.internal-dispatcher",
                "akka.actor.default-dispatcher"));
    return new Machine(
        machine.threads(),
        machine.progressEvery(),
        machine.grace(),
        machine.cluster(),
        executor.withFallback(machine.akka()));
  }

  /** The nanoseconds of each actor while the work was done. */
  static Map<String, Long> during(Runnable work) {
    NANOSECONDS.clear();
    work.run();
    return Map.copyOf(NANOSECONDS);
  }

  @Override
  public ExecutorServiceFactory createExecutorServiceFactory(String id, ThreadFactory factory) {
    return () ->
        new ThreadPoolExecutor(
            threads, threads, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), factory) {
          @Override
          public void execute(Runnable task) {
            super.execute(() -> timed(task));
          }
        };
  }

  private static void timed(Runnable task) {
    String owner = task instanceof Mailbox mailbox ? name(mailbox) : TASKS;
    long start = THREADS.getCurrentThreadCpuTime();
    task.run();
    NANOSECONDS.merge(owner, THREADS.getCurrentThreadCpuTime() - start, Long::sum);
  }

  private static String name(Mailbox mailbox) {
    String name = mailbox.actor() == null ? "stopped" : mailbox.actor().self().path().name();
    return name.startsWith("island-")
        ? ISLANDS
        : name.startsWith("job-") ? "run supervisor" : name.startsWith("flow-") ? "stream" : name;
  }
}
