package dev.skerry.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.numeric.Ticks;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.RunStore;
import dev.skerry.results.Sample;
import dev.skerry.results.StopReason;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TickSamplesTest {
  private static final String UNEQUAL =
      """
      islands = [
        { algorithm = nsga2, population = 20, count = 2, jitter = 0.3, leg = 37 }
        { algorithm = de, population = 20, speed = 0.07 }
      ]
      """;

  private static final class Watched implements RunObserver, RunStore {
    final List<Sample> samples = new ArrayList<>();
    final List<Solution> all = new ArrayList<>();

    /** By the number of samples before them. */
    final Map<Integer, byte[]> checkpoints = new ConcurrentHashMap<>();

    final Optional<byte[]> start;
    final RunResult result;
    volatile int marked;

    Watched(String more) {
      this(more, Optional.empty());
    }

    Watched(String more, Optional<byte[]> start) {
      this.start = start;
      String text =
          "problem { name = zdt1, variables = 4 }, migration.interval = 130, stop.ticks = 500\n"
              + (more.contains("islands") ? "" : UNEQUAL)
              + more;
      result =
          Fixtures.ENGINE.start(Fixtures.draft(text).resolve(), this, this, Placement.HERE).await();
    }

    @Override
    public Optional<StateReader> saved() {
      return start.map(StateReader::new);
    }

    @Override
    public void mark() {
      marked = samples.size();
    }

    @Override
    public void save(StateWriter state, Planned planned) {
      checkpoints.put(marked, state.toBytes());
    }

    @Override
    public void sampled(Sample sample) {
      samples.add(sample);
    }

    @Override
    public void evaluated(long number, Evaluation evaluation) {
      all.add(evaluation.solution());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "archive.type = exact, migration.mode = synchronous",
        "outages = [{ island = 1, from = 95, until = 310 }, { island = 3, from = 200 }]",
        "effort = success",
        "problem.duration = \"exponential(1 + 3 * f1)\"",
        "problem.duration = \"uniform(0, 90)\", islands = [{ algorithm = nsga2, population = 8, count = 2, processors = 3, dispatch = synchronous }]",
        "problem.duration = 2, outages = [{ island = 1, from = 95, until = 310 }]",
        "stop { evaluations = 1000000, hypervolume = 99 }"
      })
  void eachSampleShowsWhatHadBeenBornByItsTick(String more) {
    Watched recorded = new Watched(more + "\nmetrics.evaluations = on");
    for (Watched run : List.of(recorded, new Watched(more))) {
      assertThat(run.samples)
          .extracting(Sample::time)
          .containsExactlyElementsOf(
              LongStream.rangeClosed(1, 50).mapToObj(k -> Ticks.of(10.0 * (double) k)).toList());
      for (Sample sample : run.samples) {
        List<Solution> born =
            recorded.all.stream().filter(each -> each.pedigree().born() <= sample.time()).toList();
        assertThat(sample.evaluations()).isEqualTo(born.size());
        assertThat(Solution.objectivesOf(sample.front()))
            .isDeepEqualTo(Solution.objectivesOf(Fronts.of(born)));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "problem.duration = \"exponential(2)\""})
  void everyCheckpointLeadsToTheSameSamples(String more) {
    Watched whole = new Watched(more + "\ncheckpoint.every = 1ms");
    assertThat(whole.checkpoints).isNotEmpty();
    whole.checkpoints.forEach(
        (before, state) ->
            assertThat(figures(new Watched(more, Optional.of(state)).samples))
                .isEqualTo(figures(whole.samples.subList(before, 50))));
  }

  private static List<?> figures(List<Sample> samples) {
    return samples.stream()
        .map(
            at -> List.of(at.time(), at.evaluations(), at.hypervolume(), at.routes(), at.islands()))
        .toList();
  }

  @Test
  void aGivenDistanceKeepsItsMeaningAndTheSearchIsTheSame() {
    Watched counted = new Watched("metrics.every = 400");
    assertThat(counted.samples)
        .extracting(Sample::evaluations)
        .containsExactly(400L, 800L, counted.result.evaluations());
    assertThat(Solution.objectivesOf(new Watched("").result.front()))
        .isDeepEqualTo(Solution.objectivesOf(counted.result.front()));
  }

  @Test
  void aBudgetThatEndsTheRunFirstKeepsItsSamples() {
    assertThat(new Watched("stop.evaluations = 500").samples)
        .extracting(Sample::evaluations)
        .containsExactlyElementsOf(LongStream.rangeClosed(1, 50).mapToObj(k -> 10 * k).toList());
  }

  @Test
  void aRuleJudgesTheSamplesOverTicksExceptInAStoredFormat() {
    String target =
        "stop.igd = 100, islands = [{ algorithm = nsga2, population = 20, count = 2, leg = 20 }]\n";
    RunResult run = new Watched(target).result;
    assertThat(run.stopReason()).isEqualTo(StopReason.IGD);
    assertThat(run.evaluations()).isLessThan(1000);
    assertThat(new Watched(target + "format = 2").samples.get(0).evaluations()).isEqualTo(1000);
  }
}
