package dev.skerry.algorithm.de;

import dev.skerry.algorithm.Elitist;
import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.core.Candidate;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Permutation;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Solution;
import dev.skerry.core.Variable;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.PrunedRanks;
import dev.skerry.ranking.PrunedRanks.Context;
import dev.skerry.ranking.PrunedRanks.Ranking;
import dev.skerry.ranking.Survival;
import dev.skerry.variation.Differential;
import dev.skerry.variation.Reordering;
import java.util.List;

/** Each member breeds one trial, and with dynamic mutation one mutant; all are ranked together. */
public final class De {
  /**
   * The paper's names for combinations of the three parts. It gives no pruning for PR and SP; we
   * take A.
   */
  enum Preset {
    PR(Ranking.GOLDBERG, Context.A, false),
    SP(Ranking.FONSECA_FLEMING, Context.A, false),
    DPA(Ranking.FONSECA_FLEMING, Context.A, false),
    DPB(Ranking.FONSECA_FLEMING, Context.B, false),
    DPC(Ranking.FONSECA_FLEMING, Context.C, false),
    H_DPC(Ranking.FONSECA_FLEMING, Context.C, true);

    private final Ranking ranking;
    private final Context pruning;
    private final boolean mutates;

    Preset(Ranking ranking, Context pruning, boolean mutates) {
      this.ranking = ranking;
      this.pruning = pruning;
      this.mutates = mutates;
    }
  }

  private static final Key<Integer> POPULATION = Family.POPULATION.withDefault("200");
  private static final Key<Preset> PRESET =
      Key.choice(
          "preset",
          Preset.class,
          "sp",
          "the paper's combinations of ranking, pruning and dynamic-mutation");
  private static final Key<Ranking> RANKING =
      Key.choice("ranking", Ranking.class, "the preset's", "layers, or counts of dominators");
  private static final Key<Context> PRUNING =
      Key.choice(
          "pruning",
          Context.class,
          "the preset's",
          "crowding within the cut class, with the last accepted class, or with all");
  private static final Key<Boolean> MUTATION =
      Key.flag(
          "dynamic-mutation",
          "the preset's",
          "a mutant of each member, with steps that shrink over the run");

  public static final Entry<Method> METHOD =
      new Entry<>(
          "de",
          "differential evolution with Pareto ranking and stepwise pruning",
          List.of(
              POPULATION,
              PRESET,
              RANKING,
              PRUNING,
              MUTATION,
              Differential.WEIGHT,
              Differential.RATE),
          De::plan);

  private De() {}

  private static Family plan(Settings settings, Problem problem) {
    int size = settings.get(POPULATION);
    Preset preset = settings.get(PRESET);
    Survival survival =
        new PrunedRanks(
            settings.find(RANKING).orElse(preset.ranking),
            settings.find(PRUNING).orElse(preset.pruning));
    int litter = settings.find(MUTATION).orElse(preset.mutates) ? 2 * size : size;
    List<Variable> space = problem.variables();
    Differential differential =
        new Differential(space, settings.get(Differential.WEIGHT), settings.get(Differential.RATE));
    Elitist.Breeding breeding =
        (parents, index, progress, rng) ->
            index < size
                ? differential.breed(parents.members(), index, rng)
                : mutant(parents.members().get(index - size), space, progress, rng);
    return Elitist.family(size, litter, size, breeding, survival);
  }

  /** Moves one gene toward either bound. As printed, the paper's formula would only move upward. */
  private static Candidate mutant(Solution parent, List<Variable> space, double progress, Rng rng) {
    double[] child = parent.variables().clone();
    int i = rng.nextInt(child.length);
    Variable variable = space.get(i);
    if (variable.type() == Variable.Type.PERMUTATION) {
      Reordering.invert(Permutation.at(Permutation.in(space), i), child, i, rng);
      return new Candidate(child, List.of(parent));
    }
    double step = rng.nextDouble() * Maths.square(1 - progress);
    double bound = rng.nextBoolean() ? variable.max() : variable.min();
    child[i] =
        variable.ordered()
            ? variable.mutate(child[i], step * variable.distance(child[i], bound))
            : variable.sample(rng);
    return new Candidate(child, List.of(parent));
  }
}
