package dev.skerry.scenario;

import dev.skerry.core.Catalog.Entry;
import dev.skerry.migration.DynamicTopology;
import dev.skerry.migration.EmigrantPolicy;
import dev.skerry.migration.EmigrantSelector;
import dev.skerry.migration.Policy;
import dev.skerry.migration.ReplacementPolicy;
import dev.skerry.migration.ReplacementSelector;
import dev.skerry.migration.Topology;
import dev.skerry.migration.policy.EmigrantPolicies;
import dev.skerry.migration.policy.ReplacementPolicies;
import dev.skerry.migration.policy.Unlike;
import dev.skerry.migration.topology.Adaptive;
import dev.skerry.migration.topology.ChangingGraph;
import dev.skerry.migration.topology.Topologies;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Puts the two interfaces that a part of migration may have into one list of entries. */
final class MigrationPlugins {
  static final List<Entry<Topology.Factory>> TOPOLOGIES =
      topologies(Topologies.CATALOG.entries(), List.of(Adaptive.ENTRY));
  static final List<Entry<Policy.Factory<EmigrantSelector>>> EMIGRANTS =
      emigrants(EmigrantPolicies.CATALOG.entries(), List.of(Unlike.ENTRY));
  static final List<Entry<Policy.Factory<ReplacementSelector>>> REPLACEMENTS =
      replacements(ReplacementPolicies.CATALOG.entries(), List.of());

  private MigrationPlugins() {}

  static List<Entry<Topology.Factory>> topologiesOf(Plugin plugin) {
    return topologies(plugin.topologies(), plugin.dynamicTopologies());
  }

  static List<Entry<Policy.Factory<EmigrantSelector>>> emigrantsOf(Plugin plugin) {
    return emigrants(plugin.emigrantPolicies(), plugin.emigrantSelectors());
  }

  static List<Entry<Policy.Factory<ReplacementSelector>>> replacementsOf(Plugin plugin) {
    return replacements(plugin.replacementPolicies(), plugin.replacementSelectors());
  }

  private static List<Entry<Topology.Factory>> topologies(
      List<Entry<Topology.Factory>> fixed, List<Entry<Policy.Factory<DynamicTopology>>> dynamic) {
    Stream<Entry<Topology.Factory>> changing = adapted(dynamic, ChangingGraph.Choice::new);
    return Stream.concat(fixed.stream(), changing).toList();
  }

  private static List<Entry<Policy.Factory<EmigrantSelector>>> emigrants(
      List<Entry<EmigrantPolicy>> policies,
      List<Entry<Policy.Factory<EmigrantSelector>>> selectors) {
    Stream<Entry<Policy.Factory<EmigrantSelector>>> plain =
        adapted(policies, policy -> settings -> new EmigrantSelector.ForAllLinks(policy));
    return Stream.concat(plain, selectors.stream()).toList();
  }

  private static List<Entry<Policy.Factory<ReplacementSelector>>> replacements(
      List<Entry<ReplacementPolicy>> policies,
      List<Entry<Policy.Factory<ReplacementSelector>>> selectors) {
    Stream<Entry<Policy.Factory<ReplacementSelector>>> plain =
        adapted(policies, policy -> settings -> new ReplacementSelector.ForAllLinks(policy));
    return Stream.concat(plain, selectors.stream()).toList();
  }

  private static <A, B> Stream<Entry<B>> adapted(List<Entry<A>> entries, Function<A, B> adapter) {
    return entries.stream()
        .map(
            entry ->
                new Entry<>(
                    entry.name(), entry.summary(), entry.keys(), adapter.apply(entry.value())));
  }
}
