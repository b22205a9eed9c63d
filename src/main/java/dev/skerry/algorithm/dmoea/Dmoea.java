package dev.skerry.algorithm.dmoea;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Settings;
import dev.skerry.core.Variable;
import dev.skerry.ranking.dominance.Pareto;
import dev.skerry.variation.Differential;
import dev.skerry.variation.Mutation;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The scenario's view of DMOEA. */
public final class Dmoea {
  enum Preset {
    /** Shift-based density: ours, and it needs no knowledge of the problem. */
    TUNED,
    /** The paper's crowding distance and entropy, which fail from about five objectives. */
    PAPER,
    /** Shift-based density weighted toward the origin: ours, fitted to the paper's tables. */
    KNEE
  }

  private static final Key<Preset> PRESET =
      Key.choice("preset", Preset.class, "tuned", "how the worst member is found");
  private static final Key<Double> TEMPERATURE =
      Key.number(
          "temperature",
          1e-3,
          1e9,
          "10000",
          "the higher, the more often a child replaces a member of better rank");
  private static final List<Key<?>> KEYS =
      List.of(Family.POPULATION, PRESET, TEMPERATURE, Differential.WEIGHT, Differential.RATE);

  public static final Entry<Method> METHOD =
      new Entry<>(
          "dmoea",
          "steady-state search that replaces the worst by rank and density",
          KEYS,
          (settings, problem) -> plan(settings, problem, () -> Pareto::compare));

  private static final Key<Double> NORM =
      Key.number("norm", 1, 100, "2", "the p of the p-norm that L-dominance compares");

  public static final Entry<Method> WITH_L_DOMINANCE =
      new Entry<>(
          "mdmoea",
          "dmoea with L-dominance, which seeks the balanced part of the front",
          Stream.<Key<?>>concat(KEYS.stream(), Stream.of(NORM)).toList(),
          (settings, problem) -> {
            double p = settings.get(NORM);
            return plan(settings, problem, () -> new RunningLDominance(p));
          });

  private Dmoea() {}

  private static Family plan(Settings settings, Problem problem, Supplier<Relation> relation) {
    int size = settings.get(Family.POPULATION);
    Preset preset = settings.get(PRESET);
    double temperature = settings.get(TEMPERATURE);
    List<Variable> space = problem.variables();
    Differential differential =
        new Differential(space, settings.get(Differential.WEIGHT), settings.get(Differential.RATE));
    Mutation mutation = Mutation.polynomial(space, 0.2 / space.size(), 20);
    return Family.of(
        Family.Member.steadyState(
            size,
            rng -> {
              Culling culling =
                  preset == Preset.PAPER
                      ? new FreeEnergy(temperature)
                      : new ShiftedDensity(preset == Preset.KNEE);
              return new DmoeaSearch(
                  relation.get(), culling, differential, mutation, temperature, rng);
            }));
  }
}
