package dev.skerry.core.evaluation;

/**
 * One finished call for a design that needs more, kept so that a resume need not repeat it.
 *
 * @param retried the design's calls so far that repeated one which had failed
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
public record Replication(
    double[] objectives, double[] constraints, double[] outputs, double violation, int retried) {
  static Replication of(Measurement measured, int retried) {
    return new Replication(
        measured.objectives, measured.constraints, measured.outputs, measured.violation, retried);
  }

  Measurement measurement() {
    return new Measurement(objectives, constraints, outputs, violation);
  }
}
