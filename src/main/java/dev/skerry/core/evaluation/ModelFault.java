package dev.skerry.core.evaluation;

/** A model could not evaluate a point. The message is meant for the user as it stands. */
public final class ModelFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final boolean hopeless;
  private final int spareTries;

  /** A hopeless fault ends the run; any other makes one failed evaluation. */
  public ModelFault(String message, boolean hopeless) {
    this(message, hopeless, 0);
  }

  /** For a fault that is not the model's doing: so many further tries do not use up its retries. */
  public ModelFault(
      String message,
      boolean hopeless,
      int spareTries) { // Without a stack trace, which nobody reads and a region of failures would
    // pay for.
    super(message, null, true, false);
    this.hopeless = hopeless;
    this.spareTries = spareTries;
  }

  int spareTries() {
    return spareTries;
  }

  public boolean hopeless() {
    return hopeless;
  }
}
