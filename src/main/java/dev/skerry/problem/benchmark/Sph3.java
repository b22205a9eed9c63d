package dev.skerry.problem.benchmark;

import dev.skerry.numeric.Maths;
import dev.skerry.ranking.direction.Simplex;
import java.util.stream.Stream;

/** Squared distances to the first three unit vectors, from the DMOEA paper. */
final class Sph3 extends Benchmark {
  Sph3(int variables) {
    super("sph3", box(variables, -1000, 1000), 3);
  }

  @Override
  public double evaluate(double[] x, double[] f) {
    for (int j = 0; j < f.length; j++) {
      f[j] = 0;
      for (int i = 0; i < x.length; i++) {
        f[j] += Maths.square(i == j ? x[i] - 1 : x[i]);
      }
    }
    return 0;
  }

  /** The optimal set is the triangle between the three vectors. */
  @Override
  double[][] front() {
    return Stream.of(Simplex.cover(3, FRONT_SIZE)).map(this::image).toArray(double[][]::new);
  }
}
