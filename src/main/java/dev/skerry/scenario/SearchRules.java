package dev.skerry.scenario;

import dev.skerry.algorithm.repair.Repair;
import dev.skerry.core.Constraint;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import java.util.Optional;

/**
 * What holds for the search on every island.
 *
 * @param effortReserve if effort follows success, the part of it that is shared evenly
 */
public record SearchRules(Repair.Rules repair, Optional<Double> effortReserve) {
  public enum Effort {
    FIXED,
    SUCCESS
  }

  public static final KeyTable KEYS = new KeyTable();
  private static final Key<Repair.Mode> REPAIR =
      KEYS.add(
          Key.choice(
              "repair",
              Repair.Mode.class,
              "auto",
              "when infeasible children are moved onto their constraints"));
  public static final Key<Effort> EFFORT =
      KEYS.add(
          Key.choice(
              "effort",
              Effort.class,
              "fixed",
              "whether islands that improve the front get more of the budget"));
  private static final Key<Double> EFFORT_RESERVE =
      KEYS.add(
          Key.number(
              "effort-reserve",
              0,
              1,
              "0.25",
              "with effort = success, the part of the budget that is shared evenly"));

  /** Stored texts have {@code repair} straight after the problem, and the other keys later. */
  public static void writeRepair(Section root, int format, Problem problem) {
    if (format >= 2 && !Constraint.of(problem).isEmpty()) {
      root.assumeDefaults(REPAIR);
    }
    root.writeUpTo(REPAIR, KEYS);
  }

  public static SearchRules read(
      Section root, int format, Scenario.ClockType clock, boolean timed) {
    boolean bySuccess = root.get(EFFORT) == Effort.SUCCESS;
    if (bySuccess) {
      clock.requireVirtual(root, EFFORT.name());
      if (timed) {
        throw root.reject(
            EFFORT,
            "success cannot be combined with problem.duration, processors or dispatch, since an island's work then follows from its time. Remove the key, or set effort = fixed.");
      }
      root.assumeDefaults(EFFORT_RESERVE);
    }
    root.write(KEYS);
    return new SearchRules(
        new Repair.Rules(root.get(REPAIR, Repair.Mode.EQUALITIES), format >= 3),
        bySuccess ? Optional.of(root.get(EFFORT_RESERVE)) : Optional.empty());
  }
}
