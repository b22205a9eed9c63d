package dev.skerry.study.tables;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.Objective;
import dev.skerry.core.StateWriter;
import dev.skerry.platform.Disk;
import dev.skerry.results.folder.FrontFile;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.folder.Summary;
import dev.skerry.results.format.CsvColumns;
import dev.skerry.results.format.Json;
import dev.skerry.scenario.study.Design;
import dev.skerry.scenario.study.Knockout;
import dev.skerry.study.findings.Effect;
import dev.skerry.study.findings.Figure;
import dev.skerry.study.findings.Findings;
import dev.skerry.study.findings.Measure;
import dev.skerry.study.findings.MeasuredRun;
import dev.skerry.study.findings.Plan;
import dev.skerry.study.findings.ProblemResults;
import dev.skerry.study.findings.Subject;
import dev.skerry.text.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes the tables and the summary of a study, or of a comparison. */
public record StudyFolder(Path folder, Findings findings) {
  public void write() {
    Plan plan = findings.plan();
    writeRuns();
    writeEffects();
    if (plan.paired()) {
      new MedianTables(folder, findings).write();
    }
    if (!findings.knockouts().isEmpty()) {
      writeKnockouts();
    }
    findings.ranking().ifPresent(this::writeRanks);
    Json summary = new Json().put("format", StateWriter.FORMAT).put("name", plan.name());
    plan.seeds().ifPresent(seeds -> summary.put("seeds", seeds));
    summary
        .put("factors", plan.factors())
        .put("runs", findings.rows().count())
        .put("plannedRuns", plan.runs())
        .put("failedRuns", findings.failedRuns())
        .put(
            "problems",
            IntStream.range(0, findings.problems().size()).mapToObj(this::writeProblem).toList())
        .put("verdicts", findings.verdicts())
        .put("warnings", plan.warnings());
    Disk.write(folder.resolve(StudyFiles.SUMMARY), summary.indented());
  }

  /** Writes its reference front, and gives its part of the summary. */
  private Json writeProblem(int index) {
    ProblemResults results = findings.problems().get(index);
    Subject subject = results.subject();
    Json problem = new Json().put("name", subject.name());
    if (!subject.hasOneObjective()) {
      String file = "reference-front-" + (index + 1) + ".csv";
      FrontFile.write(folder.resolve(file), subject.objectives(), subject.referenceSet().front());
      subject
          .referenceSet()
          .point()
          .ifPresent(
              point ->
                  problem.put("referencePoint", Objective.orient(subject.objectives(), point)));
      problem.put("referenceFront", file);
    }
    List<Json> knockedOut =
        findings.knockouts().stream()
            .map(cut -> cut.baseline().label())
            .filter(whole -> whole.problem().equals(subject.name()))
            .distinct()
            .map(this::graph)
            .toList();
    return problem
        .put("target", results.target())
        .put("statement", results.statement())
        .put("objectives", Summary.describe(subject.objectives()))
        .put("knockouts", knockedOut)
        .put("timeMatters", results.timeMatters());
  }

  private Json graph(Design.Label whole) {
    return new Json()
        .put("treatment", whole.treatment())
        .put("islands", requireNonNull(findings.plan().islands().get(whole)));
  }

  private void writeRanks(Findings.Ranking ranking) {
    new CsvColumns<Integer>()
        .add("treatment", ranking.treatments()::get)
        .add("mean_rank", ranking.test().meanRanks()::get)
        .add("chi_squared", t -> ranking.test().chiSquared())
        .add("p", t -> ranking.test().p())
        .write(
            folder.resolve(StudyFiles.RANKS),
            IntStream.range(0, ranking.treatments().size()).boxed().toList());
  }

  private void writeRuns() {
    VariantTable<MeasuredRun> table =
        VariantTable.of(findings.plan().factors(), MeasuredRun::variant);
    CsvColumns<MeasuredRun> columns = table.columns().add("seed", row -> row.origin().seed());
    Consumer<Figure> figure =
        measure -> columns.add(measure.column(), row -> VariantTable.plain(row.get(measure)));
    Stream.of(Measure.values())
        .filter(measure -> !measure.needsOneObjective() && !measure.isOfTime())
        .forEach(figure);
    columns.add("status", MeasuredRun::status);
    table
        .inWords()
        .add(StudyFiles.FRONT, row -> row.succeeded() ? row.origin().front() : "")
        .add(findings.plan().paired() ? "scenario" : "source", row -> row.origin().source())
        .add(StudyFiles.CONTROL, row -> row.variant().control().map(Names::of).orElse(""));
    if (findings.problems().stream().anyMatch(results -> results.subject().hasOneObjective())) {
      Stream.of(Measure.values()).filter(Measure::needsOneObjective).forEach(figure);
    }
    Stream.of(Measure.values()).filter(Measure::isOfTime).forEach(figure);
    findings.indicators().forEach(figure);
    columns.write(folder.resolve(StudyFiles.RUNS), findings.rows().toList());
  }

  private void writeEffects() {
    VariantTable<Effect> table =
        VariantTable.of(findings.plan().factors(), effect -> effect.variant().label());
    table
        .columns()
        .add("baseline", effect -> effect.baseline().label().name())
        .add("indicator", effect -> effect.measure().column())
        .add("median", effect -> effect.contrast().median());
    addDifference(table.columns())
        .add("a12", effect -> effect.contrast().a12())
        .add("p", effect -> effect.contrast().p())
        .add("p_holm", Effect::adjusted)
        .add("pairs", effect -> findings.plan().paired() ? (Object) effect.variant().runs() : "")
        .add("baseline_treatment", effect -> effect.baseline().label().treatment());
    table
        .inWords()
        .add("runs", effect -> effect.variant().runs())
        .add("baseline_runs", effect -> effect.baseline().runs())
        .add("censored", effect -> effect.variant().censored())
        .add("baseline_censored", effect -> effect.baseline().censored());
    if (!findings.indicators().isEmpty()) {
      table.columns().add("better", StudyFolder::sense);
    }
    table.columns().write(folder.resolve(StudyFiles.EFFECTS), findings.effects());
  }

  private static String sense(Effect effect) {
    if (effect.measure() instanceof Figure.Named named) {
      return named.largerIsBetter() ? "larger" : "smaller";
    }
    return "";
  }

  private void writeKnockouts() {
    VariantTable<Effect> table = VariantTable.of(List.of(), effect -> effect.baseline().label());
    Function<Effect, Knockout> cut = effect -> effect.variant().label().knockout().orElseThrow();
    table
        .columns()
        .add("from", effect -> cut.apply(effect).from())
        .add("to", effect -> cut.apply(effect).to().orElse(""));
    addDifference(table.columns())
        .add("p_holm", Effect::adjusted)
        .add("indicator", effect -> effect.measure().column());
    table.inWords().write(folder.resolve(StudyFiles.KNOCKOUTS), findings.knockouts());
  }

  private static CsvColumns<Effect> addDifference(CsvColumns<Effect> columns) {
    return columns
        .add("difference", effect -> effect.contrast().difference())
        .add("low", effect -> effect.contrast().interval().low())
        .add("high", effect -> effect.contrast().interval().high());
  }
}
