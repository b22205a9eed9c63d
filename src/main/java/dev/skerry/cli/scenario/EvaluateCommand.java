package dev.skerry.cli.scenario;

import dev.skerry.cli.terminal.JobConsole;
import dev.skerry.cli.terminal.ScenarioOptions;
import dev.skerry.cli.terminal.SheetOption;
import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.evaluation.Evaluator;
import dev.skerry.core.evaluation.ModelFault;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.platform.Threads;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.results.folder.FrontColumns;
import dev.skerry.results.format.CsvColumns;
import dev.skerry.results.format.CsvFile;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.evaluation.ReplyAudit;
import dev.skerry.runtime.evaluation.ShiftedReplies;
import dev.skerry.scenario.Scenario;
import dev.skerry.table.front.PointsFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description = "Prints variables, objectives and violation for each row of POINTS, as CSV.")
public final class EvaluateCommand extends Subcommand {
  @Mixin private ScenarioOptions source = new ScenarioOptions();

  @Parameters(
      index = "1",
      paramLabel = "POINTS",
      description =
          "A table whose columns are matched by name, or by position if it has no header.")
  private Path points = Path.of("");

  @Mixin private SheetOption sheet = new SheetOption();

  @Override
  protected int execute() {
    Scenario scenario = source.draft().resolve();
    Problem problem = scenario.problem();
    List<double[]> rows = PointsFile.read(sheet.of(points), problem.variables(), this::warn);
    Executor lanes = problem instanceof ExternalProblem pooled ? pooled.lanes() : Runnable::run;
    CsvColumns<Solution> columns = FrontColumns.withViolation(problem);
    Evaluator evaluator = new Evaluator(problem);
    ReplyAudit audit = new ReplyAudit(problem, event -> {}, why -> {});
    try (JobConsole job = new JobConsole(err(), false, machine().progressEvery())) {
      job.logToTerminal();
      job.onInterrupt(() -> ExternalProblem.release(problem));
      List<CompletableFuture<Solution>> results =
          IntStream.range(0, rows.size())
              .mapToObj(
                  row ->
                      CompletableFuture.supplyAsync(
                          () -> evaluate(scenario, evaluator, audit, rows.get(row), row + 1),
                          lanes))
              .toList();
      results.forEach(Threads::join);
      Optional<String> unchecked = audit.finish(false);
      unchecked.ifPresent(why -> warn(why + "."));
      CsvFile csv = new CsvFile(out(), columns.header());
      int status = unchecked.isEmpty() ? DONE : FAILED;
      for (CompletableFuture<Solution> result : results) {
        Solution solution = Threads.join(result);
        csv.row(columns.row(solution));
        status = Double.isNaN(solution.violation()) ? FAILED : status;
      }
      csv.flush();
      return status;
    } catch (ModelFault | ShiftedReplies fault) {
      throw new RunFailure(String.valueOf(fault.getMessage()), fault);
    } finally {
      ExternalProblem.release(problem);
    }
  }

  /** A point that fails has NaN for all its results. */
  private Solution evaluate(
      Scenario scenario, Evaluator evaluator, ReplyAudit audit, double[] point, int number) {
    Problem problem = scenario.problem();
    double[] given = point.clone();
    problem.repair(point);
    if (!Arrays.equals(given, point)) {
      warn("point " + number + " was repaired, as in a run; its row shows the result.");
    }
    Supplier<Reply> call =
        () -> evaluator.call(point, Rng.of(scenario.seed(), "evaluate", number).nextLong());
    Reply reply =
        problem instanceof ExternalProblem program
            ? program.reporting(audit::add, call)
            : call.get();
    if (!reply.failed()) {
      audit.worked(point);
      return reply.solution(point, 0, number, Pedigree.NONE);
    }
    warn("point " + number + " failed, and its cells are empty: " + reply.error());
    double[] unknown = new double[problem.objectives().size()];
    Arrays.fill(unknown, Double.NaN);
    return new Solution(point, unknown, Double.NaN, 0, number, Pedigree.NONE);
  }
}
