package dev.skerry.algorithm.coordinate;

import static java.util.Objects.requireNonNull;

import dev.skerry.algorithm.Elite;
import dev.skerry.core.Bare;
import dev.skerry.core.Candidate;
import dev.skerry.core.Rng;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Pareto;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Tries the variables in turn. Each has a step of its own, which doubles after a success, and
 * otherwise halves and turns round. Jumps lead out of local optima.
 */
final class Descent implements Stateful {
  /** Stands for the variable of a trial that is the start itself. */
  private static final int NONE = -1;

  /** Rounds through the variables without a gain, after which a point of the front is left. */
  private static final int PATIENCE = 4;

  /** The same for a point that is known not to be optimal. */
  private static final int PATIENCE_IF_DOMINATED = 20;

  /** Of a variable's range. Below it, only jumps are tried. */
  private static final double SMALLEST_STEP = 1e-4;

  private static final double STEP_AFTER_JUMP = 0.02;

  private record Trial(long descent, int variable, boolean jump) {
    static Trial of(Candidate candidate) {
      double[] notes = candidate.notes();
      return new Trial((long) notes[0], (int) notes[1], notes[2] > 0);
    }

    Candidate notedOn(Candidate candidate) {
      return candidate.withNotes((double) descent, variable, jump ? 1 : 0);
    }
  }

  private final List<Variable> space;

  /** The positions of the variables that have more than one value. */
  private final int[] free;

  private final double jumpRate;
  private final Elite elite;
  private final Rng rng;
  @Stored @Bare private @Nullable Solution current;

  /** Where the last gain was counted. */
  @Stored @Bare private @Nullable Solution mark;

  /** The current point, or a start that is still out. */
  @Stored private double[] base = {};

  @Stored private double[] steps;
  @Stored private double[] tried;

  /** For each variable, the trials that were better in one objective and worse in another. */
  @Stored private double[] traded;

  @Stored private double leastGain;
  @Stored private int held = NONE;
  @Stored private int turn;
  @Stored private int idle;
  @Stored private long trials;

  @Stored
  @Since(3)
  private long restarts;

  /** Whether no result has come since the last restart. */
  @Stored
  @Since(3)
  private boolean starting;

  Descent(List<Variable> space, double jumpRate, Elite elite, Rng rng) {
    this.space = space;
    this.jumpRate = jumpRate;
    this.elite = elite;
    this.rng = rng;
    int[] movable =
        IntStream.range(0, space.size()).filter(i -> space.get(i).levels() > 1).toArray();
    free = movable.length > 0 ? movable : new int[] {0};
    steps = new double[space.size()];
    tried = new double[space.size()];
    traded = new double[space.size()];
  }

  /** The step is a share of each variable's range, and the gain a distance among the elite. */
  void begin(Solution start, double step, double gain) {
    reset(step, gain);
    moveTo(start);
    mark = start;
  }

  /** The same from a point that has yet to be evaluated. One variable keeps its value. */
  Candidate restart(Candidate start, int fixed, double step, double gain) {
    reset(step, gain);
    held = free.length > 1 ? fixed : NONE;
    base = start.variables().clone();
    starting = true;
    return new Trial(++restarts, NONE, false).notedOn(start);
  }

  boolean stalled() {
    int rounds = idle / free.length;
    return rounds >= PATIENCE_IF_DOMINATED
        || (rounds >= PATIENCE
            && idle % free.length == 0
            && current().feasible()
            && !elite.dominates(current()));
  }

  /** Likely one that leads along the front, and not towards it. */
  int tradingVariable() {
    return free[
        rng.roulette(
            Arrays.stream(free)
                .mapToDouble(i -> Maths.square((traded[i] + 0.1) / (tried[i] + 1)))
                .toArray())];
  }

  Candidate ask() {
    do {
      turn = (turn + 1) % free.length;
    } while (free[turn] == held);
    int i = free[turn];
    double[] point = base.clone();
    if (trials < 2L * free.length) {
      // Many optima, and many ends of fronts, lie on a bound.
      point[i] = space.get(i).fromUnit(trials < free.length ? 0 : 1);
    }
    boolean bound = point[i] != base[i];
    trials++;
    if (!bound
        && space.get(i).ordered()
        && Math.abs(steps[i]) >= SMALLEST_STEP
        && !rng.chance(jumpRate)) {
      point[i] = step(i);
    }
    boolean jump = point[i] == base[i];
    if (jump) {
      point[i] = jump(i);
    }
    return new Trial(restarts, i, bound || jump).notedOn(new Candidate(point, List.of(current())));
  }

  private double step(int i) {
    Variable variable = space.get(i);
    if (base[i] == (steps[i] > 0 ? variable.highest() : variable.min())) {
      steps[i] /= -2;
    }
    return variable.mutate(base[i], steps[i] * variable.span());
  }

  /** Another member's value, a bound, or any value. */
  private double jump(int i) {
    Variable variable = space.get(i);
    double draw = rng.nextDouble();
    double value =
        draw < 0.2
            ? elite.anyMember(rng).variables()[i]
            : draw < 0.28 ? variable.fromUnit(rng.nextInt(2)) : base[i];
    // A range may hold so few doubles that no draw differs.
    for (int draws = 0; draws < 20 && value == base[i]; draws++) {
      value = variable.sample(rng);
    }
    return value;
  }

  /** Takes the result of a trial, or null if it failed. */
  void tell(Candidate candidate, @Nullable Solution result) {
    Trial trial = Trial.of(candidate);
    if (result == null) {
      fail(trial);
    } else if (trial.descent != restarts) {
      elite.add(result);
    } else if (starting || trial.variable == NONE) {
      // A trial that overtakes the start stands in for it.
      elite.add(result);
      if (starting || Pareto.DOMINANCE.compare(result, current()) < 0) {
        moveTo(result);
        mark = result;
      }
      starting = false;
    } else {
      judge(trial, result);
    }
  }

  private void judge(Trial trial, Solution result) {
    int verdict = Pareto.DOMINANCE.compare(result, current());
    if (result.feasible() && current().feasible()) {
      tried[trial.variable]++;
      traded[trial.variable] +=
          verdict == 0 && !Pareto.covers(current().objectives(), result.objectives()) ? 1 : 0;
    }
    if (verdict <= 0) {
      elite.add(result);
    }
    adapt(trial, verdict < 0);
    if (verdict < 0) {
      moveTo(result);
      Solution before = requireNonNull(mark);
      if (before.feasible()
          ? elite.distance(result, before) > leastGain
          : result.violation() < 0.99 * before.violation()) {
        mark = result;
        idle = 0;
      }
    }
  }

  private void fail(Trial trial) {
    if (trial.descent != restarts) {
      return;
    }
    if (trial.variable != NONE) {
      adapt(trial, false);
    } else if (starting) {
      starting = false;
      idle = PATIENCE_IF_DOMINATED * free.length;
    }
  }

  private void adapt(Trial trial, boolean success) {
    int i = trial.variable;
    idle++;
    if (!trial.jump) {
      steps[i] =
          success ? Math.copySign(Math.min(0.5, 2 * Math.abs(steps[i])), steps[i]) : steps[i] / -2;
    } else if (success) {
      steps[i] = eitherWay(STEP_AFTER_JUMP);
    }
  }

  private void reset(double step, double gain) {
    Arrays.setAll(steps, i -> eitherWay(step));
    leastGain = gain;
    idle = 0;
  }

  private double eitherWay(double step) {
    return rng.nextBoolean() ? step : -step;
  }

  private void moveTo(Solution solution) {
    current = solution;
    base = solution.variables();
  }

  private Solution current() {
    return requireNonNull(current);
  }
}
