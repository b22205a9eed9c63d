package dev.skerry.table;

import dev.skerry.core.BadInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a table lies. A path may end in a sheet, as {@code runs.xlsx[Run 2]} does: no sheet's name
 * can hold a bracket or a slash.
 */
public record Source(Path file, Optional<String> sheet) {
  private static final Pattern WITH_SHEET = Pattern.compile("(.+)\\[([^\\[\\]]+)]");

  /** A file that really has such a name is taken as it is. */
  public static Source of(Path path) {
    Matcher parts = WITH_SHEET.matcher(String.valueOf(path.getFileName()));
    return parts.matches() && !Files.exists(path)
        ? new Source(path.resolveSibling(parts.group(1)), Optional.of(parts.group(2)))
        : new Source(path, Optional.empty());
  }

  /** The path of that sheet of the file, unless a sheet is named already. */
  public Path orSheet(String name) {
    if (!name.matches("[^\\[\\]/\\\\]+")) {
      throw new BadInput("no sheet can be named '" + name + "'. Give the name on its tab.");
    }
    return file.resolveSibling(file.getFileName() + "[" + sheet.orElse(name) + "]");
  }

  /** What follows the file's name in the path. */
  public String suffix() {
    return sheet.map(name -> "[" + name + "]").orElse("");
  }
}
