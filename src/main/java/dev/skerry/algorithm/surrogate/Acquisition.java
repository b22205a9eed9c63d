package dev.skerry.algorithm.surrogate;

import dev.skerry.core.Rng;
import dev.skerry.numeric.Maths;
import dev.skerry.ranking.dominance.Fronts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * How much an evaluation at a point promises: the logarithm of its expected improvement times its
 * chance to be feasible. Until there is a front, only that chance counts.
 */
final class Acquisition {
  private record Interval(GaussianProcess process, double least, double most, int weight) {
    double chance(double[] point) {
      GaussianProcess.Prediction prediction = process.predict(point);
      return prediction.chanceBelow(most) - prediction.chanceBelow(least);
    }
  }

  /**
   * Factors on the models' uncertainty, of which each proposal draws one. The small ones refine the
   * front, and the large one tries regions that an overconfident model has written off.
   */
  private static final double[] BOLDNESS = {0.3, 0.3, 1, 1, 4};

  /** Where the reference point lies. */
  private enum Reach {
    /** Within the front, so that only its middle advances. */
    INNER,
    /** Just beyond the front, which fills it in. */
    NEAR,
    /** Far out, which lets the front grow at its ends. */
    WIDE
  }

  /** Equal values may also be a coincidence, so a floor is doubted now and then. */
  private static final double CHANCE_TO_HEED_FLOORS = 0.9;

  private final List<Interval> intervals = new ArrayList<>();
  private final List<Model> objectives;
  private final Optional<ExpectedImprovement> improvement;

  private final double boldness;

  /** Each pending point is believed to give what the models predict, which spreads a batch. */
  Acquisition(Responses responses, Function<Response, Fit> fits, double[][] pending, Rng rng) {
    for (Responses.Condition condition : responses.conditions()) {
      Model model =
          Model.of(condition.response(), fits.apply(condition.response()), new double[0][]);
      intervals.add(
          new Interval(
              model.process(),
              model.warp().apply(condition.least()),
              model.warp().apply(condition.most()),
              condition.weight()));
    }
    List<double[]> reached = responses.front();
    objectives =
        reached.isEmpty()
            ? List.of()
            : responses.objectives().stream()
                .map(each -> Model.of(each, fits.apply(each), pending))
                .toList();
    boldness = BOLDNESS[rng.nextInt(BOLDNESS.length)];
    improvement =
        objectives.isEmpty()
            ? Optional.empty()
            : Optional.of(improvement(objectives, reached, pending, rng));
  }

  private static ExpectedImprovement improvement(
      List<Model> objectives, List<double[]> known, double[][] pending, Rng rng) {
    List<double[]> reached = new ArrayList<>(known);
    for (double[] point : pending) {
      reached.add(objectives.stream().mapToDouble(model -> model.guess(point)).toArray());
    }
    double[][] front = Fronts.of(reached.toArray(double[][]::new));
    Reach reach =
        front.length <= objectives.size() + 1 ? Reach.WIDE : Reach.values()[rng.nextInt(3)];
    double[] reference = new double[objectives.size()];
    Arrays.setAll(
        reference, j -> reference(Maths.column(front, j), objectives.get(j).response(), reach));
    // A smooth model overshoots a floor, and would go on promising gains below it.
    List<Boolean> floors = objectives.stream().map(model -> model.response().hasFloor()).toList();
    boolean heeded =
        (front.length > 1 || floors.contains(false)) && rng.chance(CHANCE_TO_HEED_FLOORS);
    List<Warp> warps = objectives.stream().map(Model::warp).toList();
    return new ExpectedImprovement(front, reference, warps, j -> heeded && floors.get(j));
  }

  private static double reference(double[] front, Response response, Reach reach) {
    double worst = Maths.quantile(front, 1);
    double range = worst - Maths.quantile(front, 0);
    double edge = reach == Reach.INNER ? Maths.quantile(front, 0.6) : worst;
    double margin =
        reach == Reach.WIDE
            ? Math.max(range / 2, Maths.quantile(response.values(), 0.9) - worst)
            : range / 10;
    return Math.max(Math.nextUp(edge), edge + (margin > 0 ? margin : response.warp(1).scale()));
  }

  double at(double[] point) {
    double score = 0;
    if (improvement.isPresent()) {
      GaussianProcess.Prediction[] predictions = new GaussianProcess.Prediction[objectives.size()];
      for (int j = 0; j < predictions.length; j++) {
        GaussianProcess.Prediction full = objectives.get(j).process().predict(point);
        predictions[j] = new GaussianProcess.Prediction(full.mean(), boldness * full.deviation());
      }
      score = log(improvement.get().of(predictions));
    }
    for (Interval interval : intervals) {
      score += interval.weight() * log(interval.chance(point));
    }
    return score;
  }

  private static double log(double value) {
    return StrictMath.log(value > Double.MIN_NORMAL ? value : Double.MIN_NORMAL);
  }
}
