package dev.skerry.study.findings;

import dev.skerry.indicator.Indicators;
import java.util.List;
import java.util.stream.Stream;

/** A number that a study has of each run: one of its own measures, or a named indicator. */
public sealed interface Figure permits Measure, Figure.Named {
  /** Its column in {@code runs.csv}. */
  String column();

  default boolean isOfTime() {
    return false;
  }

  /** An indicator that the scenario's {@code metrics} names. */
  record Named(String name, boolean largerIsBetter) implements Figure {
    private static final List<String> TAKEN =
        Stream.concat(
                Stream.of(Measure.values()).map(Measure::column),
                Stream.of(
                    "problem variant treatment seed status front scenario source control"
                        .split(" ", -1)))
            .toList();

    @Override
    public String column() {
      String plain = Indicators.column(name);
      return TAKEN.contains(plain) ? "metrics_" + plain : plain;
    }
  }
}
