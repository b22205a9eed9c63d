package dev.skerry.ranking;

import dev.skerry.numeric.Classes;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.Crowding;
import dev.skerry.ranking.dominance.Fronts;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Fills up with whole rank classes, and prunes the first that does not fit, one most crowded member
 * at a time.
 */
public record PrunedRanks(Ranking ranking, Context context) implements Survival {
  public enum Ranking {
    /** The non-dominated layer. */
    GOLDBERG,
    /** The number of points that dominate. */
    FONSECA_FLEMING
  }

  /** Among whom crowding is measured, beside the class that is cut. */
  public enum Context {
    /** Nobody else. */
    A,
    /** The last class that fitted. */
    B,
    /** All classes that fitted. */
    C
  }

  @Override
  public Survivors select(double[][] points, int size) {
    int[] ranks = ranking == Ranking.GOLDBERG ? Fronts.layers(points) : Fronts.dominators(points);
    List<int[]> classes = Classes.lowest(ranks, size);
    int cut = classes.size() - 1;
    int firstSeen =
        switch (context) {
          case A -> cut;
          case B -> Math.max(0, cut - 1);
          case C -> 0;
        };
    int[] unseen = flatten(classes.subList(0, firstSeen));
    int[] seen = flatten(classes.subList(firstSeen, cut + 1));
    boolean[] pruned =
        Crowding.prune(
            Maths.rows(points, seen),
            seen.length - classes.get(cut).length,
            unseen.length + seen.length - size);
    int[] kept =
        IntStream.concat(
                Arrays.stream(unseen),
                IntStream.range(0, seen.length).filter(i -> !pruned[i]).map(i -> seen[i]))
            .toArray();
    return Survivors.of(kept, Arrays.stream(ranks).asDoubleStream().toArray());
  }

  private static int[] flatten(List<int[]> classes) {
    return classes.stream().flatMapToInt(Arrays::stream).toArray();
  }
}
