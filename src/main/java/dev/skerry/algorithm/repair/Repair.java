package dev.skerry.algorithm.repair;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.algorithm.StoredAlgorithm;
import dev.skerry.core.Candidate;
import dev.skerry.core.Constraint;
import dev.skerry.core.Problem;
import dev.skerry.core.Restored;
import dev.skerry.core.Rng;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stored;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Stands between an island and its algorithm, and moves infeasible children onto their constraints
 * by Newton steps, after Chootinan and Chen, "Constraint handling in genetic algorithms using a
 * gradient-based repair method". Every step is an ordinary evaluation, and the algorithm is told
 * each child's least violating trial.
 *
 * <p>Our additions make it cheap: slopes are kept and corrected by Broyden's rule, and a child is
 * put onto the linear constraints before its first evaluation.
 */
public final class Repair implements StoredAlgorithm {
  /** When children are repaired. */
  public enum Mode {
    /** If there is an equality, or once hardly any child is feasible. */
    AUTO,
    /** Only if there is an equality. */
    EQUALITIES,
    OFF
  }

  /**
   * When and how children are repaired.
   *
   * @param sparse whether many constraints get sparse slopes, which changes the search
   */
  public record Rules(Mode mode, boolean sparse) {}

  /**
   * Up to so many constraints, full slopes cost little, and can learn of a variable that had no
   * effect where they were measured.
   */
  private static final int FEW_CONSTRAINTS = 20;

  /** Repair sets in for good when no more than a twentieth of so many children were feasible. */
  private static final int WINDOW = 60;

  /** Measuring slopes may take one evaluation in so many. */
  private static final int EVALUATIONS_PER_PROBE = 4;

  /** After so many vain repairs in a row, ever more children are left as they are. */
  private static final int PATIENCE = 4;

  private static final int MOST_DOUBLINGS = 10;

  /** What a candidate that was asked ahead is for. It is the last of its notes. */
  private enum Purpose {
    UNREPAIRED,
    PROBE,
    TRIAL;

    static final List<Purpose> ALL = List.of(values());

    Candidate notedOn(Candidate candidate) {
      double[] notes = Arrays.copyOf(candidate.notes(), candidate.notes().length + 1);
      notes[notes.length - 1] = ALL.indexOf(this);
      return candidate.withNotes(notes);
    }
  }

  @Stored private final Algorithm algorithm;
  private final List<Variable> space;
  private final List<Constraint> constraints;
  private final int batch;

  @Stored
  @Since(2)
  private final Rng rng;

  @Stored
  @Since(2)
  private final Slopes slopes;

  @Stored
  @Since(2)
  private final Deque<Child> children = new ArrayDeque<>();

  /** The children whose trials are out or due, after the probes. */
  private final Deque<Child> due = new ArrayDeque<>();

  private final Deque<Child> asked = new ArrayDeque<>();

  @Stored
  @Since(2)
  private BitSet linear = new BitSet();

  private int probesOut;

  /** How many of the children the algorithm still waits for. */
  private int awaited;

  @Stored
  @Since(2)
  private boolean active;

  private boolean repairing;

  @Stored
  @Since(2)
  private long credit;

  @Stored
  @Since(2)
  private int seen;

  @Stored
  @Since(2)
  private int feasible;

  @Stored
  @Since(2)
  private int vain;

  @Stored
  @Since(2)
  private int spared;

  @Stored
  @Since(3)
  private long trialsAhead;

  private Repair(
      Algorithm algorithm,
      List<Variable> space,
      List<Constraint> constraints,
      boolean active,
      boolean sparse,
      int batch,
      Rng rng) {
    this.algorithm = algorithm;
    this.space = space;
    this.constraints = constraints;
    this.active = active;
    this.batch = batch;
    this.rng = rng;
    slopes = new Slopes(space, constraints.size(), sparse);
  }

  /** The algorithm itself if nothing would ever be repaired. */
  public static Algorithm around(
      Algorithm algorithm, Problem problem, Rules rules, int batch, Rng rng) {
    Mode mode = rules.mode();
    List<Constraint> constraints = Constraint.of(problem);
    // Without a tolerance or a formula, the value may be an inequality's in MOEA Framework's
    // convention.
    boolean equality =
        constraints.stream()
            .anyMatch(
                each ->
                    each.violatedWhen() == Constraint.ViolatedWhen.NONZERO
                        && (each.tolerance() > 0 || !each.formula().isEmpty()));
    List<Variable> space =
        problem.variables().stream()
            .map(variable -> equality ? variable : continuousOrUnordered(variable))
            .toList();
    boolean possible = !constraints.isEmpty() && space.stream().anyMatch(Jacobian::movable);
    boolean sparse = rules.sparse() && constraints.size() > FEW_CONSTRAINTS;
    return possible
            && (equality ? mode != Mode.OFF : mode == Mode.AUTO && !algorithm.relaxesConstraints())
        ? new Repair(algorithm, space, constraints, equality, sparse, batch, rng)
        : algorithm;
  }

  /**
   * Only an equality moves whole numbers and stepped values. For an inequality, repair mostly
   * undoes their mutation, at twice the cost.
   */
  private static Variable continuousOrUnordered(Variable variable) {
    return variable.continuous()
        ? variable
        : new Variable(
            variable.name(), Variable.Type.CHOICE, variable.min(), variable.max(), List.of());
  }

  @Override
  public void expect(long evaluations) {
    algorithm.expect(evaluations);
  }

  @Override
  public void start(List<Solution> founders) {
    algorithm.start(founders);
  }

  @Override
  public List<Solution> population() {
    return algorithm.population();
  }

  @Override
  public void replace(int position, Solution migrant) {
    algorithm.replace(position, migrant);
  }

  @Override
  public List<Solution> finish() {
    return algorithm.finish();
  }

  /** Must be called before each round of candidates, when none is out. */
  @Override
  public int ready() {
    repairing = active;
    if (!repairing) {
      return algorithm.ready();
    }
    due.clear();
    at(Child.Stage.READY).forEach(due::add);
    return children.isEmpty() ? Math.min(batch, algorithm.ready()) : slopes.ready() + due.size();
  }

  @Override
  public Candidate ask() {
    if (!repairing) {
      return algorithm.ask();
    }
    if (slopes.ready() > 0) {
      probesOut++;
      return slopes.ask();
    }
    Child child = due.isEmpty() ? breed() : due.remove();
    asked.add(child);
    return child.trial();
  }

  @Override
  public boolean tell(Solution result) {
    if (!repairing) {
      watch(result);
      return algorithm.tell(result);
    }
    take(result);
    return true;
  }

  @Override
  public void skip() {
    if (repairing) {
      take(null);
    } else {
      algorithm.skip();
    }
  }

  /** Probes go first, then the repairs that have begun, and only then a new child. */
  @Override
  public Candidate askAhead() {
    if (!active) {
      return Purpose.UNREPAIRED.notedOn(algorithm.askAhead());
    }
    if (slopes.ready() > 0) {
      return Purpose.PROBE.notedOn(slopes.ask());
    }
    Child child = at(Child.Stage.READY).findFirst().or(this::hurry).orElseGet(this::breedAhead);
    return Purpose.TRIAL.notedOn(child.trialAhead(++trialsAhead));
  }

  /**
   * Finds work while probes are under way: a waiting child goes on with older slopes. One that they
   * have failed ends, since such children would pile up faster than slopes are measured.
   */
  private Optional<Child> hurry() {
    for (Child child : at(Child.Stage.WAITING).toList()) {
      if (child.hasSlopes()) {
        child.end();
      } else if (!child.awaitsOwnSlopes()) {
        slopes
            .nearest(child.best().orElseThrow().variables())
            .ifPresent(known -> child.use(known, this::step));
        if (child.stage() == Child.Stage.READY) {
          return Optional.of(child);
        }
      }
    }
    return Optional.empty();
  }

  private Stream<Child> at(Child.Stage stage) {
    return children.stream().filter(child -> child.stage() == stage);
  }

  @Override
  public boolean tellLate(Candidate candidate, @Nullable Solution result) {
    int last = candidate.notes().length - 1;
    Purpose purpose = Purpose.ALL.get((int) candidate.notes()[last]);
    if (purpose == Purpose.UNREPAIRED) {
      if (result != null) {
        watch(result);
      }
      return algorithm.tellLate(
          candidate.withNotes(Arrays.copyOf(candidate.notes(), last)), result);
    }
    credit++;
    if (purpose == Purpose.PROBE) {
      slopes.tellLate(candidate, result);
    } else {
      advance(
          children.stream().filter(each -> each.awaits(candidate)).findFirst().orElseThrow(),
          result);
    }
    children.forEach(this::supplySlopes);
    for (Iterator<Child> each = children.iterator(); each.hasNext(); ) {
      Child child = each.next();
      if (child.stage() == Child.Stage.DONE) {
        each.remove();
        deliver(child);
      }
    }
    return true;
  }

  /**
   * Lets the algorithm go, so that migrants can come. A child that is still under repair later
   * takes the place of a new one.
   */
  @Override
  public void endLeg() {
    for (; awaited > 0; awaited--) {
      algorithm.skip();
    }
    algorithm.endLeg();
  }

  private void watch(Solution child) {
    feasible += child.feasible() ? 1 : 0;
    if (++seen == WINDOW) {
      active |= 20 * feasible <= WINDOW;
      seen = 0;
      feasible = 0;
    }
  }

  private Child breed() {
    awaited++;
    return admit(algorithm.ask());
  }

  private Child breedAhead() {
    Candidate bred = algorithm.askAhead();
    Child child = admit(bred);
    child.bredAheadAs(bred);
    return child;
  }

  private Child admit(Candidate bred) {
    double[] point = bred.variables();
    Optional<Solution> parent = linear.isEmpty() ? Optional.empty() : reference(bred.parents());
    if (parent.isPresent()) {
      Jacobian jacobian = slopes.nearest(point).orElseThrow();
      double[] values = jacobian.predict(parent.get(), point);
      Arrays.setAll(values, c -> linear.get(c) ? values[c] : Double.NaN);
      point = step(point, values, jacobian);
    }
    Child child = new Child(point, bred.parents());
    children.add(child);
    return child;
  }

  private void take(@Nullable Solution result) {
    credit++;
    if (probesOut > 0) {
      probesOut--;
      slopes.tell(result);
    } else {
      advance(asked.remove(), result);
    }
    if (probesOut == 0 && asked.isEmpty()) {
      children.forEach(this::supplySlopes);
      while (!children.isEmpty() && children.element().stage() == Child.Stage.DONE) {
        deliver(children.remove());
      }
    }
  }

  private void advance(Child child, @Nullable Solution result) {
    if (result != null && child.best().isEmpty()) {
      noteLinear(child, result);
    }
    child.tell(result, this::step);
  }

  /** A constraint counts as linear while the slopes foretell its change from parent to child. */
  private void noteLinear(Child child, Solution result) {
    Optional<Solution> parent = reference(child.parents());
    Optional<Jacobian> known = slopes.nearest(result.variables());
    if (parent.isPresent() && known.isPresent()) {
      double[] expected = known.get().predict(parent.get(), result.variables());
      double distance = Maths.norm(known.get().move(parent.get().variables(), result.variables()));
      for (int c = 0; c < expected.length && distance > 1e-3; c++) {
        linear.set(
            c,
            Math.abs(expected[c] - result.constraints()[c])
                < 1e-6 * distance * known.get().row(c).norm());
      }
    }
  }

  private void supplySlopes(Child child) {
    while (child.stage() == Child.Stage.WAITING && !slopes.measuring()) {
      Solution best = child.best().orElseThrow();
      Optional<Jacobian> known = slopes.nearest(best.variables());
      if (spared > 0 && child.steps() == 0) {
        spared--;
        child.end();
      } else if (known.isPresent() && !child.hasSlopes()) {
        child.use(known.get(), this::step);
      } else if (credit >= 0) {
        credit -= (long) EVALUATIONS_PER_PROBE * slopes.cost();
        child.awaitOwnSlopes();
        slopes.beginAt(best);
      } else {
        child.end();
      }
    }
  }

  private void deliver(Child child) {
    if (child.origin().isPresent()) {
      algorithm.tellLate(child.origin().get(), child.best().orElse(null));
    } else {
      if (awaited > 0) {
        awaited--;
      } else {
        var unused = algorithm.ask();
      }
      child.best().ifPresentOrElse(algorithm::tell, algorithm::skip);
    }
    if (child.hasSlopes()) {
      vain = child.best().orElseThrow().feasible() ? 0 : vain + 1;
      spared = vain < PATIENCE ? 0 : 1 << Math.min(MOST_DOUBLINGS, vain - PATIENCE);
    }
  }

  private double[] step(double[] point, double[] values, Jacobian jacobian) {
    return new NewtonStep(space, constraints, jacobian, point, values).take(rng);
  }

  private static Optional<Solution> reference(List<Solution> parents) {
    return parents.stream().filter(parent -> parent.constraints().length > 0).findFirst();
  }

  @Restored
  void resume() {
    children.forEach(child -> child.attach(space));
  }
}
