package dev.skerry.algorithm.polar;

import dev.skerry.algorithm.Generational;
import dev.skerry.algorithm.Population;
import dev.skerry.core.Bounds;
import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The paper's own method, on a single island: one population, divided anew by angle in every
 * generation. The members are kept sector by sector, and child i is bred in the sector of member i.
 */
final class Division extends Generational {
  /** A stretch of the members, and the middle of its angles. */
  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  private record Part(int from, int to, double[] centre) {}

  private final int divisions;
  private final double reserve;
  private final Rules rules;
  private final Rng rng;
  @Stored private List<Part> parts = new ArrayList<>();

  Division(int size, int divisions, double reserve, Rules rules, Rng rng) {
    super(size);
    this.divisions = divisions;
    this.reserve = reserve;
    this.rules = rules;
    this.rng = rng;
  }

  /**
   * Equal sizes, changed by the reserve vector and shuffled, so that borders never rest and no gap
   * opens.
   */
  static int[] runSizes(int total, int divisions, double reserve, Rng rng) {
    int[] sizes = Geometry.equalSizes(total, divisions);
    long most = Math.round(reserve * total / divisions);
    for (int k = 0; k < divisions / 2; k++) {
      int moved =
          (int) Math.min(sizes[k], Math.round((double) most * (1 - 2.0 * k / (divisions - 1))));
      sizes[k] -= moved;
      sizes[divisions - 1 - k] += moved;
    }
    return Arrays.stream(rng.permutation(divisions)).map(k -> sizes[k]).toArray();
  }

  @Override
  protected Population rank(List<Solution> members) {
    Bounds frame = Geometry.frame(members);
    double[][] angles = Geometry.angles(members, frame);
    List<Solution> ranked = new ArrayList<>();
    double[] fitness = new double[members.size()];
    parts = new ArrayList<>();
    for (int[] run : Geometry.cut(angles, total -> runSizes(total, divisions, reserve, rng))) {
      if (run.length > 0) {
        Bounds span = Bounds.of(Maths.rows(angles, run));
        double[] centre =
            IntStream.range(0, angles[0].length)
                .mapToDouble(j -> (span.min(j) + span.max(j)) / 2)
                .toArray();
        Population sector = rules.select(Solution.at(members, run), frame, centre, run.length);
        System.arraycopy(sector.fitness(), 0, fitness, ranked.size(), run.length);
        parts.add(new Part(ranked.size(), ranked.size() + run.length, centre));
        ranked.addAll(sector.members());
      }
    }
    return new Population(ranked, fitness);
  }

  @Override
  protected Candidate breed(Population parents, int index) {
    int at = 0;
    while (parts.get(at).to <= index) {
      at++;
    }
    return parents.breed(rules.mating(), parts.get(at).from, parts.get(at).to, rng);
  }

  @Override
  protected Population survive(List<Solution> members, List<Solution> children) {
    Bounds frame = Geometry.frame(members);
    List<Solution> survivors = new ArrayList<>();
    for (Part part : parts) {
      List<Solution> own = children.subList(childrenBefore(part.from), childrenBefore(part.to));
      survivors.addAll(
          rules
              .select(
                  join(members.subList(part.from, part.to), own),
                  frame,
                  part.centre,
                  part.to - part.from)
              .members());
    }
    return rank(survivors);
  }
}
