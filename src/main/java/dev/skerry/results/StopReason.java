package dev.skerry.results;

import dev.skerry.text.Names;

/** Why a run ended: the name of a stopping rule, or what came before any was met. */
public enum StopReason {
  EVALUATIONS,
  TICKS,
  TIME,
  HYPERVOLUME,
  IGD,
  BEST,
  STAGNATION,
  /** Every design of a finite space has been evaluated. */
  EXHAUSTED,
  /** Every island is down for good. */
  OUTAGES,
  INTERRUPTED,
  FAILED,
  /** It has not ended: these are the results so far. */
  RUNNING,
  /** A plugin's rule, which has a name of its own. */
  PLUGIN;

  /** What files and messages call it, given the name of the plugin's rule that was met, if any. */
  public String named(String rule) {
    return this == PLUGIN ? rule : Names.of(this);
  }
}
