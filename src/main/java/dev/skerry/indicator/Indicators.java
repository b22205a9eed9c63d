package dev.skerry.indicator;

import dev.skerry.core.Catalog.Entry;
import dev.skerry.core.Solution;
import dev.skerry.text.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * The indicators that a scenario names, which every sample then has.
 *
 * @param reference the reference front; empty if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Shared with the reference set, and never compared.
public record Indicators(List<Named> all, double[][] reference) {
  /** IGD is not among them, since every sample has it anyway. */
  public static final List<Entry<Indicator.Factory>> BUILT_IN =
      Stream.of(Distance.GD, Distance.IGD_PLUS, Distance.EPSILON)
          .map(
              distance ->
                  new Entry<Indicator.Factory>(
                      Names.of(distance), distance.formula(), (settings, problem) -> distance))
          .toList();

  public record Named(String name, Indicator indicator) {}

  /** The value is NaN if there is none. */
  public record Reading(String name, boolean largerIsBetter, double value) {}

  /** What tables call an indicator. */
  public static String column(String name) {
    return name.replace('-', '_');
  }

  public List<String> columns() {
    return all.stream().map(each -> column(each.name)).toList();
  }

  public List<Reading> measure(List<Solution> front) {
    return all.stream()
        .map(each -> new Reading(each.name, each.indicator.largerIsBetter(), value(each, front)))
        .toList();
  }

  /** Each gets copies, which it may sort or scale. */
  private double value(Named named, List<Solution> front) {
    if (front.isEmpty()) {
      return Double.NaN;
    }
    Indicator.Front copy =
        new Indicator.Front(
            copy(front.stream().map(Solution::objectives)),
            copy(front.stream().map(Solution::variables)),
            copy(Arrays.stream(reference)));
    try {
      double value = named.indicator.measure(copy);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (RuntimeException e) {
      throw new IllegalStateException("the indicator " + named.name + " threw " + e, e);
    }
  }

  private static double[][] copy(Stream<double[]> rows) {
    return rows.map(double[]::clone).toArray(double[][]::new);
  }
}
