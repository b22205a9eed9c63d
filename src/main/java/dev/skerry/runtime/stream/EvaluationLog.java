package dev.skerry.runtime.stream;

import dev.skerry.core.Bare;
import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import dev.skerry.core.evaluation.Evaluation;
import dev.skerry.results.RunObserver;
import dev.skerry.runtime.evaluation.ReplyCache;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Numbers a run's evaluations for the observer. From a failure that may yet prove to be an
 * outage's, it holds them back.
 */
final class EvaluationLog implements Stateful {
  private final RunObserver observer;
  private final ReplyCache cache;
  private final Queue<Evaluation> held = new ArrayDeque<>();
  @Stored @Bare private final long[] failures;
  private long number;

  EvaluationLog(RunObserver observer, ReplyCache cache, int islands) {
    this.observer = observer;
    this.cache = cache;
    failures = new long[islands];
  }

  /** The batch follows so many evaluations. */
  void add(List<Evaluation> batch, long before) {
    number = held.isEmpty() ? before : number;
    held.addAll(batch);
    while (!held.isEmpty() && !(held.element().failed() && cache.isInDoubt(held.element().key()))) {
      pass(held.remove());
    }
  }

  /** Passes on all but an outage's failures, and gives those. */
  List<Evaluation> flush(boolean outage) {
    List<Evaluation> uncharged = new ArrayList<>();
    for (Evaluation each : held) {
      if (outage && cache.isInDoubt(each.key())) {
        uncharged.add(each);
      } else {
        pass(each);
      }
    }
    held.clear();
    return uncharged;
  }

  long failuresOn(int island) {
    return failures[island];
  }

  private void pass(Evaluation evaluation) {
    failures[evaluation.solution().island()] += evaluation.failed() ? 1 : 0;
    observer.evaluated(++number, evaluation);
  }
}
