package dev.skerry.runtime.evaluation;

import dev.skerry.problem.ExternalProblem;
import dev.skerry.problem.ProcessEvent;
import dev.skerry.runtime.evaluation.UnconfirmedReplies.Claim;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Asks a new process for a design that another has answered, and compares.
 *
 * @param working designs that have worked, to tell a model that is down from a design that fails
 * @param ties whether two replies have had equal results
 */
record ReplyCheck(
    ExternalProblem program,
    List<double[]> working,
    boolean ties,
    Consumer<ProcessEvent> listener) {
  private static final int TRIES = 5;

  enum Verdict {
    EXACT,
    CLOSE,
    /** The model does not repeat itself, so nothing can be told. */
    NOISY,
    /** The model gives no reply now. */
    UNKNOWN,
    SHIFTED;

    boolean holds() {
      return this == EXACT || this == CLOSE;
    }
  }

  Verdict of(UnconfirmedReplies replies) {
    Verdict last = replies.last().map(this::of).orElse(Verdict.EXACT);
    return last == Verdict.CLOSE || (last == Verdict.EXACT && ties)
        ? replies.beforeChange().map(this::of).orElse(last)
        : last;
  }

  private Verdict of(Claim claim) {
    double[] design = claim.reply().variables();
    int seed = claim.reply().seed();
    Optional<double[]> other =
        working.stream().filter(each -> !Arrays.equals(each, design)).findFirst();
    int times = 1;
    for (int tries = 0; tries < TRIES; tries++) {
      List<double[]> again = program.askApart(design, seed, times, listener);
      if (again.stream().anyMatch(claim::fits)) {
        return again.stream().anyMatch(claim::isRepeatedBy) ? Verdict.EXACT : Verdict.CLOSE;
      }
      if (again.size() > 1) {
        return again.stream().allMatch(values -> Arrays.equals(values, again.get(0)))
            ? Verdict.SHIFTED
            : Verdict.NOISY;
      }
      if (again.size() == 1) {
        // In one process, since noise that is seeded at the start repeats in every new one.
        times = 3;
      } else if (other.isEmpty() || program.askApart(other.get(), seed, 1, listener).isEmpty()) {
        return Verdict.UNKNOWN;
      }
    }
    // A design that keeps failing while another works cannot have had that reply.
    return Verdict.SHIFTED;
  }
}
