package dev.skerry.variation;

import dev.skerry.core.Rng;
import dev.skerry.core.Variable;
import java.util.List;

/** Deb and Agrawal's simulated binary crossover, on each gene with probability 0.5. */
final class SimulatedBinary implements Crossover {
  private final Variable[] variables;

  /** Whether every variable is continuous and linear, so that none has to be asked. */
  private final boolean plain;

  /** For a spread that narrows, and one that widens. */
  private final Tabulated[] powers;

  SimulatedBinary(List<Variable> space, double index) {
    variables = space.toArray(Variable[]::new);
    plain = space.stream().allMatch(variable -> variable.continuous() && variable.plain());
    powers = new Tabulated[] {Tabulated.power(1 / (index + 1)), Tabulated.power(-1 / (index + 1))};
  }

  @Override
  public void mix(double[] child, double[] mate, Rng rng) {
    for (int first = 0; first < child.length; first += Long.SIZE) {
      long genes = rng.nextLong() >>> Math.max(0, Long.SIZE - (child.length - first));
      for (; genes != 0; genes &= genes - 1) {
        int i = first + Long.numberOfTrailingZeros(genes);
        if (!plain && !variables[i].ordered()) {
          child[i] = mate[i];
        } else if (child[i] != mate[i]) {
          child[i] = blend(variables[i], child[i], mate[i], spread(rng.nextLong()));
        }
      }
    }
  }

  /**
   * One draw gives the size of the spread, whether it widens, and its side. Arithmetic takes the
   * place of branches, which would often be mispredicted.
   */
  private double spread(long bits) {
    double uniform = ((bits >>> 11) + 1) * 0x1.0p-53;
    return powers[(int) (bits & 1)].of(uniform) * (1 - (int) (bits & 2));
  }

  private double blend(Variable variable, double own, double other, double spread) {
    double linear = (own + other) / 2 + spread * (own - other) / 2;
    if (plain && linear >= variable.min() && linear <= variable.max()) {
      return linear;
    }
    return variable.scale() == Variable.Scale.LOG
        ? variable.shift(own, (1 - spread) / 2 * variable.distance(own, other))
        : variable.clamp(linear);
  }
}
