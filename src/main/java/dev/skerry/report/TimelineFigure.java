package dev.skerry.report;

import dev.skerry.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** When each island worked and how fast, and when migrants reached it or were lost on the way. */
final class TimelineFigure {
  private static final int BINS = 80;
  private static final String ACCEPTED = Palette.distinct(2);
  private static final String LOST = Palette.distinct(5);
  private static final String WORK = Palette.distinct(4);

  private record Stretch(int island, double from, double until, double evaluations) {
    double pace() {
      return evaluations / (until - from);
    }
  }

  private final List<String> names;
  private final Scale time;
  private final List<Stretch> stretches = new ArrayList<>();
  private final double[] reached;
  private final double[] done;
  private final int[][] accepted;
  private final int[][] lost;

  TimelineFigure(List<String> names, double end) {
    this.names = names;
    time = Scale.fromZero(DoubleStream.of(end));
    reached = new double[names.size()];
    done = new double[names.size()];
    accepted = new int[names.size()][BINS];
    lost = new int[names.size()][BINS];
  }

  /** The island had made so many evaluations by then. Times must rise. */
  void worked(int island, double until, double evaluations) {
    if (until == 0 || until - reached[island] >= time.max() / BINS) {
      if (until > 0) {
        stretches.add(new Stretch(island, reached[island], until, evaluations - done[island]));
      }
      reached[island] = until;
      done[island] = evaluations;
    }
  }

  void migrant(int island, double when, boolean isLost) {
    (isLost ? lost : accepted)[island][Math.min(BINS - 1, (int) (time.at(when) * BINS))]++;
  }

  String draw(String unit) {
    Map<String, String> legend = new LinkedHashMap<>();
    legend.put("at work (deeper is faster)", WORK);
    legend.put("migrants accepted", ACCEPTED);
    legend.put("migrants lost", LOST);
    Canvas canvas = Canvas.rows("Activity and migrations", legend, names, time, unit);
    double pitch = (canvas.y(0) - canvas.y(1)) / names.size();
    double fastest = stretches.stream().mapToDouble(Stretch::pace).max().orElse(1);
    canvas.svg().open("g", "fill", WORK, "shape-rendering", "crispEdges");
    for (Stretch stretch : stretches) {
      double left = canvas.x(time.at(stretch.from));
      canvas
          .svg()
          .rect(
              left,
              middle(canvas, stretch.island) - 0.42 * pitch,
              canvas.x(time.at(stretch.until)) - left,
              0.84 * pitch,
              "fill-opacity",
              Numbers.rounded(0.32 * stretch.pace() / fastest, 2));
    }
    canvas.svg().close();
    double most =
        Stream.of(accepted, lost).flatMap(Stream::of).flatMapToInt(Arrays::stream).max().orElse(0);
    bars(canvas, accepted, -0.42 * pitch / most, ACCEPTED);
    bars(canvas, lost, 0.42 * pitch / most, LOST);
    return canvas.finish();
  }

  private double middle(Canvas canvas, int island) {
    return canvas.y(Canvas.row(island, names.size()));
  }

  private void bars(Canvas canvas, int[][] counts, double heightOfOne, String colour) {
    StringBuilder path = new StringBuilder();
    for (int island = 0; island < counts.length; island++) {
      for (int bin = 0; bin < BINS; bin++) {
        if (counts[island][bin] > 0) {
          path.append('M')
              .append(canvas.point((bin + 0.5) / BINS, Canvas.row(island, names.size())))
              .append('v')
              .append(Markup.coordinate(heightOfOne * counts[island][bin]));
        }
      }
    }
    canvas.svg().shape("path", "d", path.toString(), "stroke", colour, "stroke-width", 3.5);
  }
}
