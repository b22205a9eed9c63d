package dev.skerry.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands between the cells of a text file, in order of precedence. CSV libraries know only
 * separators of one character, so the splitting is done here, by CSV's rules for quotes.
 */
enum Separator {
  SEMICOLON(';'),
  TAB('\t'),
  /** For {@code 0,5, 0,7}, which plain commas would turn into four numbers. */
  COMMA_AND_SPACE(','),
  COMMA(','),
  BAR('|'),
  SPACES(' ');

  final char character;

  Separator(char character) {
    this.character = character;
  }

  /** The records of a text with {@code \n} line ends, without the empty ones. */
  Stream<Row> split(String text) {
    return Stream.generate(new Cursor(this, text)::next)
        .takeWhile(Objects::nonNull)
        .filter(row -> row.width() > 0);
  }

  private static final class Cursor {
    private final Separator separator;
    private final String text;
    private int at;
    private int line = 1;

    Cursor(Separator separator, String text) {
      this.separator = separator;
      this.text = text;
    }

    @Nullable Row next() {
      if (at >= text.length()) {
        return null;
      }
      int start = at;
      List<String> cells = new ArrayList<>();
      do {
        at = afterPadding(at);
        String quoted = quoted();
        cells.add(CellText.unguard(CellText.trim(quoted == null ? plain() : quoted)));
        at = separator == SPACES && endsLine(afterPadding(at)) ? afterPadding(at) : at;
      } while (!endsLine(at++));
      Row row = new Row(line, cells, text.substring(start, at - 1));
      line += 1 + (int) row.text().chars().filter(c -> c == '\n').count();
      return row;
    }

    private String plain() {
      int start = at;
      while (!endsCell(at)) {
        at++;
      }
      return text.substring(start, at);
    }

    /** Null unless the whole cell is in quotes. It may then hold separators and line breaks. */
    private @Nullable String quoted() {
      if (!text.startsWith("\"", at)) {
        return null;
      }
      int close = text.indexOf('"', at + 1);
      while (close >= 0 && text.startsWith("\"\"", close)) {
        close = text.indexOf('"', close + 2);
      }
      int end = separator == SPACES ? close + 1 : afterPadding(close + 1);
      if (close < 0 || !endsCell(end)) {
        return null;
      }
      String cell = text.substring(at + 1, close).replace("\"\"", "\"");
      at = end;
      return cell;
    }

    private int afterPadding(int from) {
      int to = from;
      while (isBlank(to) && !(separator == TAB && text.charAt(to) == '\t')) {
        to++;
      }
      return to;
    }

    private boolean endsCell(int index) {
      return endsLine(index)
          || switch (separator) {
            case SPACES -> isBlank(index);
            case COMMA_AND_SPACE -> text.charAt(index) == ',' && isBlank(index + 1);
            default -> text.charAt(index) == separator.character;
          };
    }

    private boolean isBlank(int index) {
      return index < text.length() && (text.charAt(index) == ' ' || text.charAt(index) == '\t');
    }

    private boolean endsLine(int index) {
      return index >= text.length() || text.charAt(index) == '\n';
    }
  }
}
