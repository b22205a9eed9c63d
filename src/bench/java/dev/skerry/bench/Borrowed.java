package dev.skerry.bench;

import dev.skerry.core.Problem;
import java.util.stream.StreamSupport;
import org.moeaframework.core.PRNG;
import org.moeaframework.core.Solution;
import org.moeaframework.core.spi.AlgorithmFactory;
import org.moeaframework.core.variable.EncodingUtils;
import org.moeaframework.parallel.util.ThreadLocalMersenneTwister;
import org.moeaframework.problem.AbstractProblem;
import org.moeaframework.util.TypedProperties;

/**
 * One of our problems in MOEA Framework's hands, so that both sides solve the very same function.
 */
final class Borrowed extends AbstractProblem {
  private final Problem problem;

  Borrowed(Problem problem) {
    super(problem.variables().size(), problem.objectives().size(), problem.constrained() ? 1 : 0);
    this.problem = problem;
  }

  /** Runs one of its algorithms with its own defaults, and gives the final front. */
  double[][] solve(String algorithm, int evaluations, long seed) {
    PRNG.setRandom(ThreadLocalMersenneTwister.getInstance());
    PRNG.setSeed(seed);
    var search =
        AlgorithmFactory.getInstance().getAlgorithm(algorithm, new TypedProperties(), this);
    search.run(evaluations);
    return StreamSupport.stream(search.getResult().spliterator(), false)
        .filter(solution -> solution.isFeasible())
        .map(solution -> solution.getObjectives())
        .toArray(double[][]::new);
  }

  @Override
  public void evaluate(Solution solution) {
    double[] objectives = new double[numberOfObjectives];
    double violation = problem.evaluate(EncodingUtils.getReal(solution), objectives);
    solution.setObjectives(objectives);
    if (numberOfConstraints > 0) {
      solution.setConstraint(0, violation);
    }
  }

  @Override
  public Solution newSolution() {
    var solution = new Solution(numberOfVariables, numberOfObjectives, numberOfConstraints);
    for (int i = 0; i < numberOfVariables; i++) {
      solution.setVariable(
          i,
          EncodingUtils.newReal(
              problem.variables().get(i).min(), problem.variables().get(i).max()));
    }
    return solution;
  }
}
