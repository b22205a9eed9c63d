package dev.skerry.cli;

import dev.skerry.cli.front.CompareCommand;
import dev.skerry.cli.front.ExportCommand;
import dev.skerry.cli.front.PickCommand;
import dev.skerry.cli.front.ReportCommand;
import dev.skerry.cli.front.ScoreCommand;
import dev.skerry.cli.run.KeysCommand;
import dev.skerry.cli.run.ReproduceCommand;
import dev.skerry.cli.run.ResumeCommand;
import dev.skerry.cli.run.RunCommand;
import dev.skerry.cli.run.StudyCommand;
import dev.skerry.cli.run.WorkerCommand;
import dev.skerry.cli.scenario.CheckCommand;
import dev.skerry.cli.scenario.EvaluateCommand;
import dev.skerry.cli.scenario.InitCommand;
import dev.skerry.cli.scenario.ListCommand;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.core.BadInput;
import dev.skerry.platform.AsciiLocale;
import dev.skerry.platform.Heap;
import dev.skerry.platform.Threads;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Bundled;
import dev.skerry.text.Names;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code skerry} command. */
@Command(
    name = "skerry",
    description = "Asynchronous island experiments in multi-objective evolutionary optimisation.",
    footer = "%nTry: skerry run quickstart",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class)
public final class Main {

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          StudyCommand.class,
          CompareCommand.class,
          ResumeCommand.class,
          CheckCommand.class,
          EvaluateCommand.class,
          ScoreCommand.class,
          PickCommand.class,
          ExportCommand.class,
          ReportCommand.class,
          ReproduceCommand.class,
          WorkerCommand.class,
          KeysCommand.class,
          ListCommand.class,
          InitCommand.class);

  private Main() {}

  public static void main(String[] arguments) {
    Restart.withOptions(arguments).ifPresent(System::exit);
    StandardStreams streams = new StandardStreams();
    streams.watchMemory();
    Restart.followParent();
    int status;
    try {
      status = execute(streams.out(), streams.err(), arguments);
    } catch (AsciiLocale e) {
      status = Restart.inUtf8(e, streams.err());
    }
    System.exit(streams.exitCode(status));
  }

  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    try {
      Stream.concat(Stream.of(arguments), Stream.of(System.getProperty("user.dir")))
          .forEach(AsciiLocale::requireFit);
      // picocli would print what a handler throws.
      List<AsciiLocale> unfit = new ArrayList<>();
      int status =
          commandLine(arguments)
              .setOut(out)
              .setErr(err)
              .setExpandAtFiles(false)
              .setCaseInsensitiveEnumValuesAllowed(true)
              .setParameterExceptionHandler((e, given) -> misused(e))
              .setExecutionExceptionHandler((e, command, parsed) -> failed(e, err, unfit))
              .execute(withPort(arguments));
      if (!unfit.isEmpty()) {
        throw unfit.get(0);
      }
      return status;
    } catch (OutOfMemoryError e) {
      err.println("error: " + Heap.outOfMemory());
      return Subcommand.FAILED;
    } catch (ExceptionInInitializerError e) {
      // Plugins are loaded with the register.
      if (!(e.getCause() instanceof BadInput mistake)) {
        throw e;
      }
      err.println("error: " + mistake.getMessage());
      return Subcommand.BAD_INPUT;
    } finally {
      out.flush();
      err.flush();
    }
  }

  /**
   * Reading a command's options by reflection takes a while, so only the one that is named is read.
   * A command that needs actors loads their libraries meanwhile.
   */
  private static CommandLine commandLine(String... arguments) {
    CompletableFuture<Void> libraries =
        JavaOptions.isLong(List.of(arguments))
            ? CompletableFuture.runAsync(Engine::preload, Threads.each("start"))
            : CompletableFuture.completedFuture(null);
    CommandLine line = new CommandLine(new Main());
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(
                command ->
                    arguments.length > 0
                        && command.getAnnotation(Command.class).name().equals(arguments[0]))
            .toList();
    (named.isEmpty() ? COMMANDS : named).forEach(line::addSubcommand);
    // SLF4J would give a stand-in to whoever asks while it starts.
    Threads.join(libraries);
    return line;
  }

  /** A bare {@code --watch} must not take the scenario after it for its port. */
  private static String[] withPort(String... arguments) {
    return IntStream.range(0, arguments.length)
        .mapToObj(
            i ->
                arguments[i].equals("--watch")
                        && i + 1 < arguments.length
                        && !arguments[i + 1].matches("\\d+")
                    ? "--watch=0"
                    : arguments[i])
        .toArray(String[]::new);
  }

  private static int misused(ParameterException e) {
    CommandLine command = e.getCommandLine();
    PrintWriter err = command.getErr();
    if (command.getParent() == null && command.getParseResult().originalArgs().isEmpty()) {
      command.usage(err);
    } else {
      err.println("error: " + e.getMessage());
      if (command.getParent() == null
          && e instanceof CommandLine.UnmatchedArgumentException unknown) {
        err.println(
            Names.suggest(unknown.getUnmatched().get(0), command.getSubcommands().keySet()));
      } else {
        CommandLine.UnmatchedArgumentException.printSuggestions(e, err);
      }
      err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return Subcommand.BAD_INPUT;
  }

  private static int failed(Exception e, PrintWriter err, List<AsciiLocale> unfit)
      throws Exception {
    AsciiLocale.behind(e).ifPresent(unfit::add);
    if (!unfit.isEmpty()) {
      return Subcommand.BAD_INPUT;
    }
    if (!(e instanceof BadInput) && Heap.caused(e)) {
      err.println("error: " + Heap.outOfMemory());
      return Subcommand.FAILED;
    }
    boolean badInput = e instanceof BadInput || e instanceof InvalidPathException;
    if (!badInput && !(e instanceof RunFailure) && !(e instanceof UncheckedIOException)) {
      throw e;
    }
    err.println("error: " + e.getMessage());
    return badInput ? Subcommand.BAD_INPUT : Subcommand.FAILED;
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"skerry " + Bundled.version()};
    }
  }
}
