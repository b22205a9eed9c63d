package dev.skerry.cli.run;

import dev.skerry.cli.terminal.Columns;
import dev.skerry.cli.terminal.JobConsole;
import dev.skerry.cli.terminal.OutputOptions;
import dev.skerry.cli.terminal.PoolStatus;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import dev.skerry.results.folder.FolderLock;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.format.CsvFile;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.study.RunPool;
import dev.skerry.study.papers.Claim;
import dev.skerry.study.papers.Experiment;
import dev.skerry.study.papers.Reproduction;
import dev.skerry.study.papers.Trials;
import dev.skerry.text.Names;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "reproduce",
    description = "Reruns the papers' experiments, and prints published beside measured.")
public final class ReproduceCommand extends Subcommand {
  private static final String TABLE = "reproduce.csv";
  private static final String PAGE = "reproduce.md";
  private static final List<String> COLUMNS =
      List.of("paper", "experiment", "seeds", "subject", "published", "measured", "verdict");

  @Parameters(
      arity = "0..1",
      paramLabel = "PAPER",
      description = "dgps, dmoea, polar, de or complement. Default: all.")
  private @Nullable String paper;

  @Option(
      names = "--quick",
      description = "Fewer seeds, problems and generations: about two minutes for all.")
  private boolean quick;

  @Option(
      names = "--knapsack",
      paramLabel = "DIR",
      description =
          "A folder of Zitzler and Thiele's instances (knapsack.250.2, ...), in place of generated ones.")
  private @Nullable Path knapsacks;

  @Option(
      names = "--from",
      paramLabel = "DIR",
      description =
          "An earlier reproduction's folder. Its runs are used, and only missing ones made.")
  private @Nullable Path earlier;

  @Mixin private JobOptions options = new JobOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  protected int execute() {
    // First, since making the experiments ready takes seconds.
    Trials trials = earlier == null ? new Trials() : Trials.read(earlier);
    List<Reproduction> chosen =
        Reproduction.EXPERIMENTS.stream()
            .filter(experiment -> paper == null || paper.equalsIgnoreCase(experiment.paper()))
            .map(experiment -> new Reproduction(experiment, quick, knapsacks))
            .toList();
    if (chosen.isEmpty()) {
      List<String> known =
          Reproduction.EXPERIMENTS.stream().map(Experiment::paper).distinct().toList();
      throw new BadInput("there is no paper '" + paper + "'. " + Names.suggest("" + paper, known));
    }
    Machine machine = options.machine(machine());
    StringBuilder page = new StringBuilder();
    List<List<Object>> rows = new ArrayList<>();
    try (JobConsole console =
            new JobConsole(err(), options.quiet(), machine.progressEvery().multipliedBy(5));
        FolderLock lock = output.claim("reproduce");
        Engine engine = new Engine(machine)) {
      Path folder = lock.folder();
      // At once, since --force may just have cleared the folder that they came from.
      trials.write(folder);
      console.logTo(folder.resolve(RunFolder.LOG));
      RunPool pool = new RunPool(engine);
      console.onInterrupt(pool::interrupt);
      PoolStatus status =
          new PoolStatus(pool, chosen.stream().mapToInt(each -> each.runs(trials)).sum(), 0);
      for (Reproduction reproduction : chosen) {
        Experiment experiment = reproduction.experiment();
        List<Claim> claims =
            console.follow(status, () -> reproduction.run(pool, machine.threads(), trials));
        trials.write(folder);
        if (pool.interrupted()) {
          break;
        }
        String heading = reproduction.heading();
        Columns table = new Columns("llll");
        table.add("subject", "published", "measured", "verdict");
        for (Claim claim : claims) {
          table.add(claim.subject(), claim.published(), claim.measured(), claim.verdict());
          rows.add(
              List.of(
                  experiment.paper(),
                  experiment.scenario(),
                  reproduction.seeds(),
                  claim.subject(),
                  claim.published(),
                  claim.measured(),
                  claim.verdict()));
        }
        print(heading + "\n" + String.join("\n", table.lines()) + "\n");
        out().flush();
        page.append("## ").append(heading).append("\n\n").append(table.markdown()).append('\n');
        CsvFile.write(folder.resolve(TABLE), COLUMNS, csv -> rows.forEach(csv::row));
        Disk.write(folder.resolve(PAGE), page.toString());
      }
      console
          .log()
          .info("done in {}; the tables are in {}", JobConsole.time(status.seconds()), folder);
    }
    return DONE;
  }
}
