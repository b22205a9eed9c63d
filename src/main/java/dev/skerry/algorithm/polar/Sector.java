package dev.skerry.algorithm.polar;

import dev.skerry.algorithm.Generational;
import dev.skerry.algorithm.Handover;
import dev.skerry.algorithm.Population;
import dev.skerry.core.Bare;
import dev.skerry.core.Bounds;
import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One asynchronous sector: our adaptation of the paper, which re-divides one population in every
 * generation. Here borders never move, a stray is handed to the sector that owns it, and the frame
 * is pieced together from the siblings' latest extents.
 */
final class Sector extends Generational {
  private static final int GENERATIONS_PER_EXTENT = 10;

  private final int index;
  private final int size;
  private final Borders borders;
  private final double[] centre;
  private final Rules rules;
  private final boolean handsOver;
  private final Rng rng;
  @Stored private List<Bounds> extents = new ArrayList<>();
  @Stored private long lastExtent;
  @Stored private List<Solution> arrivals = new ArrayList<>();

  /**
   * Strays that have arrived or fill a gap. One is not sent again until it has been seen inside, or
   * it would bounce.
   */
  @Stored private Set<Solution> kept = new LinkedHashSet<>();

  @Stored @Bare private final List<List<Solution>> outgoing = new ArrayList<>();

  Sector(int index, int size, Borders borders, Rules rules, boolean handsOver, Rng rng) {
    super(size);
    this.index = index;
    this.size = size;
    this.borders = borders;
    this.centre = borders.centre(index);
    this.rules = rules;
    this.handsOver = handsOver;
    this.rng = rng;
    for (int k = 0; k < borders.sectors(); k++) {
      outgoing.add(new ArrayList<>());
    }
  }

  @Override
  public void start(List<Solution> founders) {
    Bounds frame = Geometry.frame(founders);
    extents = new ArrayList<>(Collections.nCopies(borders.sectors(), frame));
    List<int[]> runs =
        Geometry.cut(
            Geometry.angles(founders, frame),
            total -> Geometry.equalSizes(total, borders.divisions()));
    super.start(Solution.at(founders, runs.get(index)));
  }

  @Override
  protected Population rank(List<Solution> members) {
    return rules.select(members, frame(), centre, size);
  }

  @Override
  protected Candidate breed(Population parents, int child) {
    return parents.breed(rules.mating(), rng);
  }

  @Override
  protected Population survive(List<Solution> members, List<Solution> children) {
    List<Solution> pool = join(join(members, children), arrivals);
    arrivals.clear();
    Bounds frame = frame();
    return rules.select(handsOver ? withoutStrays(pool, frame) : pool, frame, centre, size);
  }

  @Override
  public List<Handover> handOver() {
    Bounds extent = null;
    if (generation() >= lastExtent + GENERATIONS_PER_EXTENT) {
      lastExtent = generation();
      extent = Geometry.frame(population());
      extents.set(index, extent);
    }
    List<Handover> handovers = new ArrayList<>();
    for (int k = 0; k < outgoing.size(); k++) {
      if (k != index && (extent != null || !outgoing.get(k).isEmpty())) {
        handovers.add(
            new Handover(index, k, List.copyOf(outgoing.get(k)), Optional.ofNullable(extent)));
        outgoing.get(k).clear();
      }
    }
    return handovers;
  }

  @Override
  public void takeOver(Handover handover) {
    arrivals.addAll(handover.strays());
    kept.addAll(handover.strays());
    handover.extent().ifPresent(extent -> extents.set(handover.from(), extent));
  }

  private Bounds frame() {
    return Geometry.frame(extents.stream().flatMap(Bounds::corners).toArray(double[][]::new));
  }

  /**
   * Sends the strays off. If too few remain, the strays nearest to the centre also stay, as
   * fillers. Infeasible solutions belong to no sector, or some sectors would hold nothing else.
   */
  private List<Solution> withoutStrays(List<Solution> pool, Bounds frame) {
    double[][] angles = Geometry.angles(pool, frame);
    List<Solution> staying = new ArrayList<>();
    List<Solution> strays = new ArrayList<>();
    List<Solution> infeasible = new ArrayList<>();
    double[] offCentre = new double[pool.size()];
    for (int i = 0; i < angles.length; i++) {
      Solution solution = pool.get(i);
      if (!solution.feasible()) {
        infeasible.add(solution);
        continue;
      }
      int owner = borders.owner(angles[i]);
      if (owner == index) {
        staying.add(solution);
        continue;
      }
      offCentre[strays.size()] = Maths.squaredDistance(angles[i], centre);
      strays.add(solution);
      if (!kept.contains(solution)) {
        outgoing.get(owner).add(solution);
      }
    }
    kept.clear();
    int[] nearestFirst = Sorting.ascending(Arrays.copyOf(offCentre, strays.size()));
    for (int n = 0; n < strays.size() && staying.size() < size; n++) {
      staying.add(strays.get(nearestFirst[n]));
      kept.add(strays.get(nearestFirst[n]));
    }
    return join(staying, infeasible);
  }
}
