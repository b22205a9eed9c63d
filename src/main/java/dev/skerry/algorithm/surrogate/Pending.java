package dev.skerry.algorithm.surrogate;

import dev.skerry.core.Stateful;
import dev.skerry.core.Stored;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The designs that were proposed and whose results have not been seen. Results may come in any
 * order, altered, or after their candidate was skipped.
 */
final class Pending implements Stateful {
  /** A skipped design may never be heard of again, so only the latest are remembered. */
  private static final int MOST_SKIPPED = 24;

  private final Space space;
  @Stored private final List<double[]> out = new ArrayList<>();
  @Stored private final List<double[]> skipped = new ArrayList<>();

  Pending(Space space) {
    this.space = space;
  }

  List<double[]> designs() {
    return Stream.concat(out.stream(), skipped.stream()).toList();
  }

  void asked(double[] design) {
    out.add(design.clone());
  }

  void told(double[] design) {
    if (out.isEmpty()) {
      return;
    }
    int nearest = space.nearest(designs().stream(), design);
    if (nearest < out.size()) {
      out.remove(nearest);
    } else {
      // A late result takes the place of the candidate that was asked for just before.
      skipped.remove(nearest - out.size());
      out.remove(out.size() - 1);
    }
  }

  void skipped() {
    if (!out.isEmpty()) {
      failed(out.get(0));
    }
  }

  void failed(double[] design) {
    skipped.add(out.remove(space.nearest(out.stream(), design)));
    if (skipped.size() > MOST_SKIPPED) {
      skipped.remove(0);
    }
  }

  void forget(Predicate<double[]> seen) {
    skipped.removeIf(seen);
  }
}
