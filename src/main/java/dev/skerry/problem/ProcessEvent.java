package dev.skerry.problem;

/**
 * What is known of the order of a process's replies. Lines carry no numbers, so after one stray
 * line each reply would pass for the next design's.
 */
public sealed interface ProcessEvent {
  /** Tells the process from all others, of any machine and any attempt. */
  long process();

  /**
   * A reply was used without proof that it is the design's own.
   *
   * @param values the objectives and constraints; empty if the design failed
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
  record Unconfirmed(long process, double[] variables, int seed, double[] values)
      implements ProcessEvent {}

  /** The process's replies so far stand. */
  record Confirmed(long process) implements ProcessEvent {}

  /**
   * It ended with unconfirmed replies.
   *
   * @param surplus a line that reads as a reply and that no design asked for, or empty
   */
  record Ended(long process, String surplus) implements ProcessEvent {}
}
