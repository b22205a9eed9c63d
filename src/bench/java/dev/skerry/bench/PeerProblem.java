package dev.skerry.bench;

import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Variable;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.moeaframework.core.spi.ProblemFactory;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.core.variable.RealVariable;
import org.uma.jmetal.problem.doubleproblem.DoubleProblem;

/** Another framework's problem of real variables, in our hands. */
record PeerProblem(
    String name,
    List<Variable> variables,
    List<Objective> objectives,
    boolean constrained,
    ToDoubleBiFunction<double[], double[]> function)
    implements Problem {

  /** A name with a dot is a class among jMetal's problems. Any other is MOEA Framework's. */
  static synchronized PeerProblem named(String name) {
    if (!name.contains(".")) {
      PeerFaults.requireFit(name);
      return of(name, ProblemFactory.getInstance().getProblem(name));
    }
    try {
      return of(
          Class.forName("org.uma.jmetal.problem.multiobjective." + name)
              .asSubclass(DoubleProblem.class)
              .getConstructor()
              .newInstance());
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("jMetal has no problem " + name, e);
    }
  }

  static PeerProblem of(DoubleProblem problem) {
    PeerFaults.requireFit(problem.getClass().getName());
    var convention = new Constraint("", "", PeerFaults.violatedWhen(problem), 0);
    var bounds = problem.variableBounds();
    var solution = problem.createSolution();
    var asGiven =
        new PeerProblem(
            problem.name(),
            IntStream.range(0, bounds.size())
                .mapToObj(
                    i ->
                        Variable.real(
                            "x" + i, bounds.get(i).getLowerBound(), bounds.get(i).getUpperBound()))
                .toList(),
            minimised(problem.numberOfObjectives()),
            problem.numberOfConstraints() > 0,
            (x, f) -> {
              IntStream.range(0, x.length).forEach(i -> solution.variables().set(i, x[i]));
              problem.evaluate(solution);
              System.arraycopy(solution.objectives(), 0, f, 0, f.length);
              return Arrays.stream(solution.constraints()).map(convention::violation).sum();
            });
    return PeerFaults.mended(problem, asGiven);
  }

  private static PeerProblem of(String name, org.moeaframework.core.Problem problem) {
    var solution = problem.newSolution();
    return new PeerProblem(
        name,
        IntStream.range(0, solution.getNumberOfVariables())
            .mapToObj(
                i -> {
                  var real = (RealVariable) solution.getVariable(i);
                  return Variable.real("x" + i, real.getLowerBound(), real.getUpperBound());
                })
            .toList(),
        minimised(problem.getNumberOfObjectives()),
        problem.getNumberOfConstraints() > 0,
        (x, f) -> {
          EncodingUtils.setReal(solution, x);
          problem.evaluate(solution);
          Arrays.setAll(f, solution::getObjective);
          return solution.getSumOfConstraintViolations();
        });
  }

  private static List<Objective> minimised(int count) {
    return IntStream.range(0, count).mapToObj(j -> Objective.minimize("f" + j)).toList();
  }

  /**
   * The front of all that the solver evaluates. Throws if there are constraints and no design broke
   * one, which is how a misread convention shows.
   */
  double[][] frontOf(Consumer<PeerProblem> solver) {
    List<double[]> feasible = new ArrayList<>();
    AtomicBoolean broken = new AtomicBoolean();
    solver.accept(
        new PeerProblem(
            name,
            variables,
            objectives,
            constrained,
            (x, f) -> {
              double violation = function.applyAsDouble(x, f);
              if (violation > 0) {
                broken.set(true);
              } else if (violation == 0 && Arrays.stream(f).allMatch(Double::isFinite)) {
                feasible.add(f.clone());
              }
              return violation;
            }));
    if (constrained && !broken.get()) {
      throw new IllegalStateException(
          name + " has constraints, but no design of a whole run broke one. Check their sign.");
    }
    return Fronts.of(feasible.toArray(double[][]::new));
  }

  /** Neither framework promises that its problems are thread-safe. */
  @Override
  public synchronized double evaluate(double[] x, double[] f) {
    return function.applyAsDouble(x, f);
  }
}
