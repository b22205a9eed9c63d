package dev.skerry.migration.traffic;

import dev.skerry.core.Pedigree;
import dev.skerry.core.Solution;
import dev.skerry.migration.Link;
import java.util.Collections;
import java.util.List;

/**
 * Numbers the accounts of a {@link Pedigree}: islands first, then routes. Every solution carries a
 * share for each account that is followed, so only as many kinds are followed as fit a limit.
 */
public final class Lineage {
  private final int islands;
  private final List<Route> routes;
  private final int followed;

  /**
   * Under gossip, the pairs of islands. Their routes come first, and are numbered but not listed.
   */
  private final int pairs;

  public Lineage(int islands, List<Route> routes, int limit) {
    this(islands, false, routes, limit);
  }

  public Lineage(int islands, boolean gossip, List<Route> routes, int limit) {
    this.islands = islands;
    this.routes = routes.stream().sorted().toList();
    pairs = gossip ? islands * (islands - 1) : 0;
    int fitting = islands <= limit ? islands : 0;
    int wanted = islands + pairs;
    for (Traffic kind : Traffic.values()) {
      wanted += (int) routes.stream().filter(route -> route.kind() == kind).count();
      fitting = wanted <= limit ? wanted : fitting;
    }
    followed = fitting;
  }

  /** How many accounts it would take to follow everything. */
  public int accounts() {
    return islands + pairs + routes.size();
  }

  public boolean complete() {
    return followed == accounts();
  }

  public Pedigree founder(int island) {
    return Pedigree.founder(island, followed);
  }

  public int account(Route route) {
    if (pairs == 0 || route.kind() != Traffic.MIGRATION) {
      return islands + pairs + Collections.binarySearch(routes, route);
    }
    Link link = route.link();
    return islands + link.from() * (islands - 1) + link.to() - (link.to() > link.from() ? 1 : 0);
  }

  public Route route(int account) {
    int number = account - islands;
    if (number >= pairs) {
      return routes.get(number - pairs);
    }
    int from = number / (islands - 1);
    int other = number % (islands - 1);
    return new Route(Traffic.MIGRATION, new Link(from, other < from ? other : other + 1));
  }

  /** The share of the front's ancestry that crossed the route; NaN if that is not followed. */
  public double share(List<Solution> front, Route route) {
    return share(front, account(route));
  }

  /** The share of the front's ancestry that was founded on the island, or NaN likewise. */
  public double share(List<Solution> front, int island) {
    if (island >= followed || front.isEmpty()) {
      return Double.NaN;
    }
    double sum = 0;
    for (Solution solution : front) {
      sum += solution.pedigree().share(island);
    }
    return Math.rint(1e6 * sum / front.size()) / 1e6;
  }
}
