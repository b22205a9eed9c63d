package dev.skerry.report;

import java.util.Collections;
import java.util.List;
import java.util.stream.DoubleStream;

/** Each island's share of the evaluations over a run, stacked. */
public final class EffortFigure {
  public static final String HEADING = "Who had the budget";

  /** More would be stripes too thin to see. */
  public static final int MOST_ISLANDS = 50;

  private static final int MOST_STEPS = 100;

  private EffortFigure() {}

  /** Takes each island's evaluations so far, at a series of moments. */
  public static String draw(List<List<Long>> counts, Palette palette) {
    List<List<Long>> steps = FrontFigure.sample(counts, MOST_STEPS);
    Scale x = Scale.fromZero(steps.stream().mapToDouble(EffortFigure::total));
    Scale y = Scale.fromZero(DoubleStream.of(100));
    Canvas canvas =
        Canvas.plot(
            HEADING, palette.legend(), x, "evaluations", y, "share of the evaluations, in %");
    List<Long> before = Collections.nCopies(palette.colours().size(), 0L);
    for (List<Long> now : steps) {
      double left = canvas.x(x.at(total(before)));
      double right = canvas.x(x.at(total(now)));
      double spent = total(now) - total(before);
      double below = 0;
      for (int island = 0; spent > 0 && island < now.size(); island++) {
        double above = below + 100 * (double) (now.get(island) - before.get(island)) / spent;
        double top = canvas.y(y.at(above));
        canvas
            .svg()
            .rect(
                left,
                top,
                right - left,
                canvas.y(y.at(below)) - top,
                "fill",
                palette.colour(island),
                "shape-rendering",
                "crispEdges");
        below = above;
      }
      before = now;
    }
    return canvas.finish();
  }

  private static double total(List<Long> counts) {
    return (double) counts.stream().mapToLong(Long::longValue).sum();
  }
}
