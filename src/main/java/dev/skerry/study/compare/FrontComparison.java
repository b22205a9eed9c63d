package dev.skerry.study.compare;

import dev.skerry.core.BadInput;
import dev.skerry.core.Objective;
import dev.skerry.indicator.ReferenceSet;
import dev.skerry.results.folder.FrontFile;
import dev.skerry.scenario.study.Design;
import dev.skerry.study.findings.Findings;
import dev.skerry.study.findings.Measure;
import dev.skerry.study.findings.MeasuredRun;
import dev.skerry.study.findings.Plan;
import dev.skerry.study.findings.ProblemResults;
import dev.skerry.study.findings.Subject;
import dev.skerry.study.statistics.Statistics;
import dev.skerry.study.tables.StudyFolder;
import dev.skerry.study.tables.VariantFolder;
import dev.skerry.table.front.Front;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Sets of fronts on one problem, each against the first. Their runs are independent, so nothing is
 * paired.
 */
public final class FrontComparison {
  private static final String PROBLEM = "fronts";

  private final List<FrontSet> sets = new ArrayList<>();
  private final List<Objective> objectives;

  /** Reads every path, and refuses fronts whose objectives differ. */
  public FrontComparison(
      Map<String, Path> paths, Function<Path, Front> reader, Consumer<String> warn) {
    FrontSets finder = new FrontSets(reader, warn);
    paths.forEach((name, path) -> sets.addAll(finder.read(name, path)));
    if (sets.stream().map(FrontSet::name).distinct().count() < Math.max(2, sets.size())) {
      throw new BadInput(
          "give at least two sets of fronts with different names, such as: compare old=a.txt new=b.txt");
    }
    FrontSet.Run model =
        runs().filter(FrontSet.Run::isNamed).findFirst().orElse(sets.get(0).runs().get(0));
    objectives = model.objectives();
    sets.replaceAll(
        set ->
            new FrontSet(
                set.name(),
                set.runs().stream()
                    .map(run -> new FrontSet.Run(run.source(), objectives, run.alignedWith(model)))
                    .toList()));
  }

  public List<Objective> objectives() {
    return objectives;
  }

  /**
   * Measures all runs by one reference set, which is built from them as far as it is not given, and
   * writes a study's files.
   */
  public Findings conclude(ReferenceSet given, Path folder) {
    Subject subject =
        Subject.of(PROBLEM, objectives, given, () -> runs().map(FrontSet.Run::points));
    List<Design.Label> labels = new ArrayList<>();
    List<MeasuredRun> rows = new ArrayList<>();
    for (FrontSet set : sets) {
      Design.Label label =
          new Design.Label(
              set.name(), Map.of(), PROBLEM, set.name(), Optional.empty(), Optional.empty());
      labels.add(label);
      VariantFolder fronts = VariantFolder.of(folder, set.name(), "" + labels.size());
      fronts.describe(objectives);
      int number = 0;
      for (FrontSet.Run run : set.runs()) {
        String front = fronts.path("seed-" + ++number + ".csv");
        FrontFile.write(folder.resolve(front), objectives, run.points());
        rows.add(
            MeasuredRun.of(
                new MeasuredRun.Origin(label, number, front, run.source()), run.points(), subject));
      }
    }
    List<Design.Comparison> pairs =
        labels.stream().skip(1).map(label -> new Design.Comparison(label, labels.get(0))).toList();
    String name = sets.stream().map(FrontSet::name).collect(Collectors.joining(" vs "));
    Plan plan =
        new Plan(
            name, List.of(), OptionalInt.empty(), rows.size(), pairs, Map.of(), warnings(rows));
    Findings findings =
        new Findings(plan, List.of(new ProblemResults(subject, rows, Optional.empty())));
    new StudyFolder(folder, findings).write();
    return findings;
  }

  private List<String> warnings(List<MeasuredRun> rows) {
    List<String> warnings = new ArrayList<>();
    FrontSet baseline = sets.get(0);
    for (FrontSet set : sets.subList(1, sets.size())) {
      if (Statistics.leastRankSumP(set.runs().size(), baseline.runs().size())
          >= Statistics.SIGNIFICANT) {
        warnings.add(
            "too few runs: %s of %s against %s of %s cannot show a difference. In a file, a blank line ends a run."
                .formatted(set.runs().size(), set.name(), baseline.runs().size(), baseline.name()));
      }
    }
    long outside = rows.stream().filter(row -> row.get(Measure.HV) == 0).count();
    if (outside > 0) {
      warnings.add(
          "the hypervolume is 0 for "
              + Numbers.count(outside, "run")
              + " with no feasible point inside the reference point.");
    }
    return warnings;
  }

  private Stream<FrontSet.Run> runs() {
    return sets.stream().flatMap(set -> set.runs().stream());
  }
}
