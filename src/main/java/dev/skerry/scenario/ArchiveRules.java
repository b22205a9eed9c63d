package dev.skerry.scenario;

import dev.skerry.archive.PoolSize;

/** The block {@code archive}: how the front is kept, and what returns from it to the islands. */
public record ArchiveRules(Type type, boolean feedback, PoolSize pool) {
  public enum Type {
    GPS,
    PLAIN_GPS,
    EXACT
  }
}
