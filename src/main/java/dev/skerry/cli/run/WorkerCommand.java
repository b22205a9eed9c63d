package dev.skerry.cli.run;

import dev.skerry.cli.terminal.JobConsole;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.platform.Heap;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.cluster.Worker;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "worker",
    description = "Lends this machine's cores to a run or study that was started with --listen.")
public final class WorkerCommand extends Subcommand {
  @Option(
      names = "--join",
      required = true,
      paramLabel = "HOST:PORT",
      description = "The coordinator's address.")
  private String join = "";

  @Option(
      names = "--bind",
      paramLabel = "HOST:PORT",
      description =
          "Where the coordinator reaches this worker. Default: any free port on the route to it.")
  private @Nullable String bind;

  @Option(
      names = "--keys",
      paramLabel = "DIR",
      description = "Keys for mutual TLS, from `skerry keys`.")
  private @Nullable Path keys;

  @Option(
      names = "--allow-code",
      description = "Lets the scenario run a command, a Java class or plugins on this machine.")
  private boolean allowCode;

  @Mixin private JobOptions options = new JobOptions();

  @Override
  protected int execute() {
    Machine machine = options.machine(machine());

    try (JobConsole console = new JobConsole(err(), options.quiet(), machine.progressEvery())) {
      console.logToTerminal();
      Worker worker = Cluster.worker(machine, join, bind, keys, allowCode);
      Heap.whenExhausted(worker::leave);
      console.onInterrupt(worker::leave);
      worker.serve();
    }
    if (Heap.exhausted()) {
      throw new RunFailure(Heap.outOfMemory(), null);
    }
    return DONE;
  }
}
