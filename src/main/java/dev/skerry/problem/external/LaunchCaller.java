package dev.skerry.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.platform.Disk;
import dev.skerry.problem.ProcessEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** Starts the command once for each call, in a fresh folder. */
final class LaunchCaller implements Caller {
  private static final String INPUT = "standard-input.txt";

  private final Protocol protocol;
  private final Launch launch;
  private final Invocation.Folders invocation;
  private final Children children;
  private final FailedLaunches failed;
  private final AtomicBoolean endsLines = new AtomicBoolean();

  LaunchCaller(
      Protocol protocol,
      Launch launch,
      Invocation.Folders invocation,
      Children children,
      FailedLaunches failed) {
    this.protocol = protocol;
    this.launch = launch;
    this.invocation = invocation;
    this.children = children;
    this.failed = failed;
  }

  @Override
  public double[] call(double[] variables, int seed, Consumer<ProcessEvent> listener) throws Fault {
    Map<String, String> values = protocol.placeholders(variables, seed);
    byte[] input =
        (invocation.withLine() ? protocol.request(variables) + "\n" : "").getBytes(UTF_8);
    Path home = Disk.scratch();
    Path folder = home.resolve("design");
    try {
      fill(Files.createDirectory(folder), values);
      Files.write(home.resolve(INPUT), input);
    } catch (IOException e) {
      Disk.discard(home);
      // A full disk or a lost file says nothing about the design.
      throw new ModelFault(
          "the folder for a launch could not be filled: "
              + e.getMessage()
              + ": "
              + Disk.reason(e)
              + ".",
          true);
    }
    ProcessBuilder builder =
        new ProcessBuilder(command(folder, values))
            .directory(folder.toFile())
            .redirectInput(home.resolve(INPUT).toFile());
    builder.environment().put("PWD", folder.toString());
    ModelProcess child = children.start(builder, home, seed, false);
    RunningLaunch running =
        new RunningLaunch(protocol, child, folder, invocation.reply(), endsLines);
    try {
      return running.reply(launch.timeout());
    } catch (Fault fault) {
      child.stop();
      children.requireOpen();
      if (fault.kind() != Fault.Kind.SIGNALLED) {
        Map<String, byte[]> streams = new HashMap<>(running.printed());
        streams.put(INPUT, input);
        failed.keep(variables, folder, streams).ifPresent(fault::keptIn);
      }
      throw fault;
    } finally {
      children.kill(child);
    }
  }

  private void fill(Path folder, Map<String, String> values) throws IOException {
    for (Path file : invocation.copied()) {
      Files.copy(launch.directory().resolve(file), place(folder, file));
    }
    for (Path file : invocation.linked()) {
      Files.createSymbolicLink(place(folder, file), launch.directory().resolve(file));
    }
    for (Map.Entry<Path, Template> each : invocation.templates().entrySet()) {
      Template template = each.getValue();
      Files.write(place(folder, each.getKey()), template.fill(values).getBytes(template.charset()))
          .toFile()
          .setExecutable(Files.isExecutable(launch.directory().resolve(each.getKey())));
    }
  }

  private static Path place(Path folder, Path file) throws IOException {
    Files.createDirectories(folder.resolve(file).resolveSibling(""));
    return folder.resolve(file);
  }

  private List<String> command(Path folder, Map<String, String> values) {
    List<String> command =
        new ArrayList<>(invocation.command().stream().map(word -> word.fill(values)).toList());
    // A script that looks for files beside itself must find this launch's.
    Path own = folder.resolve(command.get(0)).normalize();
    boolean isCopied = command.get(0).contains("/") && own.startsWith(folder) && Files.exists(own);
    (isCopied ? Optional.of(own) : launch.program())
        .ifPresent(file -> command.set(0, file.toString()));
    return command;
  }
}
