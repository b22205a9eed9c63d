package dev.skerry.problem.benchmark;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads Zitzler and Thiele's instance files. */
final class KnapsackFile {
  private static final Pattern TITLE =
      Pattern.compile(
          "knapsack problem specification\\s*\\(\\s*(\\d{1,2})\\s*knapsacks\\s*,\\s*(\\d{1,5})\\s*items\\s*\\)");
  private static final Pattern HEADING = Pattern.compile("=*|(knapsack|item)\\s*\\d+\\s*:");
  private static final Pattern VALUE =
      Pattern.compile("(\\w+)\\s*:\\s*\\+?(\\d{1,15}(?:\\.\\d*)?)");

  private final Path file;
  private final List<String> lines;
  private int read;

  private KnapsackFile(Path file) {
    this.file = file;
    lines = Text.read(file).lines().map(line -> line.strip().toLowerCase(Locale.ROOT)).toList();
  }

  static Knapsack read(Path file) {
    return new KnapsackFile(file).instance();
  }

  private Knapsack instance() {
    Matcher title = TITLE.matcher(next());
    if (!title.matches()
        || Integer.parseInt(title.group(1)) < 2
        || Integer.parseInt(title.group(2)) < 1) {
      throw expected("a title like 'knapsack problem specification (2 knapsacks, 250 items)'");
    }
    double[] capacities = new double[Integer.parseInt(title.group(1))];
    double[][] weights = new double[capacities.length][Integer.parseInt(title.group(2))];
    double[][] profits = new double[capacities.length][weights[0].length];
    for (int j = 0; j < capacities.length; j++) {
      capacities[j] = value("capacity");
      for (int i = 0; i < weights[j].length; i++) {
        weights[j][i] = value("weight");
        profits[j][i] = value("profit");
      }
    }
    if (!next().isEmpty()) {
      throw expected("the end of the file, going by its title");
    }
    return new Knapsack(capacities, weights, profits);
  }

  /** The next line that says something, or nothing at the end. */
  private String next() {
    while (read < lines.size()) {
      String line = lines.get(read++);
      if (!HEADING.matcher(line).matches()) {
        return line;
      }
    }
    return "";
  }

  private double value(String name) {
    Matcher line = VALUE.matcher(next());
    if (!line.matches() || !line.group(1).equals(name)) {
      throw expected("a line like '" + name + ": +57'");
    }
    return Double.parseDouble(line.group(2));
  }

  private BadInput expected(String what) {
    return new BadInput(file + ":" + Math.max(1, read) + ": expected " + what + ".");
  }
}
