package dev.skerry.table;

import dev.skerry.text.Numbers;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/**
 * Tells a workbook's dates from its numbers: both are stored as numbers, and only the format
 * differs. A date is text here, and a time is a number of days.
 */
final class CellFormats {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].");
  private static final Pattern DATE = Pattern.compile("(?i).*([dy]|mmm).*");

  /** The built-in formats that show a day or a month, East Asian and Thai ones included. */
  private static final Pattern BUILT_IN_DATE =
      Pattern.compile("1[4-7]|22|2[7-9]|3[016]|5[0-478]|7[1-47]|81");

  private static final double DAY = Duration.ofDays(1).toMillis();

  private final List<Boolean> dates = new ArrayList<>();
  private final LocalDateTime dayZero;

  CellFormats(boolean from1904) {
    dayZero = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
  }

  void read(XmlCursor styles) throws XMLStreamException {
    Map<String, String> codes = new HashMap<>();
    while (styles.next()) {
      if (styles.name().equals("numFmt")) {
        codes.put(styles.attribute("numFmtId"), styles.attribute("formatCode"));
      } else if (styles.name().equals("cellXfs")) {
        int list = styles.depth();
        while (styles.nextInside(list)) {
          if (styles.name().equals("xf")) {
            String id = styles.attribute("numFmtId");
            String code = codes.get(id);
            dates.add(
                code == null
                    ? BUILT_IN_DATE.matcher(id).matches()
                    : DATE.matcher(LITERALS.matcher(code).replaceAll("")).matches());
          }
        }
      }
    }
  }

  /** A number is given in full, however the sheet rounds it for display. */
  String number(String stored, int style) {
    if (!Decimals.POINT.fits(stored)) {
      return stored;
    }
    double value = Decimals.POINT.parse(stored);
    return isDate(style)
        ? text(dayZero.plus(Duration.ofMillis(Math.round(value * DAY))))
        : Numbers.exact(value);
  }

  /** A cell that is stored in ISO 8601 reads as it would if it were stored as a number. */
  String iso(String stored, int style) {
    if (stored.matches("-?P.*")) {
      return days(Duration.parse(stored));
    }
    String local =
        stored.replaceFirst("(?<=:\\d\\d)(\\.\\d{1,9})?\\d*(Z|[+-]\\d\\d:\\d\\d)?$", "$1");
    if (local.matches("T?\\d\\d:.*")) {
      return days(Duration.ofNanos(LocalTime.parse(local.replace("T", "")).toNanoOfDay()));
    }
    LocalDateTime moment = LocalDateTime.parse(local.contains("T") ? local : local + "T00:00");
    // A time of more than a day is stored as one of the calendar's first days.
    return !isDate(style) && moment.isBefore(dayZero.plusYears(1))
        ? days(Duration.between(dayZero, moment))
        : text(moment);
  }

  private boolean isDate(int style) {
    return style < dates.size() && dates.get(style);
  }

  private static String days(Duration time) {
    return Numbers.exact(time.toMillis() / DAY);
  }

  private static String text(LocalDateTime moment) {
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }
}
