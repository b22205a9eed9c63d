package dev.skerry.runtime.migration;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.algorithm.Handover;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.migration.MigrationRules;
import dev.skerry.migration.ReplacementPolicy;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;

/** The receiving side of one island: what becomes of migrants, strays and feedback. */
public final class Immigration {
  private final MigrationRules rules;
  private final boolean realTime;
  private final Algorithm method;
  private final Algorithm algorithm;
  private final ImmigrantTracker immigrants;

  /** The algorithm is the method, or the repair around it. */
  public Immigration(
      Scenario scenario,
      int island,
      Algorithm method,
      Algorithm algorithm,
      ImmigrantTracker immigrants) {
    rules = scenario.islands().get(island).migration();
    realTime = scenario.clock() == Scenario.ClockType.REAL;
    this.method = method;
    this.algorithm = algorithm;
    this.immigrants = immigrants;
  }

  /** Before the algorithm has started, it has no members, and keeps nothing. */
  public MigrationLog takeIn(List<Transfer> arrivals, long now, boolean started, Rng choices) {
    MigrationLog log = new MigrationLog();
    List<Transfer.Migrants> migrants = new ArrayList<>();
    for (Transfer transfer : arrivals) {
      int kept = 0;
      if (transfer instanceof Transfer.Migrants group) {
        migrants.add(group);
        continue;
      } else if (started && transfer instanceof Transfer.Strays strays) {
        Handover sent = strays.handover();
        method.takeOver(
            new Handover(sent.from(), sent.to(), immigrants.unpack(transfer), sent.extent()));
        kept = transfer.solutions().size();
      } else if (started) {
        kept = method.takeFeedback(immigrants.unpack(transfer));
      }
      log.add(
          transfer.route(), new TrafficCount(0, transfer.solutions().size() - kept, kept, 0, 0));
    }
    if (!migrants.isEmpty()) {
      admit(migrants, started ? algorithm.population() : List.of(), now, choices, log);
    }
    return log;
  }

  /** All migrants that arrive together compete together, so that none displaces another unseen. */
  private void admit(
      List<Transfer.Migrants> groups,
      List<Solution> members,
      long now,
      Rng choices,
      MigrationLog log) {
    List<Solution> present = new ArrayList<>();
    groups.forEach(group -> present.addAll(immigrants.unpack(group)));
    int[] places = rules.place(members, present, choices);
    int next = 0;
    for (Transfer.Migrants group : groups) {
      long arrived = realTime ? now : group.arrives();
      for (int end = next + group.solutions().size(); next < end; next++) {
        Solution migrant = present.get(next);
        if (places[next] == ReplacementPolicy.REJECTED) {
          log.add(group.record(migrant, arrived, Fate.REJECTED));
        } else {
          algorithm.replace(places[next], migrant);
          immigrants.accepted(migrant, group.record(migrant, arrived, Fate.ACCEPTED));
          log.add(group.route(), TrafficCount.of(Fate.ACCEPTED, 1));
        }
      }
    }
  }
}
