package dev.skerry.scenario;

import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.migration.traffic.Lineage;
import dev.skerry.results.folder.EarlierResults;
import java.util.ArrayList;
import java.util.List;

/**
 * What is done so that no evaluation is wasted or forgotten.
 *
 * @param avoidsRepeats whether each design is evaluated once at most
 * @param recorded whether there is an {@code evaluations.csv}
 * @param cached whether the model's replies are stored as they arrive
 * @param shared whether islands hear of each other's evaluations
 * @param earlier what the files of {@code reuse} hold
 * @param newDesigns how many designs are left to evaluate; {@link StopRules#UNLIMITED} if repeats
 *     are allowed or they are beyond count
 */
public record EvaluationRules(
    boolean avoidsRepeats,
    boolean recorded,
    boolean cached,
    boolean shared,
    EarlierResults earlier,
    long newDesigns) {

  /** From earlier runs, each design once. */
  public List<EarlierResults.Design> reused() {
    return earlier.designs();
  }

  /** Whether islands report every evaluation, and not only the solutions. */
  public boolean tracked() {
    return recorded || cached || shared;
  }

  /** The reused evaluations, which the islands take in turn as their own. */
  public List<Evaluation> reusedOn(int islands, Lineage lineage) {
    List<Evaluation> all = new ArrayList<>();
    for (EarlierResults.Design each : reused()) {
      int island = all.size() % islands;
      all.add(
          Evaluation.of(
              Evaluation.keyOf(each.variables()),
              each.reply(),
              each.variables(),
              island,
              -1L - all.size(),
              lineage.founder(island)));
    }
    return all;
  }
}
