package dev.skerry.runtime.evaluation;

import dev.skerry.problem.ProcessEvent.Unconfirmed;
import java.util.Arrays;
import java.util.Optional;

/**
 * The replies of one process that show whether all are their designs' own. A stray line shifts all
 * later ones, so the last tells, unless two designs have equal results. The last before a change of
 * results tells then.
 */
record UnconfirmedReplies(Optional<Claim> last, Optional<Claim> beforeChange) {
  static final UnconfirmedReplies NONE = new UnconfirmedReplies(Optional.empty(), Optional.empty());

  /** A solver that starts from its last solution repeats itself only roughly. */
  private static final double ROUGHLY = 0.01;

  /** A reply, and the values of the one beside it, from which it must be told. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
  record Claim(Unconfirmed reply, double[] neighbour) {
    boolean isRepeatedBy(double[] values) {
      return Arrays.equals(values, reply.values());
    }

    boolean fits(double[] values) {
      return distance(values) <= ROUGHLY * distance(neighbour);
    }

    private double distance(double[] values) {
      double most = 0;
      for (int j = 0; j < values.length; j++) {
        double own = reply.values()[j];
        double apart = Math.abs(own - values[j]) / (Math.abs(own) + Math.abs(values[j]));
        boolean same = own == values[j] || Double.compare(own, values[j]) == 0;
        most = Math.max(most, same ? 0 : Double.isNaN(apart) ? 1 : apart);
      }
      return most;
    }
  }

  /** A failure may pass, so it proves nothing. */
  UnconfirmedReplies and(Unconfirmed next) {
    if (next.values().length == 0) {
      return this;
    }
    Unconfirmed before = last.map(Claim::reply).orElse(next);
    return new UnconfirmedReplies(
        Optional.of(new Claim(next, before.values())),
        Arrays.equals(before.values(), next.values())
            ? beforeChange
            : Optional.of(new Claim(before, next.values())));
  }
}
