package dev.skerry.migration.traffic;

/** What became of a migrant. */
public enum Fate {
  LOST,
  REJECTED,
  ACCEPTED,
  /** The run ended first. */
  IN_TRANSIT
}
