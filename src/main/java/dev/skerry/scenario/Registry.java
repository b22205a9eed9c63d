package dev.skerry.scenario;

import dev.skerry.algorithm.Method;
import dev.skerry.algorithm.SeveralObjectives;
import dev.skerry.algorithm.baseline.Baselines;
import dev.skerry.algorithm.baseline.Moead;
import dev.skerry.algorithm.cmaes.Cmaes;
import dev.skerry.algorithm.coordinate.CoordinateSearch;
import dev.skerry.algorithm.de.De;
import dev.skerry.algorithm.decomposition.Decomposition;
import dev.skerry.algorithm.dgps.Dgps;
import dev.skerry.algorithm.dmoea.Dmoea;
import dev.skerry.algorithm.polar.Polar;
import dev.skerry.algorithm.spea.Spea;
import dev.skerry.algorithm.surrogate.Surrogate;
import dev.skerry.core.BadInput;
import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.indicator.Indicator;
import dev.skerry.indicator.Indicators;
import dev.skerry.migration.EmigrantSelector;
import dev.skerry.migration.Policy;
import dev.skerry.migration.ReplacementSelector;
import dev.skerry.migration.ResetPolicy;
import dev.skerry.migration.Topology;
import dev.skerry.migration.Trigger;
import dev.skerry.migration.policy.Triggers;
import dev.skerry.migration.policy.WorstIslands;
import dev.skerry.results.StopRule;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.variation.Crossover;
import dev.skerry.variation.Mutator;
import dev.skerry.variation.Operators;
import java.util.ArrayList;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;

/**
 * Everything that a scenario can name: built in, then plugged in from the class path. A scenario's
 * own plugins add to these catalogs for that scenario alone. A catalog's {@link Catalog#key key}
 * knows their names, and {@link Inputs#catalog} gives all entries.
 */
public final class Registry {
  private static final List<Plugin> PLUGINS = plugins();
  private static final List<Kind<?>> KINDS = new ArrayList<>();

  public static final Catalog<Method> METHODS =
      extend(
          List.of(
              SeveralObjectives.only(Dgps.METHOD),
              SeveralObjectives.only(Polar.METHOD),
              Dmoea.METHOD,
              SeveralObjectives.only(Dmoea.WITH_L_DOMINANCE),
              De.METHOD,
              Spea.PLAIN,
              SeveralObjectives.only(Spea.COMPLEMENT),
              Baselines.NSGA2,
              Baselines.SPEA2,
              Baselines.IBEA,
              SeveralObjectives.only(Baselines.MSOPS),
              SeveralObjectives.only(Baselines.NSGA3),
              SeveralObjectives.only(Moead.METHOD),
              SeveralObjectives.only(Decomposition.METHOD),
              CoordinateSearch.METHOD,
              Cmaes.METHOD,
              Surrogate.METHOD),
          Plugin::algorithms);
  public static final Catalog<Topology.Factory> TOPOLOGIES =
      extend(MigrationPlugins.TOPOLOGIES, MigrationPlugins::topologiesOf);
  public static final Catalog<Policy.Factory<EmigrantSelector>> EMIGRANTS =
      extend(MigrationPlugins.EMIGRANTS, MigrationPlugins::emigrantsOf);
  public static final Catalog<Policy.Factory<ReplacementSelector>> REPLACEMENTS =
      extend(MigrationPlugins.REPLACEMENTS, MigrationPlugins::replacementsOf);
  public static final Catalog<Policy.Factory<Trigger>> TRIGGERS =
      extend(Triggers.CATALOG.entries(), Plugin::triggers);
  public static final Catalog<Policy.Factory<ResetPolicy>> RESETS =
      extend(List.of(WorstIslands.ENTRY), Plugin::resetPolicies);
  public static final Catalog<Crossover.Factory> CROSSOVERS =
      extend(Operators.USUAL.crossovers(), Plugin::crossovers);
  public static final Catalog<Mutator.Factory> MUTATIONS =
      extend(Operators.MUTATIONS, Plugin::mutations);
  public static final Catalog<StopRule.Factory> STOP_RULES = extend(List.of(), Plugin::stopRules);
  public static final Catalog<Indicator.Factory> INDICATORS =
      extend(Indicators.BUILT_IN, Plugin::indicators);

  private Registry() {}

  private static List<Plugin> plugins() {
    try {
      return ServiceLoader.load(Plugin.class).stream().map(ServiceLoader.Provider::get).toList();
    } catch (ServiceConfigurationError e) {
      throw new BadInput("a plugin cannot be loaded: " + e.getMessage(), e);
    }
  }

  /** Those on the class path. */
  public static List<Plugin> installed() {
    return PLUGINS;
  }

  /** What the plugin adds to one of these catalogs. */
  @SuppressWarnings("unchecked") // A kind has its catalog's type.
  public static <T> List<Entry<T>> addedBy(Plugin plugin, Catalog<T> catalog) {
    Kind<?> kind =
        KINDS.stream().filter(each -> each.catalog.equals(catalog)).findFirst().orElseThrow();
    return ((Kind<T>) kind).added.apply(plugin);
  }

  static void plugIn(List<Plugin> plugins, Inputs scenario) {
    KINDS.forEach(kind -> kind.plugIn(plugins, scenario));
  }

  private record Kind<T>(Catalog<T> catalog, Function<Plugin, List<Entry<T>>> added) {
    void plugIn(List<Plugin> plugins, Inputs scenario) {
      scenario.extend(catalog, joined(catalog.entries(), plugins, added));
    }
  }

  private static <T> Catalog<T> extend(
      List<Entry<T>> builtIn, Function<Plugin, List<Entry<T>>> added) {
    Catalog<T> catalog = joined(builtIn, PLUGINS, added);
    KINDS.add(new Kind<>(catalog, added));
    return catalog;
  }

  private static <T> Catalog<T> joined(
      List<Entry<T>> known, List<Plugin> plugins, Function<Plugin, List<Entry<T>>> added) {
    List<Entry<T>> entries = new ArrayList<>(known);
    for (Plugin plugin : plugins) {
      for (Entry<T> entry : added.apply(plugin)) {
        if (!entry.name().matches("[a-z][a-z0-9-]*")
            || entries.stream().anyMatch(other -> other.name().equals(entry.name()))) {
          throw new BadInput(
              plugin.getClass().getName()
                  + ": the name '"
                  + entry.name()
                  + "' is taken, or is not in lower case with hyphens. Choose another.");
        }
        entries.add(entry);
      }
    }
    return new Catalog<>(entries);
  }
}
