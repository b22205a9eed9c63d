package dev.skerry.algorithm.dgps;

import dev.skerry.algorithm.Family;
import dev.skerry.algorithm.Method;
import dev.skerry.archive.GpsArchive;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.core.Settings;
import dev.skerry.numeric.Maths;
import dev.skerry.variation.Mating;
import dev.skerry.variation.Operators;
import java.util.ArrayList;
import java.util.List;

/** Expands to one group for each objective and one for their mean. */
public final class Dgps {
  private static final Key<Integer> POPULATION =
      Key.integer("population", 3, Integer.MAX_VALUE, "100", "members, shared among the groups");

  /** Short, because feedback takes a few legs and stale mates slow the start. */
  private static final int LEG = 100;

  public static final Entry<Method> METHOD =
      new Entry<>(
          "dgps",
          "M+1 weighted-sum groups that mate with the GPS archive's pool",
          Operators.USUAL.keysAfter(POPULATION),
          Dgps::plan);

  private Dgps() {}

  private static Family plan(Settings settings, Problem problem) {
    int objectives = problem.objectives().size();
    if (objectives > GpsArchive.MAX_OBJECTIVES) {
      throw settings.reject(
          Method.NAME,
          "dgps handles up to "
              + GpsArchive.MAX_OBJECTIVES
              + " objectives, and the problem has "
              + objectives
              + ". Use dmoea.");
    }
    int groups = objectives + 1;
    int population = settings.get(POPULATION);
    if (population < groups) {
      throw settings.reject(
          POPULATION, "too few for " + groups + " groups. Give at least " + groups + ".");
    }
    Mating mating = Operators.USUAL.read(settings, problem.variables());
    List<Family.Member> members = new ArrayList<>();
    for (int k = 0; k < groups; k++) {
      int group = k;
      members.add(
          Family.Member.steadyState(
                  Maths.share(population, groups, k),
                  rng -> new Group(group, objectives, mating, rng))
              .withLeg(LEG));
    }
    return new Family(members, true, false);
  }
}
