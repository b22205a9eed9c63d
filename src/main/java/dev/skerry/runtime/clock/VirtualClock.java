package dev.skerry.runtime.clock;

import dev.skerry.core.Property;
import dev.skerry.core.Stored;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.RunStore;
import dev.skerry.scenario.Network;
import dev.skerry.scenario.Scenario;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A conservative parallel simulation: a leg begins as soon as nothing can still reach its island by
 * its start. That is so when every unfinished emigration to it arrives later, and when all legs
 * that ended a lag earlier are settled: finished and archived. Nothing else holds an island back.
 */
final class VirtualClock implements Clock {
  /**
   * Enough legs to keep the threads busy while a batch is in the stream, and few enough to keep
   * feedback fresh.
   */
  private static final int LEGS_OF_LAG = 3;

  /** Where the lag changes no result, it only has to bound the archive's buffer. */
  private static final int LEGS_OF_IDLE_LAG = 16;

  @Stored private final Timetable timetable;
  @Stored final Property<List<Leg>> unfinished = new Property<>(this::unfinished, this::expectOnly);
  private final Network network;
  private final long lag;

  /** For each island, its known legs that have not finished. */
  private final List<Queue<Leg>> ahead;

  /**
   * For each island, the known legs that end in an emigration to it, in order. Some may have
   * finished.
   */
  private final List<Queue<Leg>> incoming;

  @Stored private final Queue<Leg> unsettled = new ArrayDeque<>();

  @Stored
  private final NavigableSet<Leg> waiting =
      new TreeSet<>(Comparator.comparingLong(Leg::start).thenComparingInt(Leg::island));

  @Stored private long archived;
  @Stored private long closing = Ticks.NEVER;
  @Stored private int running;

  VirtualClock(Scenario scenario, Budget budget) {
    int islands = scenario.islands().size();
    timetable = new Timetable(scenario, budget);
    network = scenario.network();
    lag = lag(scenario);

    ahead = Stream.<Queue<Leg>>generate(ArrayDeque::new).limit(islands).toList();
    incoming = Stream.<Queue<Leg>>generate(ArrayDeque::new).limit(islands).toList();
    for (int island = 0; island < islands; island++) {
      queueNext(island);
    }
  }

  static long lag(Scenario scenario) {
    boolean lagShows =
        scenario.feedsBack()
            || scenario.network().carriesNews(scenario.islands())
            || scenario.evaluation().shared()
            || scenario.stop().watchesQuality()
            || scenario.islands().stream().anyMatch(island -> island.family().handsOver());
    return (lagShows ? LEGS_OF_LAG : LEGS_OF_IDLE_LAG)
        * scenario.islands().stream()
            .mapToLong(island -> Ticks.of(island.leg() / island.speed()))
            .min()
            .orElseThrow();
  }

  @Override
  public List<Leg> due(int most) {
    while (!unsettled.isEmpty()
        && unsettled.element().sequence() < archived
        && isFinished(unsettled.element())) {
      unsettled.remove();
    }
    List<Leg> due = new ArrayList<>();
    for (Iterator<Leg> legs = waiting.iterator(); legs.hasNext() && running + due.size() < most; ) {
      Leg leg = legs.next();
      // The first populations' legs come before the timetable's, and end at tick 0.
      long oldestUnsettled = archived < ahead.size() ? 0 : unsettled.element().end();
      if (leg.start() >= closing || oldestUnsettled + lag <= leg.start()) {
        break;
      }
      if (!awaitsMigrants(leg)) {
        legs.remove();
        due.add(leg);
      }
    }
    running += due.size();
    return due;
  }

  @Override
  public void finished(Leg leg, Workload workload) {
    running--;
    ahead.get(leg.island()).remove();

    queueNext(leg.island());
  }

  @Override
  public long endOf(Leg leg) {
    return leg.end();
  }

  @Override
  public void archived(long legs, List<Effort.Decision> decisions) {
    archived += legs;
    if (!decisions.isEmpty()) {
      timetable.decide(decisions);
      queueIdle();
    }
  }

  /** Legs that start within the lag may have begun, so all of them run; no later one can have. */
  @Override
  public void stopAfter(long tick) {
    closing = Math.min(closing, tick + lag);
  }

  @Override
  public boolean over() {
    return running == 0
        && (waiting.isEmpty() || waiting.first().start() >= closing)
        && !(timetable.waits() && archiveIsBehind());
  }

  /** Whether the archive will take a further leg without any other being begun. */
  private boolean archiveIsBehind() {
    return archived < ahead.size()
        || unsettled.stream().filter(leg -> leg.sequence() == archived).anyMatch(this::isFinished);
  }

  @Override
  public RunStore.Planned planned() {
    return timetable.planned();
  }

  @Override
  public void extend() {
    timetable.extend();
    queueIdle();
  }

  @Override
  public void reopen() {
    closing = Ticks.NEVER;
    extend();
  }

  private List<Leg> unfinished() {
    return ahead.stream().flatMap(Queue::stream).toList();
  }

  private void expectOnly(List<Leg> legs) {
    Stream.of(ahead, incoming).flatMap(List::stream).forEach(Queue::clear);
    legs.stream().sorted(Comparator.comparingLong(Leg::sequence)).forEach(this::expect);
  }

  private void queueIdle() {
    int[] done =
        IntStream.range(0, ahead.size()).filter(island -> ahead.get(island).isEmpty()).toArray();
    Arrays.stream(done).forEach(this::queueNext);
  }

  private boolean isFinished(Leg leg) {
    Leg next = ahead.get(leg.island()).peek();
    return next == null || next.sequence() > leg.sequence();
  }

  /**
   * The timetable is known up to this leg's end, so an emigration that is not in it yet comes too
   * late.
   */
  private boolean awaitsMigrants(Leg leg) {
    Leg first = pending(leg.island()).peek();
    return first != null && first.end() + network.latency() <= leg.start();
  }

  /** The island's incoming emigrations, from the first that has not finished. */
  private Queue<Leg> pending(int island) {
    Queue<Leg> legs = incoming.get(island);
    while (!legs.isEmpty() && isFinished(legs.element())) {
      legs.remove();
    }
    return legs;
  }

  private void queueNext(int island) {
    while (ahead.get(island).isEmpty()) {
      Leg leg = timetable.isRetired(island) ? null : timetable.next();
      if (leg == null) {
        return;
      }
      unsettled.add(leg);
      expect(leg);
    }
    waiting.add(ahead.get(island).element());
  }

  private void expect(Leg leg) {
    ahead.get(leg.island()).add(leg);
    if (leg.emigrates()) {
      network.targets(leg.island(), leg.sequence()).forEach(to -> pending(to).add(leg));
    }
  }
}
