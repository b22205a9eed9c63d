package dev.skerry.migration.traffic;

import dev.skerry.migration.Link;

/** A link and the kind of traffic on it: what the ledger keeps an account for. */
public record Route(Traffic kind, Link link) implements Comparable<Route> {
  @Override
  public int compareTo(Route other) {
    return kind != other.kind ? kind.compareTo(other.kind) : link.compareTo(other.link);
  }
}
