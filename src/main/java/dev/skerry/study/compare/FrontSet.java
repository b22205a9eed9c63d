package dev.skerry.study.compare;

import dev.skerry.core.BadInput;
import dev.skerry.core.Objective;
import dev.skerry.table.CellText;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The runs of one method. */
record FrontSet(String name, List<Run> runs) {
  /**
   * @param source the file, and which of its sets
   * @param points minimised
   */
  @SuppressWarnings("ArrayRecordComponent") // Runs are never compared or changed.
  record Run(String source, List<Objective> objectives, double[][] points) {
    /** Names such as these say no more than a column's position. */
    private static final Pattern NUMBERED = Pattern.compile("(?i)(f|obj(ective)?)[ _]?\\d+");

    /**
     * The points with their objectives in the other's order. Refuses objectives that are not the
     * other's.
     */
    double[][] alignedWith(Run other) {
      List<String> names = keys();
      boolean byName = isNamed() && other.isNamed();
      int[] columns =
          IntStream.range(0, other.objectives.size())
              .map(j -> byName ? names.indexOf(other.keys().get(j)) : j)
              .toArray();
      if (names.size() != columns.length || IntStream.of(columns).anyMatch(column -> column < 0)) {
        throw mismatch(
            other, "Compare fronts of one problem, or choose the columns with --objectives.");
      }
      for (int j = 0; j < columns.length; j++) {
        if (objectives.get(columns[j]).maximized() != other.objectives.get(j).maximized()) {
          throw mismatch(other, "If a file does not state its senses, give them with --maximize.");
        }
      }
      return Stream.of(points)
          .map(point -> IntStream.of(columns).mapToDouble(j -> point[j]).toArray())
          .toArray(double[][]::new);
    }

    boolean isNamed() {
      return !objectives.stream()
          .allMatch(objective -> NUMBERED.matcher(objective.name()).matches());
    }

    private List<String> keys() {
      return objectives.stream().map(objective -> CellText.key(objective.name())).toList();
    }

    private BadInput mismatch(Run other, String fix) {
      return new BadInput(
          "%s has the objectives %s, but %s has %s. %s"
              .formatted(source, senses(), other.source, other.senses(), fix));
    }

    private String senses() {
      return objectives.stream()
          .map(objective -> objective.name() + (objective.maximized() ? " (maximised)" : ""))
          .collect(Collectors.joining(", "));
    }
  }
}
