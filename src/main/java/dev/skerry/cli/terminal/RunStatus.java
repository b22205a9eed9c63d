package dev.skerry.cli.terminal;

import dev.skerry.indicator.Hypervolume;
import dev.skerry.migration.traffic.TrafficCount;
import dev.skerry.numeric.Ticks;
import dev.skerry.results.RunObserver;
import dev.skerry.results.Sample;
import dev.skerry.scenario.StopRules;
import dev.skerry.text.Numbers;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Follows a run for the progress lines. */
public final class RunStatus implements RunObserver, JobConsole.Status {
  private record Count(long evaluations, long time, TrafficCount migration) {}

  private final StopRules stop;
  private final long startedAt = System.nanoTime();
  private volatile Count count = new Count(0, 0, TrafficCount.NONE);
  private volatile @Nullable Sample sample;
  private volatile Count atStart = count;

  public RunStatus(StopRules stop) {
    this.stop = stop;
  }

  @Override
  public void resumed(long evaluations, long time, TrafficCount migration) {
    advanced(evaluations, time, migration);
    atStart = count;
    LoggerFactory.getLogger("skerry")
        .info("going on from {}", Numbers.count(evaluations, "evaluation"));
  }

  @Override
  public void advanced(long evaluations, long time, TrafficCount migration) {
    count = new Count(evaluations, time, migration);
  }

  @Override
  public void sampled(Sample latest) {
    sample = latest;
    if (latest.evaluations() >= count.evaluations) {
      advanced(latest.evaluations(), latest.time(), latest.migration());
    }
  }

  /** By the rule that is nearest to being met. */
  @Override
  public double share() {
    return share(new Count(0, 0, TrafficCount.NONE));
  }

  private double share(Count from) {
    return DoubleStream.of(
            stop.evaluations() == StopRules.UNLIMITED
                ? -1
                : (double) (count.evaluations - from.evaluations)
                    / (double) (stop.evaluations() - from.evaluations),
            stop.ticks() == Ticks.NEVER
                ? -1
                : (double) (count.time - from.time) / (double) (stop.ticks() - from.time),
            stop.time()
                .map(limit -> Math.min(1, 1000 * seconds() / (double) limit.toMillis()))
                .orElse(-1.0))
        .filter(share -> share >= 0)
        .max()
        .orElse(Double.NaN);
  }

  @Override
  public String line() {
    return line(JobConsole.timeLeft(seconds(), share(atStart)));
  }

  /** The line with something else in place of the time left. */
  public String line(String timing) {
    Count now = count;
    String budget =
        stop.evaluations() == StopRules.UNLIMITED
            ? ""
            : " of " + Numbers.grouped(stop.evaluations());
    return String.join(
        " | ",
        Numbers.grouped(now.evaluations) + budget + " evaluations",
        rate(),
        timing,
        front("hypervolume"),
        "migrants "
            + Numbers.grouped(now.migration.sent())
            + " sent, "
            + Numbers.grouped(now.migration.accepted())
            + " accepted");
  }

  @Override
  public String brief() {
    return String.join(
        " | ",
        rate(),
        JobConsole.timeLeft(seconds(), share(atStart)),
        front("hv"),
        Numbers.count(count.migration.sent(), "migrant"));
  }

  private String rate() {
    double rate = (double) (count.evaluations - atStart.evaluations) / seconds();
    return (rate < 100 ? Numbers.rounded(rate, 2) : Numbers.grouped(Math.round(rate))) + "/s";
  }

  private String front(String volumeName) {
    Sample latest = sample;
    if (latest == null) {
      return "front not measured yet";
    }
    Hypervolume volume = latest.scores().hypervolume();
    if (Double.isNaN(volume.value())) {
      return latest.best().isPresent()
          ? "best " + Numbers.rounded(latest.best().getAsDouble(), 6)
          : "nothing feasible yet";
    }
    return "front "
        + Numbers.grouped(latest.points())
        + " | "
        + volumeName
        + (volume.samples() > 0 ? " ~" : " ")
        + Numbers.rounded(volume.value(), 5);
  }

  private double seconds() {
    return (System.nanoTime() - startedAt) / 1e9;
  }
}
