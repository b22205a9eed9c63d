package dev.skerry.archive;

import dev.skerry.core.Bounds;
import dev.skerry.core.Property;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Maths;
import dev.skerry.numeric.Sorting;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Geometrical Pareto Selection, from Zheng and Hu, "A Novel Multi-objective Evolutionary
 * Algorithm". Parallel rays along the diagonal cut objective space into cells, and each cell keeps
 * the point that is farthest along its ray: constant time per offer, and bounded memory.
 *
 * <p>Our additions: the frame follows the front by itself, the best point in each objective is
 * always kept, and the cells coarsen when there are too many.
 */
public final class GpsArchive implements Archive {
  public static final int MAX_OBJECTIVES = 15;

  /**
   * The pool leaves out trade-offs steeper than about 1000 to 1, so that outliers cannot stretch
   * the frame.
   */
  private static final double TRADE_OFF = 0.001;

  /** A distance so many times the front's range, and above this value, comes from a penalty. */
  private static final double PENALTY = 1e6;

  /** Scaled values stop here, so that their sums stay finite. */
  private static final double FARTHEST = 1e300;

  private final int objectives;
  private final PoolSize size;
  private final int finestResolution;
  private final Cells cells;
  private final double[] clamped;
  private final int[] exponents;
  @Stored private double[] origin = {};
  @Stored private double[] width = {};
  @Stored private int resolution;
  @Stored private long sinceRenewal;
  @Stored private List<Solution> extremes = new ArrayList<>();
  @Stored private List<Solution> pool = List.of();
  @Stored final Property<List<Solution>> holders = new Property<>(this::holders, this::bin);

  @Stored
  @Since(2)
  private long evaluations;

  public GpsArchive(int objectives) {
    this(objectives, PoolSize.FULL);
  }

  public GpsArchive(int objectives, PoolSize size) {
    this.objectives = objectives;
    this.size = size;
    // A curve across the frame meets as many cells as the resolution counts. A surface meets fewer.
    finestResolution = objectives == 2 ? Integer.numberOfTrailingZeros(size.cells()) - 1 : 18;
    resolution = finestResolution;
    // Rebinning may briefly give every holder and every extreme a cell of its own.
    cells = new Cells(size.cells() + 1 + objectives);
    clamped = new double[objectives];
    exponents = new int[objectives - 1];
  }

  /** The first solutions with finite objectives that it is given set the first frame. */
  @Override
  public void addAll(List<Solution> solutions, IntPredicate refused) {
    if (origin.length == 0) {
      frame(solutions);
    }
    for (int i = 0; i < solutions.size(); i++) {
      if (!refused.test(i)) {
        add(solutions.get(i));
      }
    }
  }

  /** Tells whether the solution took a cell or an extreme's place. */
  public boolean add(Solution solution) {
    if (!solution.feasible()) {
      return false;
    }
    if (origin.length == 0) {
      frame(List.of(solution));
    }
    boolean tookCell = place(solution);
    boolean tookExtreme = placeAsExtreme(solution);
    if (cells.holders().size() > size.cells()) {
      bin(Fronts.of(cells.holders()));
      coarsenTo(size.cells() * 3 / 4);
    }
    return tookCell || tookExtreme;
  }

  /** An objective's value in the current frame, in which the pool spans about 0 to 1. */
  public double scaled(Solution solution, int objective) {
    return origin.length == 0 ? 0 : scaled(solution.objectives(), objective, width);
  }

  /** Whether an objective is a penalty or not finite, so that differences from it mean nothing. */
  public boolean penalised(Solution solution) {
    for (int j = 0; j < origin.length; j++) {
      double distance = Math.abs(solution.objectives()[j] - origin[j]);
      if (!Double.isFinite(distance) || dwarfs(distance, width[j])) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean advance(long count) {
    sinceRenewal += count;
    evaluations += count;
    if (sinceRenewal < size.period(pool, evaluations)) {
      return false;
    }
    renew();
    return true;
  }

  /** Rebuilds the pool, and moves the frame if the pool has drifted from it. */
  public void renew() {
    sinceRenewal = 0;
    List<Solution> held = held();
    if (held.isEmpty()) {
      return;
    }
    pool = moderateTradeOffs(held, width);
    if (pool.size() == 1 || Arrays.stream(width).anyMatch(range -> range > PENALTY)) {
      // The frame may be so stretched that the whole front looks like one steep trade-off.
      double[] typical = typicalWidth(Solution.objectivesOf(Fronts.of(held)));
      if (pool.size() == 1
          || IntStream.range(0, objectives).anyMatch(j -> dwarfs(width[j], typical[j]))) {
        pool = moderateTradeOffs(held, typical);
      }
    }
    Bounds box = Bounds.of(pool);
    double[] newOrigin = new double[objectives];
    double[] newWidth = new double[objectives];
    boolean drifted = false;
    for (int j = 0; j < objectives; j++) {
      newOrigin[j] = box.min(j);
      newWidth[j] = narrowed(width[j], Math.min(box.max(j) - box.min(j), Double.MAX_VALUE));
      double shift = newOrigin[j] - origin[j];
      drifted |=
          Math.max(Math.abs(shift), Math.abs(shift + newWidth[j] - width[j])) > 0.05 * width[j];
    }
    if (drifted) {
      origin = newOrigin;
      width = newWidth;
      resolution = Math.min(finestResolution, resolution + 1);
      bin(held);
      coarsenTo(size.cells());
    }
  }

  @Override
  public List<Solution> pool() {
    return pool;
  }

  /** The paper's cutoff: dominated holders are removed only here. */
  @Override
  public List<Solution> front() {
    return Fronts.of(held());
  }

  /** Two non-dominated solutions may share a cell, however few there are. */
  @Override
  public boolean sampled() {
    return !extremes.isEmpty();
  }

  int occupiedCells() {
    return cells.holders().size();
  }

  private void frame(List<Solution> first) {
    List<Solution> finite =
        first.stream()
            .filter(solution -> Arrays.stream(solution.objectives()).allMatch(Double::isFinite))
            .toList();
    if (!finite.isEmpty()) {
      Bounds box = Bounds.of(finite);
      origin = IntStream.range(0, objectives).mapToDouble(box::min).toArray();
      width = new double[objectives];
      Arrays.setAll(width, j -> Math.min(box.span(j), Double.MAX_VALUE));
      bin(List.of());
    }
  }

  /**
   * A frame shrinks by halves, since an early pool is narrow by chance, but a penalty goes at once.
   */
  private static double narrowed(double width, double range) {
    return range == 0 ? width : dwarfs(width, range) ? range : Math.max(range, width / 2);
  }

  private static boolean dwarfs(double distance, double range) {
    return distance > PENALTY * Math.max(range, 1);
  }

  private double scaled(double[] point, int objective, double[] scale) {
    double value = Bounds.scale(point[objective], origin[objective], scale[objective]);
    return value > FARTHEST ? FARTHEST : value < -FARTHEST ? -FARTHEST : value;
  }

  private boolean place(Solution solution) {
    double score = 0;
    double mean = 0;
    for (int j = 0; j < objectives; j++) {
      double u = scaled(solution.objectives(), j, width);
      score += u;
      // Unclamped, points far outside the frame would fill empty cells and pass for progress.
      clamped[j] = u < -0.1 ? -0.1 : u > 1.1 ? 1.1 : u;
      mean += clamped[j];
    }
    mean /= objectives;
    long key = 0;
    for (int j = 0; j < exponents.length; j++) {
      int exponent = exponents[j];
      if (exponent >= 0) {
        long cell = (long) Math.floor((clamped[j] - mean) * (1 << exponent));
        key = (key << (exponent + 2)) + cell + (2L << exponent);
      }
    }
    return cells.offer(key, score, solution);
  }

  private boolean placeAsExtreme(Solution solution) {
    if (extremes.isEmpty()) {
      return extremes.addAll(Collections.nCopies(objectives, solution));
    }
    boolean took = false;
    for (int j = 0; j < objectives; j++) {
      Solution extreme = extremes.get(j);
      double value = solution.objectives()[j];
      double best = extreme.objectives()[j];
      if (value < best
          || (value == best && Solution.LEXICOGRAPHIC.compare(solution, extreme) < 0)) {
        extremes.set(j, solution);
        took = true;
      }
    }
    return took;
  }

  private void bin(List<Solution> solutions) {
    Arrays.setAll(exponents, j -> Math.floorDiv(resolution + j, objectives - 1));
    cells.clear();
    for (Solution solution : solutions) {
      place(solution);
    }
  }

  private void coarsenTo(int limit) {
    while (cells.holders().size() > limit) {
      resolution--;
      bin(held());
    }
  }

  private List<Solution> held() {
    List<Solution> held = new ArrayList<>(cells.holders());
    held.addAll(extremes);
    return held;
  }

  private List<Solution> moderateTradeOffs(List<Solution> held, double[] scale) {
    double[][] blended = new double[held.size()][];
    for (int i = 0; i < blended.length; i++) {
      // Row by row: the JVM makes a two-dimensional array in slow native code.
      double[] point = new double[objectives];
      blended[i] = point;
      double[] values = held.get(i).objectives();
      for (int j = 0; j < objectives; j++) {
        point[j] = scaled(values, j, scale);
      }
      double share = TRADE_OFF * Maths.sum(point);
      for (int j = 0; j < objectives; j++) {
        point[j] += share;
      }
    }
    List<Solution> kept = Solution.at(held, Fronts.nondominated(blended));
    return List.copyOf(Solution.at(kept, Sorting.lexicographic(Solution.objectivesOf(kept))));
  }

  private double[] typicalWidth(double[][] front) {
    Bounds box = Bounds.of(front);
    double[] typical = new double[objectives];
    for (int j = 0; j < objectives; j++) {
      double half = Maths.median(Maths.column(front, j)) - box.min(j);
      typical[j] = half > 0 ? Math.min(half, Double.MAX_VALUE) : width[j];
    }
    return typical;
  }

  private List<Solution> holders() {
    return cells.holders();
  }
}
