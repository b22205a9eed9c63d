package dev.skerry.cli.terminal;

import dev.skerry.table.Source;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** For every command that takes a table. */
public final class SheetOption {
  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description =
          "The sheet of a workbook, by name or number. Default: the first visible one with numbers.")
  private @Nullable String sheet;

  /** The path by which the chosen sheet of the file is read. */
  public Path of(Path file) {
    return sheet == null ? file : Source.of(file).orSheet(sheet);
  }
}
