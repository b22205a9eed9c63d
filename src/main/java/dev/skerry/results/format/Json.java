package dev.skerry.results.format;

import dev.skerry.indicator.Scores;
import dev.skerry.text.Names;
import dev.skerry.text.Numbers;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/**
 * A JSON object under construction. It uses Jackson's streaming writer, which starts far sooner
 * than its object mapper.
 */
public final class Json {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, Object> fields = new LinkedHashMap<>();

  /** The value is a text, number, truth value, {@code double[]}, list or another object. */
  public Json put(String key, Object value) {
    fields.put(key, value);
    return this;
  }

  /** Adds {@code hv}, how it was found, and the distances that were measured. */
  public Json putScores(Scores scores) {
    put("hv", scores.hypervolume().value());
    scores.distances().forEach((distance, value) -> put(Names.of(distance), value));
    scores.named().forEach(reading -> put(reading.name(), reading.value()));
    return this;
  }

  public String line() {
    return text(ObjectWriteContext.empty());
  }

  public String indented() {
    return text(
            new ObjectWriteContext.Base() {
              @Override
              public PrettyPrinter getPrettyPrinter() {
                return new DefaultPrettyPrinter(
                        Separators.createDefaultInstance()
                            .withObjectNameValueSpacing(Separators.Spacing.AFTER))
                    .withObjectIndenter(new DefaultIndenter("  ", "\n"));
              }
            })
        + "\n";
  }

  private String text(ObjectWriteContext context) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(context, text)) {
      write(out, this);
    }
    return text.toString();
  }

  private static void write(JsonGenerator out, Object value) {
    if (value instanceof Json object) {
      out.writeStartObject();
      object.fields.forEach((key, field) -> write(out.writeName(key), field));
      out.writeEndObject();
    } else if (value instanceof List<?> items) {
      out.writeStartArray();
      items.forEach(item -> write(out, item));
      out.writeEndArray();
    } else if (value instanceof double[] numbers) {
      write(out, Arrays.stream(numbers).boxed().toList());
    } else if (value instanceof Double number) {
      out.writeNumber(Double.isFinite(number) ? Numbers.exact(number) : "null");
    } else if (value instanceof Number number) {
      out.writeNumber(number.longValue());
    } else if (value instanceof Boolean truth) {
      out.writeBoolean(truth);
    } else {
      out.writeString(value instanceof Enum<?> constant ? Names.of(constant) : value.toString());
    }
  }
}
