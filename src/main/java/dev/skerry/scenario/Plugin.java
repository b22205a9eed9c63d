package dev.skerry.scenario;

import dev.skerry.algorithm.Method;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.indicator.Indicator;
import dev.skerry.migration.DynamicTopology;
import dev.skerry.migration.EmigrantPolicy;
import dev.skerry.migration.EmigrantSelector;
import dev.skerry.migration.Policy;
import dev.skerry.migration.ReplacementPolicy;
import dev.skerry.migration.ReplacementSelector;
import dev.skerry.migration.ResetPolicy;
import dev.skerry.migration.Topology;
import dev.skerry.migration.Trigger;
import dev.skerry.results.StopRule;
import dev.skerry.variation.Crossover;
import dev.skerry.variation.Mutator;
import java.util.List;

/**
 * Adds a user's own algorithms and policies, which scenarios then name like the built-in ones. Name
 * its source in a scenario's {@code plugins}, or list the class in {@code
 * META-INF/services/dev.skerry.scenario.Plugin}.
 */
public interface Plugin {
  default List<Entry<Method>> algorithms() {
    return List.of();
  }

  default List<Entry<Crossover.Factory>> crossovers() {
    return List.of();
  }

  default List<Entry<Mutator.Factory>> mutations() {
    return List.of();
  }

  default List<Entry<StopRule.Factory>> stopRules() {
    return List.of();
  }

  default List<Entry<Indicator.Factory>> indicators() {
    return List.of();
  }

  default List<Entry<Topology.Factory>> topologies() {
    return List.of();
  }

  default List<Entry<EmigrantPolicy>> emigrantPolicies() {
    return List.of();
  }

  default List<Entry<ReplacementPolicy>> replacementPolicies() {
    return List.of();
  }

  /** For {@code migration.emigrants}. */
  default List<Entry<Policy.Factory<EmigrantSelector>>> emigrantSelectors() {
    return List.of();
  }

  /** For {@code migration.replace}. */
  default List<Entry<Policy.Factory<ReplacementSelector>>> replacementSelectors() {
    return List.of();
  }

  /** For {@code migration.trigger}. */
  default List<Entry<Policy.Factory<Trigger>>> triggers() {
    return List.of();
  }

  /** For {@code migration.topology}. */
  default List<Entry<Policy.Factory<DynamicTopology>>> dynamicTopologies() {
    return List.of();
  }

  /** For {@code migration.reset.policy}. */
  default List<Entry<Policy.Factory<ResetPolicy>>> resetPolicies() {
    return List.of();
  }
}
