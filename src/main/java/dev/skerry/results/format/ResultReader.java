package dev.skerry.results.format;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import de.siegmar.fastcsv.reader.NamedCsvRecordHandler;
import dev.skerry.core.BadInput;
import dev.skerry.core.StateWriter;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Text;
import dev.skerry.table.CellText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;

/** Reads back the files that Skerry wrote into a folder of results. */
public final class ResultReader {

  /** One row of a CSV file. */
  public record Line(Path file, NamedCsvRecord record) {
    public List<String> header() {
      return record.getHeader().stream().map(CellText::unguard).toList();
    }

    public String text(int column) {
      return CellText.unguard(record.getField(column));
    }

    public String text(String column) {
      return CellText.unguard(
          record
              .findField(column)
              .orElseThrow(() -> damaged("the column '" + column + "' is missing")));
    }

    /** NaN for an empty cell. */
    public double number(String column) {
      return parse(text(column));
    }

    public double number(int column) {
      return parse(text(column));
    }

    private double parse(String cell) {
      try {
        return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
      } catch (NumberFormatException e) {
        throw damaged("'" + cell + "' is no number");
      }
    }

    private BadInput damaged(String how) {
      String place = file + ":" + record.getStartingLineNumber();
      return new BadInput(place + ": " + how + ". Restore the file as Skerry wrote it.");
    }
  }

  private ResultReader() {}

  /** Row by row, since a history can be long. */
  public static void forEach(Path file, Consumer<Line> action) {
    try (var csv =
        CsvReader.builder()
            .detectBomHeader(true)
            .build(NamedCsvRecordHandler.of(limits -> limits.maxFields(Integer.MAX_VALUE)), file)) {
      csv.forEach(record -> action.accept(new Line(file, record)));
    } catch (IOException e) {
      throw new BadInput(file + ": cannot be read: " + Disk.reason(e) + ".", e);
    } catch (CsvParseException e) {
      String cause = (e.getCause() == null ? e : e.getCause()).getMessage();
      throw new BadInput(file + ": " + cause + ". Restore the file as Skerry wrote it.", e);
    }
  }

  public static List<Line> lines(Path file) {
    List<Line> lines = new ArrayList<>();
    forEach(file, lines::add);
    return lines;
  }

  public static JsonValue json(Path file) {
    JsonFactory factory =
        JsonFactory.builder().enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION).build();
    try (JsonParser in = factory.createParser(ObjectReadContext.empty(), Text.read(file))) {
      JsonValue json =
          new JsonValue(
              file.toString(), in.nextToken() == JsonToken.START_OBJECT ? value(in) : null);
      if (!json.isPresent() || in.nextToken() != null) {
        throw invalidJson(file + " does not hold exactly one object");
      }
      if (json.has("format") && json.whole("format") > StateWriter.FORMAT) {
        throw new BadInput(
            file
                + " has format "
                + json.whole("format")
                + ", from a newer Skerry. Upgrade Skerry.");
      }
      return json;
    } catch (JacksonException e) {
      String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
      throw invalidJson(file + line + ": " + e.getOriginalMessage());
    }
  }

  static BadInput invalidJson(String cause) {
    return new BadInput(
        cause + ". This is not valid JSON as Skerry wrote it. Restore or remove the file.");
  }

  /** Reads the value that starts at the current token. */
  private static @Nullable Object value(JsonParser in) {
    if (in.isExpectedStartObjectToken()) {
      Map<String, @Nullable Object> fields = new HashMap<>();
      for (String name = in.nextName(); name != null; name = in.nextName()) {
        in.nextToken();
        fields.put(name, value(in));
      }
      return fields;
    }
    if (in.isExpectedStartArrayToken()) {
      List<@Nullable Object> items = new ArrayList<>();
      while (in.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(in));
      }
      return items;
    }
    return switch (in.currentToken()) {
      case VALUE_STRING -> in.getString();
      case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
      case VALUE_NULL -> null;
      default -> in.getNumberValue();
    };
  }
}
