package dev.skerry.runtime.migration;

import dev.skerry.algorithm.Handover;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.migration.LinkOutcome;
import dev.skerry.migration.traffic.Fate;
import dev.skerry.migration.traffic.MigrantRecord;
import dev.skerry.migration.traffic.Route;
import java.util.Comparator;
import java.util.List;

/** Something on its way to an island. Times are in {@link Ticks}. */
public sealed interface Transfer {
  /** The order in which an island takes its arrivals. */
  Comparator<Transfer> ORDER =
      Comparator.comparingLong(Transfer::arrives)
          .thenComparing(Transfer::route)
          .thenComparingLong(Transfer::sequence);

  Route route();

  long arrives();

  /** The sequence number of the leg after which it was sent. */
  long sequence();

  List<Solution> solutions();

  record Migrants(Route route, long arrives, long sequence, List<Solution> solutions, long sent)
      implements Transfer {
    public MigrantRecord record(Solution migrant, long arrived, Fate fate) {
      return MigrantRecord.of(route.link(), sent, arrived, migrant, fate);
    }
  }

  record Strays(Route route, long arrives, long sequence, Handover handover) implements Transfer {
    @Override
    public List<Solution> solutions() {
      return handover.strays();
    }
  }

  record Pool(Route route, long arrives, long sequence, List<Solution> solutions)
      implements Transfer {}

  /** The sender's members at the end of a leg, and how the receiver's migrants have fared there. */
  record Bulletin(
      Route route, long arrives, long sequence, List<Solution> solutions, LinkOutcome outcome)
      implements Transfer {}

  default void save(StateWriter out) {
    out.value(Route.class, route());
    out.whole(arrives());
    out.whole(sequence());
    if (this instanceof Strays strays) {
      out.value(Handover.class, strays.handover);
    } else {
      out.solutions(solutions());
    }
    if (this instanceof Migrants migrants) {
      out.whole(migrants.sent);
    } else if (this instanceof Bulletin bulletin) {
      out.value(LinkOutcome.class, bulletin.outcome);
    }
  }

  static Transfer restore(StateReader in) {
    Route route = in.value(Route.class);
    return switch (route.kind()) {
      case MIGRATION -> new Migrants(route, in.whole(), in.whole(), in.solutions(), in.whole());
      case HANDOVER -> new Strays(route, in.whole(), in.whole(), in.value(Handover.class));
      case NEWS ->
          new Bulletin(route, in.whole(), in.whole(), in.solutions(), in.value(LinkOutcome.class));
      case FEEDBACK -> new Pool(route, in.whole(), in.whole(), in.solutions());
    };
  }
}
