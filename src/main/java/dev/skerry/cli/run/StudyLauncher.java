package dev.skerry.cli.run;

import dev.skerry.cli.terminal.JobConsole;
import dev.skerry.cli.terminal.PoolStatus;
import dev.skerry.cli.terminal.StudySummary;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.cli.terminal.Words;
import dev.skerry.core.BadInput;
import dev.skerry.live.StudyFeed;
import dev.skerry.report.Report;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.runtime.Workers;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.stored.Changes;
import dev.skerry.scenario.stored.CompiledSources;
import dev.skerry.scenario.stored.ModelSources;
import dev.skerry.scenario.study.Design;
import dev.skerry.scenario.study.DesignReader;
import dev.skerry.study.RunPool;
import dev.skerry.study.Study;
import dev.skerry.study.findings.Findings;
import dev.skerry.text.Numbers;
import java.nio.file.Path;

/** A study, new or resumed, as the terminal sees it. */
record StudyLauncher(Design design) implements LongCommand.Job {
  StudyLauncher {
    design.all().forEach(variant -> variant.scenario().requireMemory());
  }

  @Override
  public void requireSame(Draft stored) {
    if (!stored.hasStudy()) {
      throw new BadInput(
          "--resume: the folder holds a run, and this is a study. Choose another folder.");
    }
    new Changes(DesignReader.read(stored).tree(), design.tree()).requireHarmless();
  }

  @Override
  public String name() {
    return design.name();
  }

  @Override
  public boolean runsCode() {
    return design.all().stream().anyMatch(variant -> variant.scenario().runsCode());
  }

  @Override
  public void storeScenario(Path folder) {
    RunFolder.keepScenario(folder, Hocon.render(design.tree()), design.inputs());
  }

  @Override
  public int run(LongCommand.Context context) {
    JobConsole console = context.console();
    int threads = context.machine().threads();
    Study study = new Study(design, context.folder());
    StudyFeed feed = new StudyFeed(console.bus(), design.name(), study.runs());
    int earlier = study.finished();
    String already = earlier > 0 ? "; " + Numbers.grouped(earlier) + " are done already" : "";
    console.log().info("{}: {}{}", design.name(), Words.design(design), already);
    Study.warnings(design).forEach(console.log()::warn);
    CompiledSources.update(
            design.all().stream().map(each -> each.scenario()).toList(), context.folder())
        .filter(warning -> earlier > 0)
        .ifPresent(
            names ->
                console
                    .log()
                    .warn(
                        "the code in "
                            + names
                            + " has changed since the study began, so the runs that use it are made anew"));
    ModelSources.update(
            design.all().stream().map(each -> each.scenario()).toList(), context.folder())
        .filter(warning -> earlier > 0)
        .ifPresent(console.log()::warn);
    RunPool pool = new RunPool(context.engine());
    console.onInterrupt(
        () -> {
          pool.interrupt();
          context.workers().ifPresent(Workers::dismiss);
        });
    PoolStatus status = new PoolStatus(pool, study.runs(), earlier);
    Findings findings =
        console.follow(
            status,
            () -> {
              study.run(
                  pool,
                  threads,
                  context.workers(),
                  run -> feed.finished(run.variant(), run.objectives(), run.seed(), run.quality()));
              return study.conclude(new RunPool(context.engine()), threads);
            });
    Path report = Report.write(context.folder());
    String done = Numbers.grouped(pool.done()) + " of " + Numbers.count(study.runs(), "run");
    console.report(done + " done in " + JobConsole.time(status.seconds()), status.share());
    StudySummary.lines(findings, report).forEach(context.print());
    if (findings.failedRuns() > 0) {
      String failed = Numbers.count(findings.failedRuns(), "run");
      console.log().warn("{} failed; {} says why", failed, StudyFiles.RUNS);
    }
    return findings.failedRuns() > 0 ? Subcommand.FAILED : Subcommand.DONE;
  }
}
