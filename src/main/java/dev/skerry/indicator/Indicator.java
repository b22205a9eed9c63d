package dev.skerry.indicator;

import dev.skerry.core.Problem;
import dev.skerry.core.Settings;

/** One number for the quality of a front. Runs share one object, so it must keep no state. */
public interface Indicator {
  /** Makes the indicator that a scenario's {@code metrics} names. */
  interface Factory {
    Indicator create(Settings settings, Problem problem);
  }

  /**
   * What is measured. Each array has a row for each point.
   *
   * @param objectives all minimised: a maximised one has its sign turned
   * @param reference the reference front, minimised too; empty if the scenario has none
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never written to.
  record Front(double[][] objectives, double[][] variables, double[][] reference) {}

  /** The front has at least one point. NaN says that it has no value. */
  double measure(Front front);

  boolean largerIsBetter();
}
