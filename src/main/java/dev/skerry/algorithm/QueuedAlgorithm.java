package dev.skerry.algorithm;

import dev.skerry.core.Candidate;
import dev.skerry.core.Solution;
import java.util.ArrayDeque;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** An algorithm that takes results in any order, so that breeding order needs only a queue. */
public abstract class QueuedAlgorithm implements Algorithm {
  private final Queue<Candidate> out = new ArrayDeque<>();

  @Override
  public abstract Candidate askAhead();

  @Override
  public abstract boolean tellLate(Candidate candidate, @Nullable Solution result);

  /** How many candidates from {@link #ask} are out. */
  protected final int awaited() {
    return out.size();
  }

  @Override
  public final Candidate ask() {
    Candidate candidate = askAhead();
    out.add(candidate);
    return candidate;
  }

  @Override
  public final boolean tell(Solution child) {
    return tellLate(out.remove(), child);
  }

  @Override
  public final void skip() {
    tellLate(out.remove(), null);
  }
}
