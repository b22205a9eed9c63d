package dev.skerry.runtime.island;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.core.Candidate;
import dev.skerry.core.Property;
import dev.skerry.core.Restored;
import dev.skerry.core.Since;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.platform.Threads;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Under the real clock, keeps an island's calls of a program going: each reply is followed at once
 * by a new call, also across the end of a leg. The algorithm is told the results in the order in
 * which they come.
 */
final class OverlappingCalls implements Stateful {
  /** Takes a result, and what the algorithm said of it. */
  interface Listener {
    void told(Solution child, boolean accepted);
  }

  /** It has no candidate if it was stored before format 3. */
  private record Call(
      Evaluations.Design design,
      Optional<Candidate> candidate,
      CompletableFuture<Evaluations.Answered> answer) {}

  private final Algorithm method;
  private final Algorithm algorithm;
  private final Evaluations evaluations;
  private final List<Call> calls = new ArrayList<>();

  /** From a snapshot. They are made again, which costs nothing if the cache has their replies. */
  private List<Evaluations.Design> restored = new ArrayList<>();

  @Stored
  final Property<List<Evaluations.Design>> designs =
      new Property<>(this::designs, read -> restored = read);

  private List<Optional<Candidate>> restoredCandidates = new ArrayList<>();

  @Stored
  @Since(3)
  final Property<List<Optional<Candidate>>> candidates =
      new Property<>(this::candidates, read -> restoredCandidates = read);

  /** The algorithm is the method, or the repair around it. */
  OverlappingCalls(Algorithm method, Algorithm algorithm, Evaluations evaluations) {
    this.method = method;
    this.algorithm = algorithm;
    this.evaluations = evaluations;
  }

  /**
   * Starts so many calls, with at most {@code batch} under way. With none to start, it waits for
   * all.
   */
  void work(int count, int batch, Consumer<Candidate> bred, Listener listener) {
    for (int i = 0; i < restored.size(); i++) {
      start(restored.get(i), restoredCandidates.get(i));
    }
    restored.clear();
    restoredCandidates.clear();
    for (int left = count; left > 0; left--) {
      takeUntil(batch - 1, listener);
      Candidate child = algorithm.askAhead();
      bred.accept(child);
      start(evaluations.settle(child), Optional.of(child));
    }
    takeUntil(count == 0 ? 0 : batch, listener);
  }

  /** At the end of a run: the solutions of the calls that have been answered. */
  List<Solution> answered() {
    return calls.stream()
        .map(Call::answer)
        .filter(answer -> answer.isDone() && !answer.isCompletedExceptionally())
        .flatMap(answer -> Stream.ofNullable(evaluations.count(answer.join())))
        .toList();
  }

  boolean idle() {
    return calls.isEmpty();
  }

  private void start(Evaluations.Design design, Optional<Candidate> candidate) {
    calls.add(new Call(design, candidate, evaluations.submit(design)));
  }

  /** Takes all replies that are in, and waits for more while too many calls are under way. */
  private void takeUntil(int most, Listener listener) {
    while (true) {
      evaluations.requireWanted();
      Optional<Call> done = calls.stream().filter(call -> call.answer.isDone()).findFirst();
      if (done.isPresent()) {
        calls.remove(done.get());
        take(done.get(), listener);
      } else if (calls.size() > most) {
        evaluations.await(
            CompletableFuture.anyOf(
                calls.stream().map(Call::answer).toArray(CompletableFuture<?>[]::new)));
      } else {
        return;
      }
    }
  }

  private void take(Call call, Listener listener) {
    Solution result = evaluations.count(Threads.join(call.answer));
    // A result without a candidate takes the place of a new one.
    boolean accepted =
        call.candidate.isPresent()
            ? algorithm.tellLate(call.candidate.get(), result)
            : method.tellLate(method.askAhead(), result);
    if (result != null) {
      listener.told(result, accepted);
    }
  }

  private List<Optional<Candidate>> candidates() {
    return Stream.concat(restoredCandidates.stream(), calls.stream().map(Call::candidate)).toList();
  }

  @Restored(before = 3)
  void withoutCandidates() {
    restoredCandidates = new ArrayList<>(Collections.nCopies(restored.size(), Optional.empty()));
  }

  private List<Evaluations.Design> designs() {
    return Stream.concat(restored.stream(), calls.stream().map(Call::design)).toList();
  }
}
