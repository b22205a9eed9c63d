package dev.skerry.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the text of a cell looks like. */
public final class CellText {
  /** A spreadsheet's error in any language, or a word that tools write in place of a number. */
  private static final Pattern NO_NUMBER =
      Pattern.compile(
          "#(N/A|NV|[\\p{Lu}/0¡¿]+[!?])|NA|(?i:[+-]?(nan|inf|infinity|∞)|n/a)|-?1\\.#(INF|IND|QNAN)\\d*");

  private static final Pattern QUANTITY =
      Pattern.compile(
          "[(\\[{<>~≈='\"]{0,2}[+-]?(?:\\p{Sc}|USD|EUR|GBP|CHF)? ?([+\\-\u2212]?\\d(?:[\\d.,' ]*\\d)?)(?:[)\\]}'\"-]{1,2}|( ?)(\\D+))?");

  private static final String SYMBOL =
      "([kMGTcmµμunpdh]?(m|g|s|N|Pa|W|Wh|J|V|A|Ah|Hz|[lL]|K|B|mol|bar|Ω|rad|t|eV|Nm)|°[CF]?|%|\\p{Sc}"
          + "|[kM]?(USD|EUR|GBP|CHF|JPY|CNY|INR)|h|d|(?i:min|hrs?|yr|sec|deg|rpm|dB|ppm|psi|ksi|lbf?|lbs|ft|in|mph|pcs|count"
          + "|units?|text|(kilo|milli|centi)?(met(re|er)|gram|newton|second|watt)s?|(hour|day|year|minute|dollar|euro|tonne|ton|degree)s?|percent))"
          + "(\\^?-?[\\d²³])?";
  private static final Pattern UNIT =
      Pattern.compile("[-–—]|\\(.*\\)|\\[.*]|(1/)?" + SYMBOL + "([/*·. -]" + SYMBOL + "){0,3}");

  private static final Pattern FORMULA = Pattern.compile("(?s)(?![+-]$)'*[=+\\-@\t].*");
  private static final Pattern GUARDED = Pattern.compile("'+[=+\\-@\t]");
  private static final Pattern BRACKETED = Pattern.compile("\\s*(\\([^()]*\\)|\\[[^\\[\\]]*])$");

  private static final Pattern INDEX = Pattern.compile("\\W\\d+\\W");
  private static final Pattern SPACING = Pattern.compile("[\\s_]+|(?<=\\p{L})-(?=\\p{L})");

  private CellText() {}

  /** A leading apostrophe keeps a spreadsheet from running text such as {@code =1+1}. */
  static String guard(String text) {
    return !text.isEmpty()
            && !Character.isLetterOrDigit(text.charAt(0))
            && FORMULA.matcher(text).matches()
            && !Decimals.isNumber(text)
        ? "'" + text
        : text;
  }

  public static String unguard(String cell) {
    return cell.startsWith("'") && GUARDED.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** Without the spaces around it, no-break ones included. */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isSpace(cell.charAt(from))) {
      from++;
    }
    while (from < to && isSpace(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B';
  }

  /**
   * Whether the cell stands for a number, be it unreadable as {@code 5 kg} or {@code #DIV/0!} are.
   * Such a cell is never taken for a name or a label.
   */
  static boolean isValue(String cell) {
    if (Decimals.isNumber(cell) || NO_NUMBER.matcher(cell).matches()) {
      return true;
    }
    Matcher quantity = QUANTITY.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC));
    return quantity.matches()
        && Decimals.isNumber(quantity.group(1))
        && (quantity.group(3) == null || !quantity.group(2).isEmpty() || isUnit(quantity.group(3)));
  }

  public static boolean isUnit(String cell) {
    return UNIT.matcher(cell).matches();
  }

  /** A column's name without what varies freely: letter case, spacing, and a unit in brackets. */
  public static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).strip();
    String bare = BRACKETED.matcher(plain).replaceFirst("");
    // In x(1) or x[1], the brackets hold an index.
    boolean indexed = INDEX.matcher(plain.substring(bare.length())).matches();
    String kept =
        bare.isEmpty()
            ? plain
            : indexed ? bare + plain.substring(bare.length() + 1, plain.length() - 1) : bare;
    return SPACING.matcher(kept.toLowerCase(Locale.ROOT)).replaceAll("");
  }
}
