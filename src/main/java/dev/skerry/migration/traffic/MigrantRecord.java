package dev.skerry.migration.traffic;

import dev.skerry.core.Solution;
import dev.skerry.migration.Link;

/**
 * One migrant's passage along one link. Times are in {@link Ticks}.
 *
 * @param origin the island of its birth, which with {@code serial} names it
 * @param children how many it bred while it was a member of the receiving island
 */
public record MigrantRecord(
    Link link,
    long sent,
    long arrived,
    int origin,
    long serial,
    long born,
    Fate fate,
    long children) {
  public static MigrantRecord of(Link link, long sent, long arrived, Solution migrant, Fate fate) {
    return new MigrantRecord(
        link,
        sent,
        arrived,
        migrant.island(),
        migrant.serial(),
        migrant.pedigree().born(),
        fate,
        0);
  }

  public MigrantRecord withChild() {
    return new MigrantRecord(link, sent, arrived, origin, serial, born, fate, children + 1);
  }

  public Route route() {
    return new Route(Traffic.MIGRATION, link);
  }
}
