package dev.skerry.study.findings;

import java.util.List;
import java.util.Locale;

/** The columns of {@code runs.csv} that hold a run's figures. */
public enum Measure implements Figure {
  EVALUATIONS,
  HV,
  IGD,
  IGD_PLUS,
  GD,
  EPSILON,
  IGD_SCALED,
  ANYTIME_HV,
  EVALUATIONS_TO_TARGET,
  TICKS_TO_TARGET,
  POINTS,
  TICKS,
  SENT,
  ACCEPTED,
  FAILED_EVALUATIONS,
  DIVERSITY,
  DISTANCE,
  BEST,
  TAKEOVER_TICKS,
  ANYTIME_BEST,
  QUALITY_AT_EQUAL_TIME,
  QUALITY_OVER_TIME,
  BUSY;

  /** Those by which variants are compared, where their runs have them. */
  static final List<Measure> COMPARED =
      List.of(
          HV,
          IGD_SCALED,
          ANYTIME_HV,
          BEST,
          ANYTIME_BEST,
          EVALUATIONS_TO_TARGET,
          TICKS_TO_TARGET,
          DIVERSITY,
          TAKEOVER_TICKS,
          QUALITY_AT_EQUAL_TIME,
          QUALITY_OVER_TIME,
          BUSY);

  @Override
  public String column() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** These are compared only where time sets the variants apart. */
  @Override
  public boolean isOfTime() {
    return this == QUALITY_AT_EQUAL_TIME || this == QUALITY_OVER_TIME || this == BUSY;
  }

  public boolean needsOneObjective() {
    return this == BEST || this == TAKEOVER_TICKS || this == ANYTIME_BEST;
  }
}
