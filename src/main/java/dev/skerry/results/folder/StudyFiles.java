package dev.skerry.results.folder;

/** The names in a study's folder that its writer and its readers share. */
public final class StudyFiles {
  public static final String SUMMARY = "study.json";
  public static final String RUNS = "runs.csv";
  public static final String EFFECTS = "effects.csv";
  public static final String CURVES = "curves.csv";
  public static final String TIME_CURVES = "time-curves.csv";
  public static final String RANKS = "ranks.csv";
  public static final String KNOCKOUTS = "knockouts.csv";

  /** Holds a folder for each variant, with its runs' fronts and its {@link #SCENARIO}. */
  public static final String FRONTS = "fronts";

  public static final String SCENARIO = "variant.conf";

  /** The columns of a run's front, and of the control that it belongs to. */
  public static final String FRONT = "front";

  public static final String CONTROL = "control";

  /** The two columns that name a variant's problem, and the rest of it, in words. */
  public static final String PROBLEM = "measured_on";

  public static final String TREATMENT = "treatment";

  private StudyFiles() {}
}
