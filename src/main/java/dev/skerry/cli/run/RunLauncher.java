package dev.skerry.cli.run;

import static java.util.Objects.requireNonNull;

import dev.skerry.cli.terminal.ClosingSummary;
import dev.skerry.cli.terminal.JobConsole;
import dev.skerry.cli.terminal.RunStatus;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.cli.terminal.Words;
import dev.skerry.core.BadInput;
import dev.skerry.job.ResumableRun;
import dev.skerry.live.RunFeed;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.StopReason;
import dev.skerry.runtime.Placement;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.stored.Changes;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/** One run, new or resumed, as the terminal sees it. */
final class RunLauncher implements LongCommand.Job {
  private final CheckedDraft checked;
  private final Scenario scenario;
  private @Nullable ResumableRun run;

  RunLauncher(CheckedDraft checked) {
    this.checked = checked;
    scenario = checked.scenario();
    scenario.requireMemory();
  }

  @Override
  public String name() {
    return scenario.name();
  }

  @Override
  public boolean runsCode() {
    return scenario.runsCode();
  }

  @Override
  public void requireSame(Draft stored) {
    if (stored.hasStudy()) {
      throw new BadInput(
          "--resume: the folder holds a study, and this is a run. Choose another folder.");
    }
    new Changes(stored.resolve().source().tree(), scenario.source().tree()).requireHarmless();
  }

  @Override
  public void storeScenario(Path folder) {
    run = new ResumableRun(checked, folder);
  }

  @Override
  public int run(LongCommand.Context context) {
    ResumableRun stored = requireNonNull(run);
    JobConsole console = context.console();
    Logger log = console.log();
    RunStatus status = new RunStatus(scenario.stop());
    RunObserver observer = status.and(new RunFeed(console.bus(), scenario));
    log.info(
        "{}: {} | {} | {} | seed {} | {} clock",
        scenario.name(),
        Words.problem(scenario.problem()),
        Numbers.count(scenario.islands().size(), "island")
            + " on "
            + (context.workers().isPresent()
                ? "the workers"
                : Numbers.count(context.machine().threads(), "thread")),
        Words.stop(scenario.stop()),
        scenario.seed(),
        Names.of(scenario.clock()));
    scenario.evaluation().earlier().summary().ifPresent(text -> log.info("reused {}", text));
    scenario.source().warnings().forEach(log::warn);
    console.onInterrupt(stored::interrupt);
    Placement placement =
        context
            .workers()
            .map(workers -> workers.placement(scenario.islands().size()))
            .orElse(Placement.HERE);
    RunResult result =
        console.follow(status, () -> stored.run(context.engine(), observer, placement));
    console.report(
        status.line(
            (result.stopReason() == StopReason.INTERRUPTED ? "interrupted after " : "done in ")
                + JobConsole.time(result.seconds())),
        status.share());
    ClosingSummary.warnings(result).forEach(log::warn);
    ClosingSummary.lines(result, context.folder()).forEach(context.print());
    return Subcommand.DONE;
  }
}
