package dev.skerry.runtime.island;

import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.Fixtures;
import dev.skerry.algorithm.QueuedAlgorithm;
import dev.skerry.core.Candidate;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.core.evaluation.Reply;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.runtime.clock.Leg;
import dev.skerry.runtime.evaluation.Replies;
import dev.skerry.scenario.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The test answers each claim itself, so it decides the order of the replies. */
class OverlappingCallsTest {
  private final Scenario scenario =
      Fixtures.draft(
              "problem { command = [cat], processes = 3, variables = [{ name = x, min = 0, max = 99 }], objectives = [{ name = a }, { name = b }] }, clock = real")
          .resolve();
  private final Map<Long, CompletableFuture<Replies.Answer>> answers = new ConcurrentHashMap<>();
  private final Counting algorithm = new Counting();
  private final List<Double> told = new ArrayList<>();
  private final OverlappingCalls calls = calls();

  /** Breeds 1, 2, 3 and so on. */
  private static final class Counting extends QueuedAlgorithm {
    private int asked;
    private int out;

    @Override
    public Candidate askAhead() {
      out++;
      return new Candidate(new double[] {++asked}, List.of()).withNotes(asked);
    }

    @Override
    public boolean tellLate(Candidate candidate, @Nullable Solution child) {
      out--;
      if (child != null) {
        assertThat(child.variables()).isEqualTo(candidate.notes());
      }
      return true;
    }

    @Override
    public void start(List<Solution> founders) {}

    @Override
    public List<Solution> population() {
      return List.of();
    }

    @Override
    public void replace(int position, Solution migrant) {}

    @Override
    public void save(StateWriter writer) {}

    @Override
    public void restore(StateReader in) {}
  }

  @AfterEach
  void release() {
    answers.values().forEach(answer -> answer.complete(new Replies.Outage("the test is over")));
    ExternalProblem.release(scenario.problem());
  }

  private OverlappingCalls calls() {
    Evaluations evaluations =
        new Evaluations(scenario, 0, request -> answer(((Replies.Claim) request).key()));
    evaluations.begin(new Leg(0, 0, 0, 1, 1, false), List.of());
    return new OverlappingCalls(algorithm, algorithm, evaluations);
  }

  private CompletableFuture<Replies.Answer> answer(long key) {
    return answers.computeIfAbsent(key, unknown -> new CompletableFuture<>());
  }

  private void reply(double x, Reply reply) {
    answer(Evaluation.keyOf(new double[] {x})).complete(new Replies.Known(reply));
  }

  private void reply(double... designs) {
    for (double x : designs) {
      reply(x, Reply.of(new double[] {x, -x}, new double[0], new double[0], 0));
    }
  }

  private void tell(Solution child, boolean accepted) {
    assertThat(child.objectives()[0]).isEqualTo(child.variables()[0]);
    told.add(child.variables()[0]);
  }

  @Test
  void aSlowCallHoldsNoOtherUpAndOutlastsItsLeg() {
    reply(2, 3, 4);
    calls.work(5, 2, child -> {}, this::tell);
    assertThat(told).containsExactly(2.0, 3.0, 4.0);
    assertThat(algorithm.out).as("candidates out between legs").isEqualTo(2);
    assertThat(calls.idle()).isFalse();
    reply(1);
    reply(5, Reply.failure("no"));
    calls.work(0, 2, child -> {}, this::tell);
    assertThat(told).containsExactly(2.0, 3.0, 4.0, 1.0);
    assertThat(algorithm.out).isZero();
    assertThat(calls.idle()).isTrue();
  }

  @Test
  void callsThatAreOutAtASnapshotAreMadeAgain() {
    calls.work(2, 2, child -> {}, this::tell);
    assertThat(calls.answered()).isEmpty();
    OverlappingCalls restored = calls();
    restored.restore(new StateReader(StateWriter.bytesOf(calls::save)));
    reply(1, 2);
    restored.work(0, 2, child -> {}, this::tell);
    assertThat(told).containsExactlyInAnyOrder(1.0, 2.0);
  }
}
