package dev.skerry.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A bar for each island or variant, split into its processors' busy and idle time. */
final class BusyFigure {
  static final String HEADING = "Busy and idle time";
  private static final String BUSY = Palette.distinct(0);

  private BusyFigure() {}

  static String draw(List<String> names, double[] shares) {
    Map<String, String> legend = new LinkedHashMap<>();
    legend.put("evaluating", BUSY);
    legend.put("idle", Palette.GREY);
    Canvas canvas =
        Canvas.rows(
            HEADING,
            legend,
            names,
            Scale.fromZero(DoubleStream.of(100)),
            "share of the processors' time, in %");
    double height = 0.7 * (canvas.y(0) - canvas.y(1)) / names.size();
    for (int i = 0; i < shares.length; i++) {
      double top = canvas.y(Canvas.row(i, shares.length)) - height / 2;
      double split = canvas.x(shares[i]);
      canvas.svg().rect(canvas.x(0), top, split - canvas.x(0), height, "fill", BUSY);
      canvas.svg().rect(split, top, canvas.x(1) - split, height, "fill", Palette.GREY);
    }
    return canvas.finish();
  }
}
