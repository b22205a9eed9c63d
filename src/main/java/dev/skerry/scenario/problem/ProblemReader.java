package dev.skerry.scenario.problem;

import dev.skerry.core.BadInput;
import dev.skerry.core.Key;
import dev.skerry.core.Limit;
import dev.skerry.core.Objective;
import dev.skerry.core.Permutation;
import dev.skerry.core.Problem;
import dev.skerry.core.Variable;
import dev.skerry.problem.Outline;
import dev.skerry.problem.VariableGroup;
import dev.skerry.problem.benchmark.Problems;
import dev.skerry.results.folder.FrontColumns;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.hocon.Section;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Reads the {@code problem} block: a built-in problem, formulas, a program or a Java class. */
public final class ProblemReader {
  private ProblemReader() {}

  public static Problem read(Section root, String scenarioName, long seed) {
    if (!root.has("problem")) {
      throw root.reject("problem", "missing. Add a line such as: problem { name = zdt1 }");
    }
    Section block = root.section("problem");
    if (block.has(ProblemKeys.CLASS.name()) || block.has(ProblemKeys.SOURCE.name())) {
      return checked(ClassReader.read(block.allow(ProblemKeys.JAVA)), root);
    }
    if (block.has(ProblemKeys.COMMAND.name())) {
      block.allow(ProblemKeys.PROGRAM, "variables", "objectives");
      List<Objective> objectives = new ArrayList<>();
      for (Section entry : objectives(block, List.of(ProblemKeys.NAME, ProblemKeys.GOAL))) {
        String name = entry.require(ProblemKeys.NAME);
        objectives.add(
            new Objective(name, entry.get(ProblemKeys.GOAL) == ProblemKeys.Goal.MAXIMIZE));
      }
      return ProgramReader.read(block, outline(block, scenarioName, objectives), seed);
    }
    if (block.hasList("variables") || block.hasList("objectives")) {
      block.allow(
          ProblemKeys.FORMULAS, "variables", "objectives", "constraints", "constants", "helpers");
      return FormulasReader.read(block, scenarioName);
    }
    List<Key<?>> common =
        List.of(
            ProblemKeys.BUILT_IN,
            ProblemKeys.REPEATS,
            ProblemKeys.REQUIRE,
            ProblemKeys.TOLERANCE,
            ProblemKeys.DURATION);
    return RequirementsReader.restrict(
        block, block.choose(ProblemKeys.BUILT_IN, Problems.CATALOG, common).value().create(block));
  }

  /** Whether the block names a class or a command. */
  public static boolean runsCode(Node.Block block) {
    return Stream.of(ProblemKeys.COMMAND, ProblemKeys.CLASS, ProblemKeys.SOURCE)
        .anyMatch(key -> block.get(key.name()).isPresent());
  }

  /** Holds a problem that was written in Java to the rules of the others, and to the block's. */
  public static Problem checked(Problem problem, Section root) {
    Problem sound = described(problem, root);
    return root.has("problem")
        ? described(RequirementsReader.restrict(root.section("problem"), sound), root)
        : sound;
  }

  private static Problem described(Problem problem, Section root) {
    try {
      Function<String, BadInput> error = why -> root.reject("problem", problem.name() + ": " + why);
      check(problem.variables(), problem.objectives(), (key, why) -> error.apply(key + ": " + why));
      List<String> columns = FrontColumns.withViolation(problem).header();
      if (Set.copyOf(columns).size() < columns.size() || columns.contains("island")) {
        throw error.apply(
            "a constraint or an output has the name of another column of the results. Choose another.");
      }
      int count = problem.objectives().size();
      Stream<double[]> front = problem.referenceFront().stream().flatMap(Stream::of);
      if (Stream.concat(problem.referencePoint().stream(), front)
          .anyMatch(p -> p.length != count)) {
        throw error.apply(
            "its reference point and front need a value for each of its " + count + " objectives.");
      }
      return problem;
    } catch (BadInput e) {
      throw e;
    } catch (RuntimeException e) {
      throw root.reject("problem", problem.getClass().getName() + " cannot describe itself: " + e);
    }
  }

  static List<Section> objectives(Section block, List<Key<?>> keys) {
    return block.sections("objectives", ProblemReader::label).stream()
        .map(entry -> entry.allow(keys))
        .toList();
  }

  static Outline outline(Section block, String scenarioName, List<Objective> objectives) {
    List<VariableGroup> groups = new ArrayList<>();
    long total = 0;
    for (Section entry : block.sections("variables", ProblemReader::label)) {
      entry.allow(ProblemKeys.VARIABLE);
      String name = entry.require(ProblemKeys.NAME);
      Optional<Integer> count = entry.find(ProblemKeys.COUNT);
      total += count.orElse(1);
      Limit.VARIABLES.check((double) total, why -> entry.reject(ProblemKeys.COUNT, why));
      Variable kind = variable(entry, name);
      List<Variable> members = new ArrayList<>();
      for (int i = 1; i <= count.orElse(1); i++) {
        members.add(kind.withName(count.isPresent() ? name + i : name));
      }
      groups.add(new VariableGroup(name, count.isPresent(), List.copyOf(members)));
    }
    Outline outline = new Outline(block.get(ProblemKeys.TITLE, scenarioName), groups, objectives);
    check(outline.variables(), objectives, block::reject);
    return outline;
  }

  private static String label(Node entry) {
    return "." + entry.entryName();
  }

  private static Variable variable(Section entry, String name) {
    Variable.Type type =
        entry.get(
            ProblemKeys.TYPE,
            entry.has(ProblemKeys.CHOICES.name()) ? Variable.Type.CHOICE : Variable.Type.REAL);
    if (type == Variable.Type.PERMUTATION) {
      entry.allow(List.of(ProblemKeys.NAME, ProblemKeys.TYPE, ProblemKeys.COUNT));
      int count = entry.find(ProblemKeys.COUNT).orElse(0);
      if (count < 2) {
        throw entry.reject(
            ProblemKeys.COUNT, "a permutation needs the number of things to order, 2 or more.");
      }
      return new Variable(name, type, 1, count, List.of());
    }
    if (type == Variable.Type.CHOICE) {
      entry.allow(
          List.of(ProblemKeys.NAME, ProblemKeys.TYPE, ProblemKeys.COUNT, ProblemKeys.CHOICES));
      List<String> choices = entry.list(ProblemKeys.CHOICES).orElse(List.of());
      if (choices.isEmpty() || Set.copyOf(choices).size() < choices.size()) {
        throw entry.reject(
            ProblemKeys.CHOICES, "give a list of different values, such as [steel, oak].");
      }
      return Variable.choice(name, choices);
    }
    entry.allow(
        List.of(
            ProblemKeys.NAME,
            ProblemKeys.TYPE,
            ProblemKeys.COUNT,
            ProblemKeys.MIN,
            ProblemKeys.MAX,
            ProblemKeys.SCALE,
            ProblemKeys.STEP));
    if (type == Variable.Type.BINARY) {
      if (entry.find(ProblemKeys.MIN).orElse(0.0) != 0
          || entry.find(ProblemKeys.MAX).orElse(1.0) != 1) {
        throw entry.reject(ProblemKeys.TYPE, "a binary variable is 0 or 1. Remove min and max.");
      }
      return withScaleAndStep(entry, Variable.binary(name));
    }
    double min = entry.require(ProblemKeys.MIN);
    double max = entry.require(ProblemKeys.MAX);
    if (min > max) {
      throw entry.reject(ProblemKeys.MAX, "it is below min. Swap the two.");
    }
    if (type == Variable.Type.INTEGER
        && DoubleStream.of(min, max)
            .anyMatch(bound -> bound != Math.rint(bound) || Math.abs(bound) > 1e15)) {
      throw entry.reject(ProblemKeys.TYPE, "an integer needs whole bounds of at most 15 digits.");
    }
    return withScaleAndStep(entry, new Variable(name, type, min, max, List.of()));
  }

  private static Variable withScaleAndStep(Section entry, Variable plain) {
    boolean log = entry.find(ProblemKeys.SCALE).equals(Optional.of(Variable.Scale.LOG));
    Optional<Double> step = entry.find(ProblemKeys.STEP);
    Variable scaled = log ? orReject(entry, ProblemKeys.SCALE, plain::withLogScale) : plain;
    return step.map(size -> orReject(entry, ProblemKeys.STEP, () -> scaled.withStep(size)))
        .orElse(scaled);
  }

  private static Variable orReject(Section entry, Key<?> key, Supplier<Variable> variable) {
    try {
      return variable.get();
    } catch (IllegalArgumentException e) {
      throw entry.reject(key, e.getMessage() + ".");
    }
  }

  private static void check(
      List<Variable> variables,
      List<Objective> objectives,
      BiFunction<String, String, BadInput> error) {
    if (variables.isEmpty()) {
      throw error.apply(
          "variables", "there are none. Add one, such as { name = x, min = 0, max = 1 }.");
    }
    if (objectives.isEmpty()) {
      throw error.apply(
          "objectives", "there are none. Add one, such as { name = cost, minimize = \"x^2\" }.");
    }
    Limit.VARIABLES.check(variables.size(), why -> error.apply("variables", why));
    Limit.OBJECTIVES.check(objectives.size(), why -> error.apply("objectives", why));
    try {
      var unused = Permutation.in(variables);
    } catch (IllegalArgumentException e) {
      throw error.apply("variables", String.valueOf(e.getMessage()));
    }
    Set<String> columns = new HashSet<>(Set.of("island", "violation"));
    BiConsumer<String, String> claim =
        (key, name) -> {
          if (!columns.add(name.strip())) {
            throw error.apply(
                key,
                "two columns of the results would be named '" + name + "'. Choose another name.");
          }
        };
    variables.forEach(variable -> claim.accept("variables", variable.name()));
    objectives.forEach(objective -> claim.accept("objectives", objective.name()));
  }
}
