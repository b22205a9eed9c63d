package dev.skerry.algorithm.repair;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.Bare;
import dev.skerry.core.Candidate;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One child on its way to feasibility: the trials so far, and the slopes that they have shown. */
@Bare
final class Child {
  enum Stage {
    /** Its next trial can be evaluated. */
    READY,
    /** It needs slopes. */
    WAITING,
    DONE,
    /** Its trial was asked ahead, and is under way. */
    OUT
  }

  private static final int MOST_STEPS = 12;

  /** Steps in a row that may fail to halve the violation, before the slopes are given up. */
  private static final int MOST_STALLS = 3;

  @Stored private double[] next;
  @Stored private final List<Solution> parents;
  @Stored private Stage stage = Stage.READY;
  @Stored private @Nullable Solution latest;
  @Stored private @Nullable Solution best;
  @Stored private @Nullable Jacobian jacobian;
  @Stored private boolean measuredHere;
  @Stored private int steps;
  @Stored private int stalls;

  /** What the algorithm bred, if it was asked ahead. */
  @Stored
  @Since(3)
  private @Nullable Candidate origin;

  @Stored
  @Since(3)
  private long trialNumber;

  @Stored
  Child(double[] variables, List<Solution> parents) {
    this.next = variables;
    this.parents = parents;
  }

  Stage stage() {
    return stage;
  }

  Candidate trial() {
    return new Candidate(next, parents);
  }

  /** The trial, under a number by which its result finds this child. */
  Candidate trialAhead(long number) {
    stage = Stage.OUT;
    trialNumber = number;
    return trial().withNotes((double) number);
  }

  boolean awaits(Candidate trial) {
    return stage == Stage.OUT && trialNumber == (long) trial.notes()[0];
  }

  void bredAheadAs(Candidate candidate) {
    origin = candidate;
  }

  Optional<Candidate> origin() {
    return Optional.ofNullable(origin);
  }

  List<Solution> parents() {
    return parents;
  }

  /** The least violating trial; none if the first one failed. */
  Optional<Solution> best() {
    return Optional.ofNullable(best);
  }

  int steps() {
    return steps;
  }

  boolean hasSlopes() {
    return jacobian != null;
  }

  /** Notes that slopes are being measured for it, which is done only once. */
  void awaitOwnSlopes() {
    measuredHere = true;
    jacobian = null;
  }

  boolean awaitsOwnSlopes() {
    return measuredHere && jacobian == null;
  }

  void end() {
    stage = Stage.DONE;
  }

  /** Goes on from the best trial. */
  void use(Jacobian slopes, Stepper stepper) {
    jacobian = slopes.copy();
    latest = best;
    stalls = 0;
    step(stepper);
  }

  /** Takes the result of the trial, or null if it failed. */
  void tell(@Nullable Solution result, Stepper stepper) {
    if (result == null) {
      if (best == null) {
        end();
      } else {
        stall();
      }
      return;
    }
    stalls = best == null || result.violation() <= best.violation() / 2 ? 0 : stalls + 1;
    best = best == null || result.violation() < best.violation() ? result : best;
    if (result.feasible() || steps >= MOST_STEPS) {
      end();
    } else if (jacobian == null || stalls >= MOST_STALLS) {
      stall();
    } else {
      jacobian.update(requireNonNull(latest), result);
      latest = result;
      step(stepper);
    }
  }

  /** Works out the next trial. */
  interface Stepper {
    double[] from(double[] point, double[] values, Jacobian jacobian);
  }

  private void step(Stepper stepper) {
    Solution from = requireNonNull(latest);
    next = stepper.from(from.variables(), from.constraints(), requireNonNull(jacobian));
    if (Arrays.equals(next, from.variables())) {
      stall();
    } else {
      stage = Stage.READY;
      steps++;
    }
  }

  private void stall() {
    stage = measuredHere ? Stage.DONE : Stage.WAITING;
  }

  void attach(List<Variable> space) {
    if (jacobian != null) {
      jacobian.attach(space);
    }
  }
}
