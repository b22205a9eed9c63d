package dev.skerry.cli.front;

import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.core.BadInput;
import dev.skerry.core.Key;
import dev.skerry.core.Objective;
import dev.skerry.results.format.CsvFile;
import dev.skerry.table.Table;
import dev.skerry.table.front.Front;
import dev.skerry.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "export",
    description =
        "Prints a front in another tool's format. Those tools minimise, so maximised objectives are negated.")
public final class ExportCommand extends Subcommand {
  enum Format {
    MOEAFRAMEWORK,
    JMETAL,
    /** jMetal's VAR file: the columns before the objectives. */
    JMETAL_VAR,
    MOOCORE
  }

  private static final Key<Format> FORMAT = Key.choice("--format", Format.class, "", "");

  @Mixin private FrontOptions source = new FrontOptions();

  @Option(
      names = "--format",
      required = true,
      paramLabel = "TOOL",
      description = "moeaframework, jmetal (FUN), jmetal-var (VAR) or moocore.")
  private String tool = "";

  @Override
  protected int execute() {
    Format format = FORMAT.parseOption(tool);
    Front file = source.read(this::warn);
    Table table = file.table();
    if (format == Format.JMETAL_VAR) {
      List<Integer> variables = file.variables();
      if (variables.isEmpty()) {
        throw new BadInput(table.name() + " has no variables before its objectives.");
      }
      List<List<Object>> rows =
          file.rows().stream().map(row -> table.values(row, variables)).toList();
      CsvFile csv = new CsvFile(out(), List.of());
      rows.forEach(csv::row);
      csv.flush();
      return DONE;
    }
    // Every cell is checked before the first is printed.
    List<double[][]> sets =
        table.sets().stream().map(rows -> file.points(file.feasible(rows))).toList();
    for (int set = 0; set < sets.size(); set++) {
      if (set > 0 && format == Format.MOOCORE) {
        print("");
      }
      for (double[] point : sets.get(set)) {
        print(
            Arrays.stream(point)
                .mapToObj(Numbers::exact)
                .collect(Collectors.joining(format == Format.JMETAL ? "," : " ")));
      }
      // MOEA Framework drops a set that is not closed.
      if (format == Format.MOEAFRAMEWORK) {
        print("#");
      }
    }
    if (format == Format.JMETAL && sets.size() > 1) {
      warn("jMetal's files hold one set, so the " + sets.size() + " sets were joined.");
    }
    file.objectives().stream()
        .filter(Objective::maximized)
        .forEach(objective -> warn(objective.name() + " is maximised, so it was negated."));
    return DONE;
  }
}
