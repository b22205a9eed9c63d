package dev.skerry.algorithm;

import dev.skerry.archive.PoolSize;
import dev.skerry.core.Solution;
import java.util.List;

/** An algorithm that learns from the pool of the run's archive. */
public interface FeedbackTaker {
  /** Tells, before anything else, which pool the archive keeps. */
  void expect(PoolSize size);

  /** Tells how many of the solutions it kept. */
  int takeFeedback(List<Solution> pool);
}
