package dev.skerry.scenario;

import dev.skerry.archive.GpsArchive;
import dev.skerry.archive.PoolSize;
import dev.skerry.core.Key;
import dev.skerry.core.Problem;
import dev.skerry.scenario.hocon.KeyTable;
import dev.skerry.scenario.hocon.Section;
import java.util.List;

/** The block {@code archive}: how the front is kept, and what returns from it to the islands. */
public record ArchiveRules(Type type, boolean feedback, PoolSize pool) {
  public static final KeyTable KEYS = new KeyTable();
  private static final Key<Type> TYPE =
      KEYS.add(
          Key.choice(
              "type",
              Type.class,
              "gps",
              "the front up to about 4,000 points, the DGPS paper's cells alone, or the whole front"));
  private static final Key<Boolean> FEEDBACK =
      KEYS.add(Key.flag("feedback", "on", "whether the archive's pool goes to DGPS groups"));
  private static final Key<PoolSize> POOL =
      KEYS.add(
          Key.choice(
              "pool",
              PoolSize.class,
              "compact",
              "with type gps, whether DGPS has up to 256 mates or 4,096"));

  public enum Type {
    GPS,
    PLAIN_GPS,
    EXACT
  }

  public static ArchiveRules read(
      Section archive, int format, Problem problem, List<IslandPlan> islands) {
    // Among so many objectives, no sample stands for the front.
    boolean many = problem.objectives().size() > GpsArchive.MAX_OBJECTIVES;
    archive.allow(KEYS).assume(TYPE, many ? Type.EXACT : Type.GPS);
    archive.assumeDefaults(FEEDBACK);
    Type type = archive.get(TYPE);
    if (type == Type.PLAIN_GPS && (many || problem.objectives().size() == 1)) {
      throw archive.reject(
          TYPE, "plain-gps handles 2 to " + GpsArchive.MAX_OBJECTIVES + " objectives. Use gps.");
    }
    boolean pooled =
        type == Type.GPS && islands.stream().anyMatch(island -> island.family().takesFeedback());
    if (pooled && format >= 2) {
      archive.assumeDefaults(POOL);
    }
    archive.write(KEYS);
    return new ArchiveRules(
        type, archive.get(FEEDBACK), pooled ? archive.get(POOL, PoolSize.FULL) : PoolSize.FULL);
  }
}
