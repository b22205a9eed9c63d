import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Key;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.indicator.Indicator;
import dev.skerry.results.Sample;
import dev.skerry.results.StopRule;
import dev.skerry.scenario.Plugin;
import dev.skerry.variation.Crossover;
import dev.skerry.variation.Mutator;
import java.util.Arrays;
import java.util.List;

/** A stopping rule, a crossover, a mutation and an indicator, each with a key. */
public class Rules implements Plugin {
  static final Key<Integer> TIMES = Key.integer("times", 1, 1000, "3", "how often it must grow");
  static final Key<Double> ALPHA = Key.number("alpha", 0, 9, "0.5", "reach beyond the parents");
  static final Key<Double> WIDTH = Key.number("width", 0, 9, "0.1", "share of a variable's range");
  static final Key<Integer> AXIS = Key.integer("axis", 1, 99, "1", "which objective");

  @Override
  public List<Entry<StopRule.Factory>> stopRules() {
    StopRule.Factory grown =
        (settings, problem) -> {
          int times = settings.get(TIMES);
          return () -> new Grown(times);
        };
    return List.of(new Entry<>("grown", "the front has grown so often", List.of(TIMES), grown));
  }

  @Override
  public List<Entry<Crossover.Factory>> crossovers() {
    Crossover.Factory blend =
        (settings, space) -> {
          double alpha = settings.get(ALPHA);
          return Crossover.withOrder(
              space,
              (child, mate, rng) -> {
                for (int i = 0; i < child.length; i++) {
                  child[i] += ((1 + 2 * alpha) * rng.nextDouble() - alpha) * (mate[i] - child[i]);
                }
              });
        };
    return List.of(new Entry<>("blend", "Eshelman and Schaffer's BLX", List.of(ALPHA), blend));
  }

  @Override
  public List<Entry<Mutator.Factory>> mutations() {
    Mutator.Factory creep =
        (settings, space, rate) -> {
          double width = settings.get(WIDTH);
          return (child, rng) -> {
            for (int i = 0; i < child.length; i++) {
              if (rng.chance(rate)) {
                double range = space.get(i).max() - space.get(i).min();
                child[i] += (2 * rng.nextDouble() - 1) * width * range;
              }
            }
          };
        };
    return List.of(new Entry<>("creep", "a uniform step", List.of(WIDTH), creep));
  }

  @Override
  public List<Entry<Indicator.Factory>> indicators() {
    Indicator.Factory extent =
        (settings, problem) -> {
          if (settings.get(AXIS) > problem.objectives().size()) {
            throw settings.reject(AXIS, "the problem has fewer objectives. Give a lower number.");
          }
          return new Extent(settings.get(AXIS) - 1);
        };
    return List.of(new Entry<>("extent", "the front's length on one axis", List.of(AXIS), extent));
  }

  static class Grown implements StopRule {
    private final int times;
    private int largest;
    private int grown;

    Grown(int times) {
      this.times = times;
    }

    @Override
    public boolean isMet(Sample sample) {
      if (sample.front().size() > largest) {
        largest = sample.front().size();
        grown++;
      }
      return grown >= times;
    }

    @Override
    public void save(StateWriter out) {
      out.integer(largest);
      out.integer(grown);
    }

    @Override
    public void restore(StateReader in) {
      largest = in.integer();
      grown = in.integer();
    }
  }

  record Extent(int axis) implements Indicator {
    @Override
    public double measure(Front front) {
      var values = Arrays.stream(front.objectives()).mapToDouble(f -> f[axis]).summaryStatistics();
      return values.getMax() - values.getMin();
    }

    @Override
    public boolean largerIsBetter() {
      return true;
    }
  }
}
