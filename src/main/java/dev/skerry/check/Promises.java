package dev.skerry.check;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.core.Pedigree;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.indicator.Indicator;
import dev.skerry.migration.Policy;
import dev.skerry.results.StopRule;
import dev.skerry.scenario.IslandPlan;
import dev.skerry.table.front.Front;
import dev.skerry.variation.Crossover;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What the methods of each kind of plugin must do, as far as a run's results would not show it. */
final class Promises {
  private Promises() {}

  static Crossover.Factory crossover(Crossover.Factory factory, Faults faults) {
    return (settings, space) -> {
      Crossover crossover = factory.create(settings, space);
      return (child, mate, rng) -> {
        double[] copy = mate.clone();
        crossover.mix(child, copy, rng);
        if (!Arrays.equals(copy, mate)) {
          faults.accept("broken contract: mix changes the mate. Change only the child.");
        }
      };
    };
  }

  static Indicator.Factory indicator(Indicator.Factory factory, Faults faults) {
    return (settings, problem) -> {
      Indicator indicator = factory.create(settings, problem);
      return new Indicator() {
        @Override
        public synchronized double measure(Front front) {
          Fields before = Fields.of(indicator);
          double value = indicator.measure(copy(front));
          List<String> changed = before.unlike(Fields.of(indicator));
          changed.forEach(
              field ->
                  faults.accept(
                      "hidden state: " + field + " changes. An indicator must keep no state."));
          if (changed.isEmpty() && Double.compare(value, indicator.measure(copy(front))) != 0) {
            faults.accept("randomness of its own: measure gives two values for one front.");
          }
          return value;
        }

        @Override
        public boolean largerIsBetter() {
          return indicator.largerIsBetter();
        }
      };
    };
  }

  /** Beside the rule runs a twin, which is saved and restored at every sample. */
  static StopRule.Factory stopRule(StopRule.Factory factory, Faults faults) {
    return (settings, problem) -> {
      Supplier<StopRule> rules = factory.plan(settings, problem);
      return () -> {
        StopRule rule = rules.get();
        StopRule second = rules.get();
        StopRule[] twin = {rules.get()};
        return sample -> {
          boolean met = rule.isMet(sample);
          if (second.isMet(sample) != met) {
            faults.accept(
                "randomness of its own, or shared state: two rules judge the same samples differently.");
          } else if (twin[0].isMet(sample) != met) {
            faults.accept(
                "restore differs: a restored rule judges a sample differently. Save all that it remembers.");
          }
          StopRule restored = rules.get();
          transfer(twin[0], twin[0]::save, restored, restored::restore, faults);
          twin[0] = restored;
          return false;
        };
      };
    };
  }

  static <P extends Policy> Policy.Factory<P> policy(Policy.Factory<P> factory, Faults faults) {
    return settings -> {
      P policy = factory.create(settings);
      P spare = factory.create(settings);
      faults.afterRun(() -> transfer(policy, policy::save, spare, spare::restore, faults));
      return policy;
    };
  }

  /** A lost field may take longer to show than a trial lasts, so the fields are compared. */
  private static void transfer(
      Object used,
      Consumer<StateWriter> save,
      Object fresh,
      Consumer<StateReader> restore,
      Faults faults) {
    StateReader in = new StateReader(StateWriter.bytesOf(save));
    try {
      restore.accept(in);
    } catch (RuntimeException e) {
      faults.accept("restore differs: it cannot read what save wrote: " + e);
      return;
    }
    if (in.hasMore()) {
      faults.accept("restore differs: it reads less than save wrote.");
    }
    for (String field : Fields.of(used).unlike(Fields.of(fresh))) {
      faults.accept(
          "hidden state: "
              + field
              + " has another value after save and restore. Save it, or mark it transient if it need not last.");
    }
  }

  /** Tries the methods whose effect a run takes on trust, on a new instance. */
  static void algorithm(IslandPlan plan, List<Solution> members, Faults faults) {
    Algorithm algorithm = plan.member().algorithm().apply(Rng.of(1, "check"));
    algorithm.start(
        IntStream.range(0, plan.family().population())
            .mapToObj(i -> members.get(i % members.size()))
            .toList());
    if (algorithm.ready() < 1) {
      faults.accept("broken contract: ready is below 1 though no candidate is out.");
    }
    int size = algorithm.population().size();
    if (size == 0) {
      faults.accept("broken contract: population is empty after start.");
      return;
    }
    Solution like = algorithm.population().get(0);
    Solution migrant =
        new Solution(
            like.variables(),
            like.objectives(),
            like.violation(),
            plan.index() + 1,
            Integer.MAX_VALUE,
            Pedigree.NONE);
    algorithm.replace(size - 1, migrant);
    if (algorithm.population().size() != size
        || !algorithm.population().get(size - 1).equals(migrant)) {
      faults.accept(
          "broken contract: replace does not put the migrant at the given position of population.");
    }
  }

  private static Indicator.Front copy(Indicator.Front front) {
    return new Indicator.Front(
        copy(front.objectives()), copy(front.variables()), copy(front.reference()));
  }

  private static double[][] copy(double[][] rows) {
    return Stream.of(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
