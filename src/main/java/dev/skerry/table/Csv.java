package dev.skerry.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import dev.skerry.text.Numbers;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;

/** The CSV that Skerry writes: {@code \n}, exact numbers, and text that stays text. */
public final class Csv {
  /** Unquoted, such a first cell might be a comment. The library quotes one that starts with #. */
  private static final Pattern REMARK = Pattern.compile("(?s)//+\\s.*");

  private Csv() {}

  public static CsvWriter writer(Writer writer) {
    return CsvWriter.builder()
        .lineDelimiter(LineDelimiter.LF)
        .quoteStrategy(
            new QuoteStrategy() {
              @Override
              public boolean quoteValue(int line, int column, String value) {
                return column == 0
                    && value.startsWith("//")
                    && (line == 1 || REMARK.matcher(value).matches());
              }
            })
        .build(writer);
  }

  /** A double that is NaN leaves its cell empty. */
  public static String[] cells(List<?> values) {
    String[] texts = new String[values.size()];
    Arrays.setAll(
        texts,
        c ->
            values.get(c) instanceof Double number
                ? (number.isNaN() ? "" : Numbers.exact(number))
                : CellText.guard(values.get(c).toString()));
    return texts;
  }
}
