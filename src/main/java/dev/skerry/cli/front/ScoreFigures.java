package dev.skerry.cli.front;

import dev.skerry.core.TrueFront;
import dev.skerry.indicator.Convergence;
import dev.skerry.indicator.Distance;
import dev.skerry.indicator.Diversity;
import dev.skerry.indicator.Hypervolume;
import dev.skerry.ranking.dominance.Pareto;
import dev.skerry.text.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** The indicators that {@code score} prints for one set of minimised points. */
final class ScoreFigures {
  record Figure(String name, double value, String meaning) {}

  /** Squares of numbers of this size can still be summed. */
  private static final int SAFE_EXPONENT = 480;

  private final double[][] points;
  private final double[][] reference;
  private final double[] corner;
  private final Magnitudes safe;

  /** The reference front may be empty. */
  ScoreFigures(double[][] points, double[][] reference, double[] corner) {
    this.points = points;
    this.reference = reference;
    this.corner = corner;
    safe = Magnitudes.alike(SAFE_EXPONENT, points, reference);
  }

  Hypervolume volume() {
    Hypervolume plain = Hypervolume.of(points, corner);
    if (plain.value() < Double.MAX_VALUE) {
      return plain;
    }
    Magnitudes unit = Magnitudes.each(0, points, new double[][] {corner});
    return Hypervolume.of(unit.scale(points), unit.scale(corner)).scaled(unit::volume);
  }

  /** All that follow from distances between points. */
  List<Figure> distances() {
    Figure diversity =
        new Figure(
            "diversity",
            length((front, none) -> Diversity.variation(front)),
            "D: squared deviations of nearest-neighbour distances, over their sum");
    if (reference.length == 0) {
      return List.of(diversity);
    }
    List<Figure> figures = new ArrayList<>();
    for (Distance distance : Distance.values()) {
      figures.add(new Figure(Names.of(distance), length(distance::between), distance.formula()));
    }
    figures.add(diversity);
    if (corner.length == 2) {
      String meaning = "Deb's, over consecutive points and the reference's ends";
      figures.add(new Figure("spread", ratio(Diversity::spread), meaning));
    }
    double delta = ratio(Diversity::delta);
    double coverage = Convergence.coverage(points, reference);
    double covered = Convergence.coverage(reference, points);
    Collections.addAll(
        figures,
        new Figure("delta", delta, "spread over nearest neighbours and the reference's extremes"),
        new Figure("gamma", length(Distance.GD::between), "another name for gd"),
        new Figure("coverage", coverage, "C: share of the reference that the front covers"),
        new Figure("covered", covered, "C: share of the front that the reference covers"));
    return figures;
  }

  /** Those that need the formula of a built-in problem's front. */
  List<Figure> exact(TrueFront front, Hypervolume volume) {
    boolean enclosed = Stream.of(reference).allMatch(point -> Pareto.covers(point, corner));
    return List.of(
        new Figure(
            "distance",
            Convergence.meanDistance(points, front),
            "mean distance to the true front, by its formula"),
        new Figure(
            "gd-root",
            Convergence.rootDistance(points, front),
            "root of the summed squares of those distances, over their number"),
        new Figure(
            "relative-hv",
            enclosed ? volume.value() / front.volume(corner) : Double.NaN,
            "hv as a share of the true front's"));
  }

  /** Scaling loses the smallest distances, so it is only for where the largest overflow. */
  private double length(ToDoubleBiFunction<double[][], double[][]> measure) {
    double plain = measure.applyAsDouble(points, reference);
    return Double.isFinite(plain) ? plain : safe.length(scaled(measure));
  }

  private double ratio(ToDoubleBiFunction<double[][], double[][]> measure) {
    double plain = measure.applyAsDouble(points, reference);
    return Double.isFinite(plain) ? plain : scaled(measure);
  }

  private double scaled(ToDoubleBiFunction<double[][], double[][]> measure) {
    return measure.applyAsDouble(safe.scale(points), safe.scale(reference));
  }
}
