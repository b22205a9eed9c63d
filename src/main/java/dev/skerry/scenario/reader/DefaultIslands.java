package dev.skerry.scenario.reader;

import dev.skerry.core.Key;
import dev.skerry.core.Permutation;
import dev.skerry.core.Problem;
import dev.skerry.core.Variable;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Hocon;
import dev.skerry.scenario.hocon.Node;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The islands of a scenario that names none, and how they work together. The rule looks only at
 * what any problem declares. The benchmark's case {@code line-up} shows what each part adds.
 */
record DefaultIslands(Problem problem, long budget, int format, Scenario.ClockType clock) {
  /** Beyond this budget, evolution does better than models where there are many local optima. */
  private static final long MOST_FOR_SURROGATE = 300;

  /** From this budget on, the other three methods fill the front better without DMOEA. */
  private static final long WITHOUT_DMOEA = 50_000;

  /** Sizes stop growing here, as they do in a run without a budget. */
  private static final long LARGEST_BUDGET = 500_000;

  /** A scenario that names an island which only format 1's default has still gets that default. */
  static DefaultIslands of(Draft draft, Problem problem, long budget, Scenario.ClockType clock) {
    DefaultIslands own = new DefaultIslands(problem, budget, draft.format(), clock);
    DefaultIslands first = new DefaultIslands(problem, budget, 1, clock);
    List<String> named = draft.islandsReferredTo();
    return !own.has(named) && first.has(named) ? first : own;
  }

  private boolean has(List<String> names) {
    List<Node> entries = ((Node.Items) Hocon.value(islands(), "the default")).items();
    return names.stream()
        .allMatch(name -> entries.stream().anyMatch(entry -> Node.same(entry.entryName(), name)));
  }

  /** The keys outside {@code islands} that go with them, each unless the scenario has it. */
  Map<List<String>, Node> settings(Node.Block scenario) {
    Node.Block migration = scenario.block("migration");
    Map<List<String>, Node> settings = new LinkedHashMap<>();
    BiConsumer<Key<?>, Object> migrate =
        (key, value) -> {
          if (migration.get(key.name()).isEmpty()) {
            settings.put(List.of("migration", key.name()), Node.of(value, "the default"));
          }
        };
    migrate.accept(Keys.INTERVAL, interval());
    if (continuous()) {
      migrate.accept(Keys.SIZE, 12);
      if (migration.get(Keys.LINKS.name()).isEmpty()) {
        migrate.accept(Keys.TOPOLOGY, "full");
      }
      if (clock == Scenario.ClockType.VIRTUAL && scenario.get(Keys.EFFORT.name()).isEmpty()) {
        settings.put(List.of(Keys.EFFORT.name()), Node.of("success", "the default"));
      }
    }
    return settings;
  }

  String islands() {
    if (modelled()) {
      return surrogate();
    }
    if (continuous()) {
      return forContinuous();
    }
    long size = size();
    // One candidate at a time would leave a program's processes idle.
    String dmoea =
        "algorithm = dmoea" + (problem instanceof ExternalProblem ? ", batch = " + size : "");
    boolean integers =
        format >= 2
            && problem.variables().stream()
                .anyMatch(variable -> variable.type() == Variable.Type.INTEGER);
    String nsga2 = "algorithm = nsga2" + (integers ? ", mutation = mixed" : "");
    if (problem.objectives().size() > 3) {
      // Crowding distance fails here, and DMOEA's shift-based density does not.
      // Differential evolution alone loses the values of an integer that its population lacks.
      return integers
          ? "[{ "
              + dmoea
              + ", count = 2, population = "
              + size
              + " }, { algorithm = nsga3, mutation = mixed, population = "
              + size
              + " }]"
          : "[{ " + dmoea + ", count = 2, population = " + 3 * size / 2 + " }]";
    }
    if (problem.variables().stream()
        .allMatch(variable -> variable.type() == Variable.Type.PERMUTATION)) {
      return forPermutations(dmoea);
    }
    if (Variable.allBinary(problem.variables())) {
      return problem.objectives().size() == 1
          ? "[{ algorithm = nsga2, count = 3, population = " + size + " }]"
          : "[{ algorithm = polar, population = " + 3 * size + " }]";
    }
    // The first two change few variables at a time. The third changes most, for variables that
    // interact.
    return entries(size, Stream.of(nsga2, dmoea, "algorithm = de, crossover-rate = 0.9"));
  }

  private boolean modelled() {
    return fewObjectivesAndNoPermutation() && budget <= MOST_FOR_SURROGATE;
  }

  private boolean continuous() {
    return fewObjectivesAndNoPermutation()
        && !modelled()
        && problem.objectives().size() > 1
        && problem.variables().stream().anyMatch(Variable::continuous);
  }

  private boolean fewObjectivesAndNoPermutation() {
    return format >= 2
        && problem.objectives().size() <= 3
        && Permutation.in(problem.variables()).isEmpty();
  }

  /** Each is the best on some problems: see {@code docs/search.md}. */
  private String forContinuous() {
    double root = Math.sqrt((double) Math.min(budget, LARGEST_BUDGET));
    int objectives = problem.objectives().size();
    long elite = Math.max(12, Math.min(100, Math.round(0.3 * root)));
    long subproblems = Math.max(12, Math.round(0.2 * objectives * root));

    // One candidate at a time would leave a program's processes idle.
    boolean program = problem instanceof ExternalProblem;
    String batch = program ? ", batch = " + size() : "";
    return Stream.of(
            "algorithm = moead-de, population = "
                + subproblems
                + batch
                + (problem.constrained() ? ", push-pull = on" : ""),
            "algorithm = coordinate, population = " + elite + (program ? ", batch = 4" : ""),
            "algorithm = cmaes, population = " + elite,
            "algorithm = dmoea, population = " + Math.max(12, Math.round(root / 8)) + batch)
        .limit(budget < WITHOUT_DMOEA ? 4 : 3)
        .collect(Collectors.joining(" }, { ", "[{ ", " }]"));
  }

  /** A program gets a few candidates at once: few enough that the models still learn 25 times. */
  private String surrogate() {
    long batch = Math.max(4, budget / 25);
    return problem instanceof ExternalProblem
        ? "[{ algorithm = surrogate, batch = " + batch + ", leg = " + batch + " }]"
        : "[{ algorithm = surrogate }]";
  }

  /** An order improves by many small steps in a row, which small populations take sooner. */
  private String forPermutations(String dmoea) {
    boolean single = problem.objectives().size() == 1;
    long size = Math.max(8, size() / (single ? 7 : 4));
    String de = "algorithm = de, crossover-rate = 0.1";
    String nsga2 = "algorithm = nsga2, mutation = mixed, crossover-rate = 0.2";
    return entries(
        size,
        single
            ? Stream.of(de + ", count = 2", nsga2)
            : Stream.of(de, dmoea + ", crossover-rate = 0.1", nsga2));
  }

  private static String entries(long size, Stream<String> entries) {
    return entries
        .map(entry -> "{ " + entry + ", population = " + size + " }")
        .collect(Collectors.joining(", ", "[", "]"));
  }

  private long interval() {
    // Effort needs some hundred rounds to follow what succeeds.
    long usual =
        continuous()
            ? Math.max(10, Math.min(1000, budget / 400))
            : Math.max(50, Math.min(1000, budget / 100));
    // An emigration ends a batch, and a short batch leaves a program's processes idle.
    return problem instanceof ExternalProblem
        ? (usual + 2 * size() - 1) / (2 * size()) * 2 * size()
        : usual;
  }

  /** Small enough to converge within the budget: 12 at 2,000 evaluations, 41 at 50,000. */
  private long size() {
    return Math.max(12, Math.min(100, Math.round(Math.sqrt((double) budget) / 5.5)));
  }
}
