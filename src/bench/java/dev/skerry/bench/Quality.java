package dev.skerry.bench;

import static dev.skerry.bench.Benchmarks.print;

import dev.skerry.core.Bounds;
import dev.skerry.core.Solution;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.indicator.Picker;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.Outliers;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.reader.CheckedDraft;
import dev.skerry.scenario.reader.Draft;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How good the default islands' fronts are. */
final class Quality {
  /** It keeps the default islands of that format: {@code nsga2}, {@code dmoea} and {@code de}. */
  private static final String EARLIER = "format = 1";

  private static final List<String> PEERS = List.of("NSGAII", "MOEAD", "GDE3");

  /** They had no part in choosing the default. */
  private static final List<String> HELD_OUT =
      List.of(
          "lz09.LZ09F1",
          "lz09.LZ09F4",
          "lz09.LZ09F7",
          "lz09.LZ09F9",
          "glt.GLT1",
          "glt.GLT4",
          "glt.GLT5",
          "mop.MOP1",
          "mop.MOP2",
          "mop.MOP4",
          "zcat.ZCAT1",
          "zcat.ZCAT12",
          "lsmop.LSMOP1_2_200",
          "cre.CRE21",
          "cre.CRE23",
          "re.RE33");

  private Quality() {}

  static void records() {
    try (Trials trials = new Trials()) {
      for (Suite suite :
          List.of(
              Suite.cec2009(3),
              Suite.peers(3),
              Suite.coco(10_000, 0.01, 3),
              Suite.coco(100_000, 0.001, 3))) {
        double[] scores = suite.scores(trials, problem -> "");
        print(
            "%n%s, %,d evaluations: %.4g",
            suite.title(), suite.budget(), suite.overProblems().applyAsDouble(scores));
        IntStream.range(0, scores.length)
            .forEach(i -> print("| %s | %.4g |", suite.entries().get(i).name(), scores[i]));
      }
    }
  }

  /** The default against each of its islands alone, and against itself with one part taken away. */
  static void lineUp() {
    List<Suite> suites =
        List.of(
            Suite.cec2009(1),
            Suite.peers(3),
            Suite.coco(10_000, 0.01, 1),
            Suite.coco(100_000, 0.001, 1));
    Map<String, BiFunction<Suite, String, String>> variants = new LinkedHashMap<>();
    variants.put("the default", (suite, problem) -> "");
    variants.put("no migration", (suite, problem) -> "migration.topology = none");
    variants.put("fixed effort", (suite, problem) -> "effort = fixed");
    for (String name : List.of("moead-de", "coordinate", "cmaes", "dmoea")) {
      variants.put("only " + name, (suite, problem) -> with(suite, problem, name::equals));
      variants.put(
          "without " + name,
          (suite, problem) -> with(suite, problem, other -> !other.equals(name)));
    }
    try (Trials trials = new Trials()) {
      variants.forEach(
          (name, scenario) ->
              print(
                  "| %s | %s |",
                  name,
                  suites.stream()
                      .map(
                          suite ->
                              name.contains("dmoea") && suite.budget() >= 50_000
                                  ? ""
                                  : summary(
                                      suite,
                                      suite.scores(
                                          trials, problem -> scenario.apply(suite, problem))))
                      .collect(Collectors.joining(" | "))));
    }
  }

  /** A count moves in steps, so the gaps' geometric mean stands beside it. */
  private static String summary(Suite suite, double[] scores) {
    double overall = suite.overProblems().applyAsDouble(scores);
    return suite.title().startsWith("COCO")
        ? String.format(
            Locale.ROOT,
            "%.0f (%.4f)",
            overall,
            Suite.geometricMean(Arrays.stream(scores).map(gap -> Math.max(gap, 1e-5)).toArray()))
        : String.format(Locale.ROOT, "%.3f", overall);
  }

  /** The default scenario with only some of its islands. */
  private static String with(Suite suite, String problem, Predicate<String> kept) {
    return with(
        Draft.parse("stop.evaluations = " + suite.budget(), "bench")
            .withProblem(PeerProblem.named(problem)),
        kept);
  }

  private static String with(Draft draft, Predicate<String> kept) {
    CheckedDraft checked = draft.check();
    List<Node> islands =
        checked.islandsAsWritten().stream().filter(entry -> kept.test(entry.entryName())).toList();
    return Hocon.render(
        checked.withDefaultSettings().root().with("islands", new Node.Items(islands, "bench")));
  }

  /** Hypervolume as a share of that of all runs together, with everything archived. */
  static void heldOut() {
    heldOut(HELD_OUT);
  }

  static void heldOut(List<String> problems) {
    print("| Problem | Skerry | format 1 | best peer |");
    try (Trials trials = new Trials()) {
      for (String problem : problems) {
        List<List<double[][]>> runs =
            trials.each(Trials.seeds(3), seed -> solvers(trials, problem, seed));
        double[][] best =
            Fronts.of(
                runs.stream().flatMap(List::stream).flatMap(Stream::of).toArray(double[][]::new));
        List<double[]> corners =
            Bounds.of(Maths.rows(best, Outliers.without(best, 2))).corners().toList();
        ToDoubleFunction<double[][]> volume =
            front -> Trials.hypervolume(front, corners.get(0), corners.get(1), 1.1);
        double[] shares =
            IntStream.range(0, 2 + PEERS.size())
                .mapToDouble(
                    solver ->
                        Maths.median(
                                runs.stream()
                                    .mapToDouble(run -> volume.applyAsDouble(run.get(solver)))
                                    .toArray())
                            / volume.applyAsDouble(best))
                .toArray();
        int peer = Maths.argMin(Arrays.stream(shares).skip(2).map(share -> -share).toArray());
        print(
            "| %s | %.3f | %.3f | %.3f %s |",
            problem, shares[0], shares[1], shares[2 + peer], PEERS.get(peer));
      }
    }
  }

  private static List<double[][]> solvers(Trials trials, String problem, int seed) {
    List<double[][]> fronts = new ArrayList<>();
    Stream.of("", EARLIER)
        .forEach(scenario -> fronts.add(trials.archived(problem, scenario, 50_000, seed)));
    for (String peer : PEERS) {
      fronts.add(
          PeerProblem.named(problem)
              .frontOf(recorded -> new Borrowed(recorded).solve(peer, 50_000, seed)));
    }
    return fronts;
  }

  /** The run's own front, cut to 100 points as {@code pick} does, as a share of the true one. */
  static void classic() {
    print("| Problem | 50,000 | format 1 | 2,000 | format 1 | without dmoea |");
    try (Trials trials = new Trials()) {
      for (String problem :
          "zdt1 zdt2 zdt3 zdt4 zdt6 dtlz1 dtlz2 dtlz3 dtlz4 dtlz5 dtlz6 dtlz7 wfg1 wfg2 wfg3 wfg4 wfg5 wfg6 wfg7 wfg8 wfg9"
              .split(" ", -1)) {
        StringBuilder row = new StringBuilder("| " + problem + " |");
        for (int budget : List.of(50_000, 2000)) {
          String plain = "problem = " + problem + ", stop.evaluations = " + budget;
          List<String> scenarios =
              List.of(
                  plain,
                  plain + ", " + EARLIER,
                  with(Draft.parse(plain, "bench"), name -> !name.equals("dmoea")));
          for (String scenario : scenarios.subList(0, budget > 2000 ? 2 : 3)) {
            CheckedDraft checked = Draft.parse(scenario, "bench").check();
            List<Double> shares =
                trials.each(
                    Trials.seeds(budget > 2000 ? 5 : 11),
                    seed -> share(trials, checked.newRun(seed)));
            row.append(
                String.format(
                    Locale.ROOT,
                    " %.4f |",
                    Maths.median(shares.stream().mapToDouble(share -> share).toArray())));
          }
        }
        print("%s", row);
      }
    }
  }

  private static double share(Trials trials, Scenario scenario) {
    double[][] front = Solution.objectivesOf(trials.run(scenario).front());
    double[][] cut =
        front.length <= 100
            ? front
            : Maths.rows(front, Picker.standard(100, front[0].length).pick(front));
    double[] corner = scenario.metrics().referenceSet().point().orElseThrow();
    return Hypervolume.of(cut, corner).value()
        / Hypervolume.of(scenario.metrics().referenceSet().front(), corner).value();
  }
}
