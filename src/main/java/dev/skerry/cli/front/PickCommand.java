package dev.skerry.cli.front;

import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.core.Key;
import dev.skerry.indicator.Picker;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.density.ClusterPruning;
import dev.skerry.ranking.dominance.Complement;
import dev.skerry.ranking.dominance.Fronts;
import dev.skerry.ranking.dominance.LDominance;
import dev.skerry.ranking.dominance.Outliers;
import dev.skerry.table.Row;
import dev.skerry.table.front.Excerpt;
import dev.skerry.table.front.Front;
import dev.skerry.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "pick",
    description = "Prints a subset of a front's non-dominated rows, as CSV in the input's columns.")
public final class PickCommand extends Subcommand {
  enum Criterion {
    HYPERVOLUME,
    SPREAD,
    L_OPTIMAL,
    COMPLEMENT
  }

  private static final Key<Criterion> BY = Key.choice("--by", Criterion.class, "", "");
  private static final Key<Integer> COUNT = Key.integer("-n", 1, Integer.MAX_VALUE, "", "");
  private static final Key<Double> K = Key.number("--k", 0, 1, "", "");
  private static final Key<Double> NORM = Key.number("--norm", 1, 100, "", "");

  /** Products of several numbers of this size still fit a double. */
  private static final int SAFE_EXPONENT = 200;

  @Mixin private FrontOptions source = new FrontOptions();

  @Option(names = "-n", paramLabel = "N", description = "The most rows to print. Default: 100.")
  private String count = "100";

  @Option(
      names = "--by",
      paramLabel = "CRITERION",
      description =
          "hypervolume, spread, l-optimal or complement. Default: hypervolume up to 3 objectives or with --ref-point, else spread; without far outliers.")
  private @Nullable String by;

  @Option(
      names = "--k",
      paramLabel = "K",
      description = "For complement: the k of (1-k) dominance. Default: 0.5.")
  private String k = "0.5";

  @Option(
      names = "--norm",
      paramLabel = "P",
      description = "For l-optimal: the norm's p. Default: 2.")
  private String norm = "2";

  @Override
  protected int execute() {
    int size = COUNT.parseOption(count);
    Front file = source.read(this::warn);
    List<Row> rows = file.rows();
    double[][] values = file.points(rows);
    double[] given = source.referencePoint(file.objectives());
    Magnitudes safe =
        Magnitudes.each(SAFE_EXPONENT, values, given == null ? values : new double[][] {given});
    Picker picker =
        picker(size, file.objectives().size(), given == null ? null : safe.scale(given));
    int[] front = Fronts.nondominated(values);
    double[][] points = safe.scale(Maths.rows(values, front));
    if (file.table().sets().size() > 1) {
      warn("the rows are picked from all " + file.table().sets().size() + " sets together.");
    }
    int far =
        by == null && given == null ? points.length - Outliers.without(points, size).length : 0;
    if (far > 0) {
      warn("set aside " + Numbers.count(far, "far outlier") + ". With --by, none is.");
    }
    IntStream picked = Arrays.stream(picker.pick(points)).map(at -> front[at]).sorted();
    out().print(Excerpt.of(file, picked.mapToObj(rows::get).toList()));
    return DONE;
  }

  private Picker picker(int size, int objectives, double @Nullable [] corner) {
    if (by == null) {
      return corner == null ? Picker.standard(size, objectives) : Picker.byVolume(size, corner);
    }
    return switch (BY.parseOption(by)) {
      case HYPERVOLUME -> Picker.byVolume(size, corner);
      case SPREAD -> Picker.bySpread(size);
      case L_OPTIMAL -> {
        Picker optimal = new LDominance(NORM.parseOption(norm))::optimal;
        yield optimal.then(Picker.bySpread(size));
      }
      case COMPLEMENT -> {
        Picker complement = front -> Complement.orAll(front, K.parseOption(k));
        yield complement
            .then(Picker.thinning(size))
            .then(front -> ClusterPruning.SUMMED_DEVIATION.keep(front, size));
      }
    };
  }
}
