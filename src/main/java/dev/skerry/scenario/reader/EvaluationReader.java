package dev.skerry.scenario.reader;

import dev.skerry.core.Key;
import dev.skerry.core.Permutation;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.results.folder.EarlierResults;
import dev.skerry.results.folder.EarlierResultsReader;
import dev.skerry.scenario.EvaluationRules;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.scenario.MetricRules;
import dev.skerry.scenario.StopRules;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.scenario.problem.ProblemKeys;
import java.util.List;
import java.util.Optional;

/** Reads the keys on repeating, recording and reusing evaluations. */
final class EvaluationReader {
  static final Key<String> REUSE =
      Key.text(
          "reuse", "", "a list of earlier evaluations.csv files, whose results cost no budget");

  private EvaluationReader() {}

  static EvaluationRules read(
      Draft draft, Section root, Section metrics, Problem problem, List<IslandPlan> islands) {
    boolean program = problem instanceof ExternalProblem;
    EarlierResultsReader reader = new EarlierResultsReader(problem, root.inputs()::warn);
    root.files(REUSE, reader::read);
    EarlierResults earlier = reader.merged();
    List<EarlierResults.Design> reused = earlier.designs();
    Optional<ProblemKeys.Repeats> given =
        root.has("problem") ? root.section("problem").find(ProblemKeys.REPEATS) : Optional.empty();
    boolean avoids =
        given
            .map(ProblemKeys.Repeats.AVOID::equals)
            .orElse((program && draft.format() >= 2) || !reused.isEmpty());
    boolean learns =
        islands.stream()
            .map(IslandPlan::member)
            .distinct()
            .anyMatch(member -> member.algorithm().apply(Rng.of(0, "probe")).learns());
    double designs =
        avoids ? designs(problem.variables()) - reused.size() : Double.POSITIVE_INFINITY;
    return new EvaluationRules(
        avoids,
        metrics.get(MetricRules.RECORD, program),
        program || (avoids && draft.hasOwnModel()),
        avoids || learns,
        earlier,
        designs < 1e15 ? (long) designs : StopRules.UNLIMITED);
  }

  private static double designs(List<Variable> space) {
    double designs = 1;
    for (Variable variable : space) {
      designs *= variable.type() == Variable.Type.PERMUTATION ? 1 : variable.levels();
    }
    for (Permutation permutation : Permutation.in(space)) {
      for (int n = 2; n <= permutation.size(); n++) {
        designs *= n;
      }
    }
    return designs;
  }
}
