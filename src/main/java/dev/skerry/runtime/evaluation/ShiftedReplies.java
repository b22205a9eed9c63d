package dev.skerry.runtime.evaluation;

/**
 * Some replies of a program may belong to other designs, so no result that rests on them stands.
 */
public final class ShiftedReplies extends RuntimeException {
  private static final long serialVersionUID = 1;

  ShiftedReplies(String message) {
    super(message);
  }
}
