package dev.skerry.migration.topology;

import dev.skerry.migration.Link;
import java.util.Set;

/** What a knock-out takes out of a topology: single links, and all links of some islands. */
public record Cuts(Set<Link> links, Set<Integer> islands) {
  public boolean spare(Link link) {
    return !links.contains(link) && !islands.contains(link.from()) && !islands.contains(link.to());
  }
}
