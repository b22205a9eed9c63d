package dev.skerry.runtime.recovery;

import static java.util.Objects.requireNonNull;

import dev.skerry.archive.OffspringFilter;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.runtime.Placement;
import dev.skerry.runtime.island.IslandActor;
import dev.skerry.runtime.island.LegRequest;
import dev.skerry.runtime.island.Snapshot;
import dev.skerry.runtime.migration.MigrationLog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Holds what it takes to bring one island back: its last snapshot, and its requests since.
 * Restarting, moving to another machine and resuming are all the same step.
 */
final class IslandJournal implements Stateful {
  /** What the island is brought back from. */
  private enum Recovery {
    SNAPSHOT_AND_REQUESTS,
    SNAPSHOT_ONLY
  }

  private final int island;
  private final Incarnation.Launcher launcher;
  @Stored private Snapshot snapshot = Snapshot.NONE;
  @Stored private List<LegRequest> since = new ArrayList<>();
  @Stored private @Nullable LegRequest underWay;
  private @Nullable Incarnation running;
  private int incarnation;

  private Recovery recovery = Recovery.SNAPSHOT_AND_REQUESTS;

  IslandJournal(int island, Incarnation.Launcher launcher) {
    this.island = island;
    this.launcher = launcher;
  }

  void start(LegRequest request, OffspringFilter filter) {
    Incarnation worker = incarnation(true);
    underWay = request;
    worker.use(filter);
    worker.tell(new IslandActor.Work(request));
  }

  /** It does not move from a leg under way, whose end may be in the stream already. */
  void tell(IslandActor.Command command) {
    incarnation(underWay == null).tell(command);
  }

  /** Brings the island back first, if it has stopped or now belongs elsewhere. */
  private Incarnation incarnation(boolean mayMove) {
    Optional<Placement.Site> wanted = launcher.run().placement().of(island);
    if (running == null || (mayMove && !running.isAt(wanted))) {
      stop();
      running = new Incarnation(island, incarnation, wanted, launcher);
      running.tell(
          new IslandActor.Restore(
              snapshot, recovery == Recovery.SNAPSHOT_ONLY ? List.of() : List.copyOf(since)));
    }
    return running;
  }

  /** Whatever this incarnation has reported is stale, but for a leg's end. */
  void stop() {
    if (running != null) {
      running.stop();
      running = null;
      incarnation++;
    }
  }

  /**
   * The last resort: finishes from the snapshot alone, with no call of the model. False if that has
   * been tried.
   */
  boolean finishFromSnapshot() {
    if (recovery == Recovery.SNAPSHOT_ONLY) {
      return false;
    }
    recovery = Recovery.SNAPSHOT_ONLY;
    stop();
    tell(new IslandActor.Finish(false));
    return true;
  }

  /**
   * The report, with the evaluations that a stale snapshot lacks. Its migrants may be logged
   * already.
   */
  IslandActor.Finished finished(IslandActor.Finished report) {
    stop();
    if (recovery != Recovery.SNAPSHOT_ONLY) {
      keep(report.snapshot());
      return report;
    }
    long lacking = since.stream().mapToLong(request -> request.leg().evaluations()).sum();
    return new IslandActor.Finished(
        report.result().less(-lacking, 0), new MigrationLog(), Snapshot.NONE, Optional.empty());
  }

  boolean isCurrent(int reporter) {
    return reporter == incarnation;
  }

  Optional<LegRequest> underWay() {
    return Optional.ofNullable(underWay);
  }

  void legEnded(Snapshot after) {
    since.add(requireNonNull(underWay));
    underWay = null;

    keep(after);
  }

  private void keep(Snapshot latest) {
    if (!latest.isEmpty() && recovery != Recovery.SNAPSHOT_ONLY) {
      snapshot = latest;
      since.clear();
    }
  }
}
