package dev.skerry.algorithm.cmaes;

import dev.skerry.algorithm.Elite;
import dev.skerry.core.Bounds;
import dev.skerry.numeric.Maths;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/** The one number that a run minimises. The elite's box gives the objectives their scale. */
sealed interface Goal {
  /** A run aims from this share of each range beyond the ideal point. */
  double OFFSET = 0.1;

  double of(double[] objectives, Bounds box);

  /** The objective itself, where there is one. */
  record Only() implements Goal {
    @Override
    public double of(double[] objectives, Bounds box) {
      return objectives[0];
    }
  }

  /** An end of the front: one objective, and a little of the others. */
  record End(int objective) implements Goal {
    @Override
    public double of(double[] objectives, Bounds box) {
      double sum = 0;
      for (int j = 0; j < objectives.length; j++) {
        sum += (j == objective ? 1 : 0.02) * box.scale(objectives[j], j);
      }
      return sum;
    }
  }

  /**
   * A weighted Euclidean distance. Unlike Chebyshev's it has no ridge, on which a run would crawl.
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Along(double[] ray) implements Goal {
    static Along middle(int objectives) {
      return new Along(DoubleStream.generate(() -> 1).limit(objectives).toArray());
    }

    static Along through(Elite.Gap gap, Bounds box) {
      double[] ray = new double[box.objectives()];
      Arrays.setAll(
          ray,
          j ->
              OFFSET
                  + box.scale(gap.one().objectives()[j], j) / 2
                  + box.scale(gap.other().objectives()[j], j) / 2);
      double mean = Maths.mean(ray);
      return new Along(Arrays.stream(ray).map(part -> part / mean).toArray());
    }

    @Override
    public double of(double[] objectives, Bounds box) {
      double sum = 0;
      for (int j = 0; j < objectives.length; j++) {
        sum += Maths.square(Math.max(0, box.scale(objectives[j], j) + OFFSET) / ray[j]);
      }
      return Math.sqrt(sum);
    }
  }
}
