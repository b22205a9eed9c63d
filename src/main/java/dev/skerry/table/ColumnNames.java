package dev.skerry.table;

import java.util.regex.Pattern;

/** The names that tools customarily give to columns. */
public enum ColumnNames {
  OBJECTIVE("(f|obj|objective)\\d{1,9}"),
  VARIABLE("(x|var|variable)\\d+"),
  /** MOEA Framework's, which is 0 where the constraint is met. */
  CONSTRAINT("constr\\d+"),
  LABEL(
      "|#|id|index|idx|no\\.?|nr\\.?|row|unnamed:\\d+|name|label|design|solution|run|seed|date|timestamp"),
  /** In Skerry's own files, one of these follows the objectives. */
  CLOSING("island|violation");

  private final Pattern pattern;

  ColumnNames(String regex) {
    pattern = Pattern.compile(regex);
  }

  public boolean matches(String name) {
    return pattern.matcher(CellText.key(name)).matches();
  }

  public static boolean isCustomary(String name) {
    return OBJECTIVE.matches(name) || VARIABLE.matches(name);
  }
}
