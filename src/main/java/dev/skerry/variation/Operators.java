package dev.skerry.variation;

import dev.skerry.core.Catalog;
import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.Settings;
import dev.skerry.core.Variable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The scenario keys that choose a {@link Mating}, with one method's defaults. */
public final class Operators {
  /** Settings that know the plugins' operators too. Each catalog begins with the built-in ones. */
  public interface Source extends Settings {
    Catalog<Crossover.Factory> crossovers();

    Catalog<Mutator.Factory> mutations();
  }

  private static final String BY_VARIABLES = "two-point if all variables are binary, else sbx";
  private static final Key<Double> CROSSOVER_RATE =
      Key.number("crossover-rate", 0, 1, "1", "share of children that have two parents");
  private static final Key<Double> MUTATION_RATE =
      Key.number("mutation-rate", 0, 1, "1 / variables", "chance that a gene mutates");
  private static final Key<Double> MUTATION_INDEX =
      Key.number("mutation-index", 0, 1000, "20", "polynomial index: higher takes smaller steps");

  public static final List<Entry<Mutator.Factory>> MUTATIONS =
      List.of(
          new Entry<>(
              "polynomial",
              "small steps, by mutation-index",
              (settings, space, rate) ->
                  Mutation.polynomial(space, rate, settings.get(MUTATION_INDEX))),
          new Entry<>(
              "uniform",
              "draws the gene anew",
              (settings, space, rate) -> Mutation.uniform(space, rate)),
          new Entry<>(
              "mixed",
              "polynomial, with new draws of whole numbers, and swaps and moves in a permutation",
              (settings, space, rate) -> Mutation.mixed(space, rate, settings.get(MUTATION_INDEX))),
          new Entry<>(
              "inversion",
              "reverses a stretch of a permutation",
              (settings, space, rate) -> Mutation.uniform(space, rate)));

  public static final Operators USUAL = new Operators(BY_VARIABLES, "15", "polynomial");

  /** As Deb and Jain set them for many objectives. */
  public static final Operators NARROW = new Operators(BY_VARIABLES, "30", "polynomial");

  /** Genes are swapped and redrawn, never blended. */
  public static final Operators UNIFORM = new Operators("uniform", "15", "uniform");

  private final Key<Entry<Crossover.Factory>> crossover;
  private final Key<Double> crossoverIndex;
  private final Key<Entry<Mutator.Factory>> mutation;

  private Operators(String crossover, String crossoverIndex, String mutation) {
    this.crossoverIndex =
        Key.number(
            "crossover-index", 0, 1000, crossoverIndex, "SBX index: higher keeps children nearer");
    this.crossover = key("crossover", crossovers(), crossover, "how two parents mix");
    this.mutation = key("mutation", MUTATIONS, mutation, "how a gene changes");
  }

  private static <T> Key<Entry<T>> key(
      String name, List<Entry<T>> entries, String byDefault, String help) {
    String all = entries.stream().map(Entry::name).collect(Collectors.joining(", "));
    return new Catalog<>(entries).key(name, byDefault, help + ": " + all);
  }

  /** The built-in ones. */
  public List<Entry<Crossover.Factory>> crossovers() {
    return List.of(
        new Entry<>(
            "sbx",
            "simulated binary crossover, by crossover-index",
            (settings, space) -> Crossover.simulatedBinary(space, settings.get(crossoverIndex))),
        new Entry<>(
            "two-point",
            "one stretch of genes from the mate",
            (settings, space) -> Crossover.withOrder(space, Crossover.twoPoint())),
        new Entry<>(
            "uniform",
            "each gene from either parent",
            (settings, space) -> Crossover.withOrder(space, Crossover.uniform())),
        new Entry<>(
            "order",
            "order crossover, for permutations",
            (settings, space) -> Crossover.withOrder(space, (child, mate, rng) -> {})));
  }

  /** Whether a method with these keys lets a scenario choose its operators. */
  public static boolean areAmong(List<Key<?>> keys) {
    return keys.contains(CROSSOVER_RATE);
  }

  /** The method's own keys, followed by these. */
  public List<Key<?>> keysAfter(Key<?>... own) {
    return Stream.<Key<?>>concat(
            Stream.of(own),
            Stream.of(
                crossover, CROSSOVER_RATE, crossoverIndex, mutation, MUTATION_RATE, MUTATION_INDEX))
        .toList();
  }

  /**
   * With the built-in operators, permutations always get their own, and the keys choose for the
   * other variables. A plugin's operator gets the whole child.
   */
  public Mating read(Settings settings, List<Variable> space) {
    List<Variable> others =
        space.stream().filter(variable -> variable.type() != Variable.Type.PERMUTATION).toList();
    Catalog<Crossover.Factory> crossovers =
        joined(
            crossovers(), settings instanceof Source all ? all.crossovers().entries() : List.of());
    Catalog<Mutator.Factory> mutations =
        joined(MUTATIONS, settings instanceof Source all ? all.mutations().entries() : List.of());
    String usualCrossing =
        crossover.byDefault().equals(BY_VARIABLES)
            ? (Variable.allBinary(others) ? "two-point" : "sbx")
            : crossover.byDefault();
    Entry<Crossover.Factory> crossing =
        choose(settings, crossover, crossovers, others.isEmpty() ? "order" : usualCrossing);
    double crossoverRate = settings.get(CROSSOVER_RATE);
    settings.get(crossoverIndex); // A resolved scenario has it here, whatever the operator.
    Entry<Mutator.Factory> mutating =
        choose(
            settings, mutation, mutations, others.isEmpty() ? "inversion" : mutation.byDefault());
    if (others.isEmpty()) {
      String why = "would break a permutation. Use ";
      refuse(settings, crossover, crossing, why + "order.", "sbx", "two-point", "uniform");
      refuse(settings, mutation, mutating, why + "inversion or mixed.", "polynomial", "uniform");
    } else if (others.size() == space.size()) {
      String why = "is for permutations, and the problem has none. Remove the key.";
      refuse(settings, crossover, crossing, why, "order");
      refuse(settings, mutation, mutating, why, "inversion");
    }
    // At one mutation per child, a lone variable would never be inherited.
    double rate = settings.get(MUTATION_RATE, 1.0 / Math.max(2, space.size()));
    settings.get(MUTATION_INDEX);
    if (crossing.name().equals("order") && !others.isEmpty()) {
      crossing = crossovers.named(usualCrossing);
    }
    if (mutating.name().equals("inversion")) {
      mutating = mutations.named(mutation.byDefault());
    }
    Crossover mix = crossing.value().create(settings, space);
    Mutator change = mutating.value().create(settings, space, rate);
    return new Mating(
        isAmong(crossing, crossovers())
            ? mix
            : new Admissible("the crossover " + crossing.name(), space).crossover(mix),
        crossoverRate,
        Mutation.of(
            isAmong(mutating, MUTATIONS)
                ? change
                : new Admissible("the mutation " + mutating.name(), space).mutator(change)));
  }

  /** The built-in ones are this object's own, since they have its defaults. */
  private static <T> Catalog<T> joined(List<Entry<T>> builtIn, List<Entry<T>> all) {
    return new Catalog<>(
        Stream.concat(builtIn.stream(), all.stream().skip(builtIn.size())).toList());
  }

  private static <T> Entry<T> choose(
      Settings settings, Key<Entry<T>> key, Catalog<T> catalog, String usual) {
    return settings.get(catalog.key(key.name(), usual, key.help()));
  }

  private static <T> boolean isAmong(Entry<T> operator, List<Entry<T>> entries) {
    return entries.stream().anyMatch(entry -> entry.name().equals(operator.name()));
  }

  private static void refuse(
      Settings settings, Key<?> key, Entry<?> operator, String why, String... unsuitable) {
    if (List.of(unsuitable).contains(operator.name())) {
      throw settings.reject(key, operator.name() + " " + why);
    }
  }
}
