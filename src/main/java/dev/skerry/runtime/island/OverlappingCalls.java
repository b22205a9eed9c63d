package dev.skerry.runtime.island;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.core.Candidate;
import dev.skerry.core.Property;
import dev.skerry.core.Solution;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.platform.Threads;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Under the real clock, keeps an island's calls of a program going: each reply is followed at once
 * by a new call, also across the end of a leg. The algorithm is told the results in the order in
 * which they come, each in place of its oldest candidate.
 */
final class OverlappingCalls implements Stateful {
  private record Call(Evaluations.Design design, CompletableFuture<Evaluations.Answered> answer) {}

  private final Algorithm method;
  private final Evaluations evaluations;
  private final List<Call> calls = new ArrayList<>();

  /** From a snapshot. They are made again, which costs nothing if the cache has their replies. */
  private List<Evaluations.Design> restored = new ArrayList<>();

  @Stored
  final Property<List<Evaluations.Design>> designs =
      new Property<>(this::designs, read -> restored = read);

  /** How many results the algorithm waits for. */
  private int awaited;

  OverlappingCalls(Algorithm method, Evaluations evaluations) {
    this.method = method;
    this.evaluations = evaluations;
  }

  /**
   * Starts so many calls, with at most {@code batch} under way. With none to start, it waits for
   * all.
   */
  void work(int count, int batch, Consumer<Candidate> bred, Consumer<Solution> tell) {
    restored.forEach(this::start);
    restored.clear();
    for (int left = count; left > 0; left--) {
      takeUntil(batch - 1, tell);
      if (method.ready() == 0) {
        release();
      }
      Candidate child = method.ask();
      awaited++;
      bred.accept(child);
      start(evaluations.settle(child));
    }
    takeUntil(count == 0 ? 0 : batch, tell);
    release();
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

  private void start(Evaluations.Design design) {
    calls.add(new Call(design, evaluations.submit(design)));
  }

  /** Takes all replies that are in, and waits for more while too many calls are under way. */
  private void takeUntil(int most, Consumer<Solution> tell) {
    while (true) {
      evaluations.requireWanted();
      Optional<Call> done = calls.stream().filter(call -> call.answer.isDone()).findFirst();
      if (done.isPresent()) {
        calls.remove(done.get());
        take(evaluations.count(Threads.join(done.get().answer)), tell);
      } else if (calls.size() > most) {
        evaluations.await(
            CompletableFuture.anyOf(
                calls.stream().map(Call::answer).toArray(CompletableFuture<?>[]::new)));
      } else {
        return;
      }
    }
  }

  private void take(@Nullable Solution result, Consumer<Solution> tell) {
    if (awaited > 0) {
      awaited--;
    } else {
      var unused = method.ask();
    }
    if (result == null) {
      method.skip();
    } else {
      tell.accept(result);
    }
  }

  /**
   * Lets the algorithm end its generation, or take migrants, without the results that are still
   * out.
   */
  private void release() {
    for (; awaited > 0; awaited--) {
      method.skip();
    }
  }

  private List<Evaluations.Design> designs() {
    return Stream.concat(restored.stream(), calls.stream().map(Call::design)).toList();
  }
}
