package dev.skerry.migration.traffic;

import java.util.List;

/**
 * The kinds of traffic that reach an island, in the order in which simultaneous arrivals are taken.
 */
public enum Traffic {
  /** Along a link of the topology. */
  MIGRATION,
  /** From one polar sector to another. */
  HANDOVER,
  /** From the archive to a DGPS group. */
  FEEDBACK,
  /** What an island tells the policies of others. Nobody travels, so it has no account. */
  NEWS;

  /** Stands for the archive where the sending island's number would be. */
  public static final int ARCHIVE = -1;

  public static String nameOf(int sender, List<String> islands) {
    return sender == ARCHIVE ? "archive" : islands.get(sender);
  }
}
