package dev.skerry.runtime.migration;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.algorithm.Handover;
import dev.skerry.core.Bare;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.migration.LinkContext;
import dev.skerry.migration.MigrationRules;
import dev.skerry.migration.ReplacementPolicy;
import dev.skerry.migration.ReplacementSelector;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The receiving side of one island: what becomes of migrants, strays and feedback. */
public final class Immigration implements Stateful {
  private final MigrationRules rules;
  private final boolean realTime;
  private final Algorithm method;
  private final Algorithm algorithm;
  private final ImmigrantTracker immigrants;
  private final News news;
  @Stored private final ReplacementSelector replacement;
  @Stored @Bare private final Optional<Resets> resets;

  /** The algorithm is the method, or the repair around it. */
  public Immigration(
      Scenario scenario,
      int island,
      Algorithm method,
      Algorithm algorithm,
      ImmigrantTracker immigrants,
      News news) {
    rules = scenario.islands().get(island).migration();
    realTime = scenario.clock() == Scenario.ClockType.REAL;
    this.method = method;
    this.algorithm = algorithm;
    this.immigrants = immigrants;
    this.news = news;
    replacement = rules.replacement().create();
    resets =
        scenario.network().reset().map(reset -> new Resets(reset, scenario.seed(), island, news));
  }

  /** Before the algorithm has started, it has no members, and keeps nothing. */
  public MigrationLog takeIn(List<Transfer> arrivals, long now, boolean started, Rng choices) {
    MigrationLog log = new MigrationLog();
    List<Transfer.Migrants> migrants = new ArrayList<>();
    for (Transfer transfer : arrivals) {
      if (transfer instanceof Transfer.Bulletin bulletin) {
        // A reset goes by the news of its own tick, which is the same on every island.
        resetBy(bulletin.arrives() - 1, started);
        news.hear(bulletin);
      }
    }
    resetBy(now, started);
    for (Transfer transfer : arrivals) {
      int kept = 0;
      if (transfer instanceof Transfer.Bulletin) {
        continue;
      } else if (transfer instanceof Transfer.Migrants group) {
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

  private void resetBy(long tick, boolean started) {
    if (started && resets.isPresent()) {
      resets.get().passTo(tick, algorithm);
    }
  }

  private int[] checked(int[] places, int residents, int migrants) {
    int[] taken = IntStream.of(places).filter(at -> at != ReplacementPolicy.REJECTED).toArray();
    if (places.length != migrants
        || IntStream.of(taken).filter(at -> at >= 0 && at < residents).distinct().count()
            < taken.length) {
      throw rules
          .replacement()
          .broken(
              "gave the places "
                  + Arrays.toString(places)
                  + " to "
                  + migrants
                  + " migrants. Give each REJECTED, or a position of its own below "
                  + residents
                  + ".");
    }
    return places;
  }

  /** All migrants that arrive together compete together, so that none displaces another unseen. */
  private void admit(
      List<Transfer.Migrants> groups,
      List<Solution> members,
      long now,
      Rng choices,
      MigrationLog log) {
    List<Solution> present = new ArrayList<>();
    List<LinkContext> links = new ArrayList<>();
    List<Solution> population = Collections.unmodifiableList(members);
    for (Transfer.Migrants group : groups) {
      present.addAll(immigrants.unpack(group));
      LinkContext link =
          news.context(rules.replacement(), group.route().link(), now, population, choices);
      links.addAll(Collections.nCopies(group.solutions().size(), link));
    }
    int[] places =
        rules.place(
            members,
            present,
            (residents, which) -> {
              int[] chosen =
                  replacement.place(
                      residents,
                      Solution.at(present, which),
                      IntStream.of(which).mapToObj(links::get).toList());
              return replacement instanceof ReplacementSelector.ForAllLinks
                  ? chosen
                  : checked(chosen, residents.size(), which.length);
            });
    int next = 0;
    for (Transfer.Migrants group : groups) {
      long arrived = realTime ? now : group.arrives();
      for (int end = next + group.solutions().size(); next < end; next++) {
        Solution migrant = present.get(next);
        news.arrived(group.route().link().from(), places[next] != ReplacementPolicy.REJECTED);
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
