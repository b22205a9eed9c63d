package dev.skerry.algorithm.surrogate;

import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.List;
import java.util.stream.Stream;

/** The variables as the models see them, and the moves of the search for a proposal. */
record Space(List<Variable> variables) {
  /** A leap mostly ends on a bound, where many optima lie. */
  private static final double LEAP = 4;

  private static final double CHANCE_OF_LEAP = 0.1;

  /** Ordered variables run from 0 to 1. A bit or a choice keeps its number. */
  double[] encode(double[] design) {
    double[] point = new double[design.length];
    for (int i = 0; i < point.length; i++) {
      Variable variable = variables.get(i);
      point[i] = variable.ordered() ? variable.toUnit(design[i]) : design[i];
    }
    return point;
  }

  static double squaredDistance(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += Kernel.squaredGap(a[k], b[k]);
    }
    return sum;
  }

  /** The position of the design that is nearest to {@code design}. */
  int nearest(Stream<double[]> designs, double[] design) {
    double[] point = encode(design);
    return Maths.argMin(
        designs.mapToDouble(other -> squaredDistance(encode(other), point)).toArray());
  }

  double[] random(Rng rng) {
    return Candidate.random(variables, rng).variables();
  }

  /** Changes one variable, a few or all, mostly by steps of up to {@code reach} of their ranges. */
  double[] mutate(double[] design, double reach, Rng rng) {
    double[] mutant = design.clone();
    double share = rng.nextBoolean() ? 0 : rng.nextDouble();
    int certain = rng.nextInt(mutant.length);
    for (int i = 0; i < mutant.length; i++) {
      Variable variable = variables.get(i);
      if (i != certain && !rng.chance(share)) {
        continue;
      }
      double step = (rng.chance(CHANCE_OF_LEAP) ? LEAP : reach) * (2 * rng.nextDouble() - 1);
      if (variable.ordered()) {
        mutant[i] = shifted(variable, design[i], step);
      }
      // A step that is too short for a discrete variable becomes a chance of the shortest one.
      if (mutant[i] == design[i] && (i == certain || rng.chance(Math.abs(step)))) {
        mutant[i] =
            variable.ordered() ? neighbour(variable, design[i], step) : variable.sample(rng);
      }
    }
    return mutant;
  }

  /** The point at {@code share} of the way from one design to another; beyond it, if above 1. */
  double[] along(double[] from, double[] to, double share) {
    double[] design = (share < 0.5 ? from : to).clone();
    for (int i = 0; i < design.length; i++) {
      Variable variable = variables.get(i);
      if (variable.ordered() && from[i] != to[i]) {
        design[i] =
            shifted(variable, from[i], share * (variable.toUnit(to[i]) - variable.toUnit(from[i])));
      }
    }
    return design;
  }

  private static double neighbour(Variable variable, double value, double direction) {
    double gap = variable.continuous() ? 0 : variable.step() == 0 ? 1 : variable.step();
    return variable.clamp(value + Math.copySign(gap, direction));
  }

  private static double shifted(Variable variable, double value, double step) {
    return variable.fromUnit(Math.max(0, Math.min(1, variable.toUnit(value) + step)));
  }
}
