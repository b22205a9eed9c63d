package dev.skerry.runtime.clock;

import dev.skerry.core.Bare;
import dev.skerry.core.Property;
import dev.skerry.core.Since;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.RunStore;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Every leg of a run under the virtual clock, in order of (end, island), worked out on demand from
 * scenario and seed, and from the {@link Effort} that earlier legs have earned. The budget goes to
 * the evaluations that finish first.
 */
final class Timetable implements Stateful {
  private final Network network;
  @Stored @Bare private final List<IslandTimeline> timelines;
  private final Queue<IslandTimeline> working =
      new PriorityQueue<>(
          Comparator.comparingLong(IslandTimeline::end).thenComparingInt(IslandTimeline::island));
  private final List<IslandTimeline> meeting = new ArrayList<>();
  @Stored final Property<List<Integer>> workingIslands = byIsland(working);
  @Stored final Property<List<Integer>> meetingIslands = byIsland(meeting);
  @Stored private final Queue<Leg> lastLegs = new ArrayDeque<>();
  @Stored private final Budget budget;

  @Stored private long underWay;
  @Stored private long sequence;

  /** The end of the latest leg that has been planned. */
  @Stored private long now;

  @Stored
  @Since(2)
  private final Effort effort;

  /** The first populations have had their legs, one for each island. */
  Timetable(Scenario scenario, Budget budget) {
    this.network = scenario.network();

    this.budget = budget;
    effort = new Effort(scenario);
    timelines =
        scenario.islands().stream().map(island -> new IslandTimeline(island, scenario)).toList();
    sequence = timelines.size();
    beginAll();
  }

  /** The next leg. Null after the last, and while it {@link #waits}. */
  @Nullable Leg next() {
    IslandTimeline first = working.peek();
    if (first != null
        && (first.end() > budget.lastTick()
            || (underWay >= budget.left() && doneBy(first.end()) >= budget.left()))) {
      cut(Math.min(first.end(), budget.lastTick()));
    }
    if (working.isEmpty() || !lastLegs.isEmpty()) {
      return lastLegs.poll();
    }
    if (waits()) {
      return null;
    }
    effort.advance(sequence);
    IslandTimeline timeline = working.remove();
    Leg leg = close(timeline, timeline.end(), timeline.evaluations());
    if (!leg.emigrates() || network.mode() == Network.Mode.ASYNCHRONOUS) {
      begin(timeline, now);
    } else {
      meeting.add(timeline);
    }
    if (!meeting.isEmpty() && working.stream().allMatch(other -> other.start() > now)) {
      // The meeting breaks up when the last island's migrants have arrived. None that is down is
      // awaited.
      meeting.forEach(waiting -> begin(waiting, now + network.latency()));
      meeting.clear();
    }
    return leg;
  }

  /** Whether the next leg cannot be planned before more of the earlier ones are archived. */
  boolean waits() {
    return !working.isEmpty() && !effort.decided(sequence);
  }

  void decide(List<Effort.Decision> decisions) {
    effort.add(decisions);
  }

  /** Whether the island is down for good, and its last leg has been given out. */
  boolean isRetired(int island) {
    return timelines.get(island).start() == Ticks.NEVER && lastLegs.isEmpty();
  }

  RunStore.Planned planned() {
    return new RunStore.Planned(budget.spent() + (working.isEmpty() ? 0 : underWay), now);
  }

  /** If the timetable has ended, all islands go on together. */
  void extend() {
    if (working.isEmpty()) {
      meeting.clear();
      underWay = 0;
      beginAll();
    }
  }

  private Property<List<Integer>> byIsland(Collection<IslandTimeline> some) {
    return new Property<>(
        () -> some.stream().map(IslandTimeline::island).toList(),
        islands -> {
          some.clear();
          islands.forEach(island -> some.add(timelines.get(island)));
        });
  }

  private void beginAll() {
    if (budget.left() > 0) {
      timelines.forEach(timeline -> begin(timeline, now));
    }
  }

  private void begin(IslandTimeline timeline, long time) {
    if (timeline.begin(time, effort.factor(timeline.island()))) {
      underWay += timeline.evaluations();
      working.add(timeline);
    }
  }

  private Leg close(IslandTimeline timeline, long end, int evaluations) {
    underWay -= timeline.evaluations();
    budget.spend(evaluations);
    now = end;
    return timeline.close(sequence++, end, evaluations);
  }

  private long doneBy(long time) {
    return working.stream().mapToLong(timeline -> timeline.doneBy(time)).sum();
  }

  /**
   * Ends all legs at the moment when the budget runs out, or at {@code latest}. Ties go to the
   * lower island.
   */
  private void cut(long latest) {
    long before = 0;
    long end = latest;
    while (end - before > 1) {
      long middle = (before + end) >>> 1;
      if (doneBy(middle) >= budget.left()) {
        end = middle;
      } else {
        before = middle;
      }
    }
    long spare = budget.left() - doneBy(before);
    List<IslandTimeline> cutShort =
        working.stream().sorted(Comparator.comparingInt(IslandTimeline::island)).toList();
    working.clear();
    for (IslandTimeline timeline : cutShort) {
      int atTheEnd = (int) Math.min(spare, timeline.doneBy(end) - timeline.doneBy(before));
      spare -= atTheEnd;
      int evaluations = timeline.doneBy(before) + atTheEnd;
      if (evaluations > 0) {
        lastLegs.add(close(timeline, end, evaluations));
      }
    }
  }
}
