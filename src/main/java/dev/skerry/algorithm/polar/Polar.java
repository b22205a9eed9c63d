package dev.skerry.algorithm.polar;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Settings;
import dev.skerry.core.Variable;
import dev.skerry.ranking.CrowdedLayers;
import dev.skerry.ranking.Spea2Survival;
import dev.skerry.ranking.Survival;
import dev.skerry.text.Numbers;
import dev.skerry.variation.Operators;
import java.util.ArrayList;
import java.util.List;

/** Expands to divisions^(M-1) sectors or, as in the paper, to one island that divides itself. */
public final class Polar {
  enum Mode {
    ASYNCHRONOUS,
    SYNCHRONOUS
  }

  enum Inner {
    NSGA2,
    SPEA2
  }

  private static final Key<Mode> MODE =
      Key.choice(
          "mode",
          Mode.class,
          "asynchronous",
          "an island for each fixed sector, or the paper's one island that divides itself");
  private static final Key<Inner> INNER =
      Key.choice("inner", Inner.class, "nsga2", "survival inside a sector");
  private static final Key<Double> RESERVE =
      Key.number(
          "reserve", 0, 0.5, "0.25", "synchronous only: the share by which sector sizes fluctuate");

  /** Smaller sectors search poorly. */
  private static final int USEFUL_SECTOR = 10;

  private static final Key<Integer> POPULATION =
      Key.integer(
          "population",
          2,
          Integer.MAX_VALUE,
          "200 for 2 objectives, else 600",
          "members, shared among the sectors");
  private static final Key<Integer> DIVISIONS =
      Key.integer(
          "divisions",
          1,
          1000,
          "10 for 2 objectives, else 5, or fewer to keep 10 members a sector",
          "sectors along each angle");
  private static final Key<Double> ROTATION =
      Key.number(
          "rotation",
          0,
          1,
          "0, or for binary variables 0.5 (1 if synchronous)",
          "how far dominance turns toward the sector's centre");
  private static final Key<Boolean> HANDOVER =
      Key.flag(
          "handover",
          "on",
          "asynchronous only: whether sectors pass on solutions that lie in another, and share ranges");

  public static final Entry<Method> METHOD =
      new Entry<>(
          "polar",
          "sectors of objective space, each with its own local dominance",
          Operators.USUAL.keysAfter(
              POPULATION, DIVISIONS, MODE, INNER, ROTATION, HANDOVER, RESERVE),
          Polar::plan);

  private Polar() {}

  private static Family plan(Settings settings, Problem problem) {
    int angles = problem.objectives().size() - 1;
    int population = settings.get(POPULATION, angles == 1 ? 200 : 600);
    int usual = angles == 1 ? 10 : 5;
    while (usual > 1 && StrictMath.pow(usual, angles) * USEFUL_SECTOR > population) {
      usual--;
    }
    int divisions = settings.get(DIVISIONS, usual);
    double sectors = StrictMath.pow(divisions, angles);
    if (2 * sectors > population) {
      throw settings.reject(
          DIVISIONS,
          "this makes "
              + Numbers.rounded(sectors, 9)
              + " sectors, too many for a population of "
              + population
              + ". Lower it, or allow at least 2 members a sector (10 is better).");
    }
    boolean synchronous = settings.get(MODE) == Mode.SYNCHRONOUS;
    // Rotation widens the front of a knapsack, but on ZDT and DTLZ it leaves most members
    // dominated.
    double rotation =
        settings.get(
            ROTATION, !Variable.allBinary(problem.variables()) ? 0 : synchronous ? 1 : 0.5);
    boolean handover = settings.get(HANDOVER);
    double reserve = settings.get(RESERVE);
    Survival survival =
        settings.get(INNER) == Inner.NSGA2 ? new CrowdedLayers() : new Spea2Survival();
    Rules rules =
        new Rules(rotation, survival, Operators.USUAL.read(settings, problem.variables()));
    if (synchronous) {
      return Family.of(
          Family.Member.generational(
              population,
              population,
              rng -> new Division(population, divisions, reserve, rules, rng)));
    }
    Borders borders = new Borders(angles, divisions);
    List<Family.Member> members = new ArrayList<>();
    for (int k = 0; k < borders.sectors(); k++) {
      int sector = k;
      int size = borders.size(sector, population);
      members.add(
          Family.Member.generational(
                  size, size, rng -> new Sector(sector, size, borders, rules, handover, rng))
              .withLeg(size * Math.max(1, 100 / size)));
    }
    return new Family(members, false, handover);
  }
}
