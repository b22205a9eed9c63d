package dev.skerry.migration;

import dev.skerry.core.Solution;
import java.util.List;

/**
 * Decides, every so many ticks, whether an island starts again. All islands that are up have then
 * heard the same of every island, themselves included.
 */
public interface ResetPolicy extends Policy {
  /**
   * Solutions that the island has or has heard of, which replace all its members and are repeated
   * if they are fewer. Empty to go on as before.
   */
  List<Solution> founders(IslandContext island);
}
