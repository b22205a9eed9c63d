package dev.skerry.cli.front;

import dev.skerry.cli.terminal.SheetOption;
import dev.skerry.core.BadInput;
import dev.skerry.core.Key;
import dev.skerry.core.Objective;
import dev.skerry.results.folder.FrontFile;
import dev.skerry.table.front.Front;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How front files are read and measured. */
final class ObjectiveOptions {

  @Option(
      names = "--objectives",
      split = ",",
      paramLabel = "COLUMNS",
      description = "The objective columns, by name or number. Default: found from the file.")
  private List<String> objectives = new ArrayList<>();

  @Option(
      names = "--maximize",
      split = ",",
      paramLabel = "COLUMNS",
      description = "Objectives to maximise, by name or by number from 1.")
  private List<String> maximized = new ArrayList<>();

  @Option(
      names = "--ref-point",
      paramLabel = "A,B,..",
      description =
          "The corner for hypervolume. Default: a tenth of each range beyond the worst values.")
  private @Nullable String point;

  @Mixin private SheetOption sheet = new SheetOption();

  Front read(Path file, Consumer<String> warn) {
    return FrontFile.read(sheet.of(file), objectives, maximized, warn);
  }

  /** The reference point, minimised, if one was given. */
  double @Nullable [] referencePoint(List<Objective> senses, String owner) {
    if (point == null) {
      return null;
    }
    Key<Double> value = Key.number("--ref-point", -Double.MAX_VALUE, Double.MAX_VALUE, "", "");
    double[] values =
        Pattern.compile("[,\\s]+")
            .splitAsStream(point.strip())
            .mapToDouble(value::parseOption)
            .toArray();
    if (values.length != senses.size()) {
      throw new BadInput(
          "--ref-point "
              + point
              + " has "
              + Numbers.count(values.length, "value")
              + ", but "
              + owner
              + " has "
              + senses.size()
              + " objectives. Give one for each, with decimal points.");
    }
    return Objective.orient(senses, values);
  }
}
