package dev.skerry.problem.external;

import dev.skerry.problem.external.NamedLine.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;

/**
 * Finds the wanted values by their names in a text: in JSON objects, in lines such as {@code mass =
 * 2}, and under a header.
 */
final class NamedValues {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .build();
  private static final Pattern SEPARATOR = Pattern.compile("\\s*[,;]\\s*|\\s+");

  /** A value as one line gives it. */
  private record Mention(double value, Form form, String line) {}

  private final List<String> names;
  private final List<List<Mention>> found;
  private boolean hasHeader;

  NamedValues(List<String> names, List<String> lines) {
    this.names = names;
    found = Stream.<List<Mention>>generate(ArrayList::new).limit(names.size()).toList();
    Pattern pair = NamedLine.pair(names);
    char[] text = String.join("\n", lines).toCharArray();
    for (int i = 0, start = 0, read = 0; i < lines.size(); start += lines.get(i++).length() + 1) {
      if (start < read) {
        continue;
      }
      if (lines.get(i).startsWith("{")) {
        read = start + object(text, start);
      } else {
        pairs(NamedLine.read(pair, lines.get(i)), lines.get(i));
        header(lines, i);
      }
    }
  }

  boolean isEmpty() {
    return found.stream().allMatch(List::isEmpty);
  }

  boolean hasHeader() {
    return hasHeader;
  }

  boolean isPlain() {
    return found.stream().flatMap(List::stream).allMatch(each -> each.form == Form.PLAIN);
  }

  /** The values in order, if each was given exactly once. */
  Optional<double[]> whole() {
    return found.stream().allMatch(NamedValues::isClear)
        ? Optional.of(found.stream().mapToDouble(mentions -> mentions.get(0).value).toArray())
        : Optional.empty();
  }

  /** Why they are not whole. */
  String flaw() {
    return IntStream.range(0, names.size())
            .filter(k -> !isClear(found.get(k)))
            .limit(5)
            .mapToObj(
                k ->
                    (found.get(k).size() < 2 ? "no number" : found.get(k).size() + " values")
                        + " for '"
                        + names.get(k)
                        + "'")
            .collect(Collectors.joining(", "))
        + found.stream()
            .flatMap(List::stream)
            .filter(each -> each.form == Form.DOUBTFUL)
            .findFirst()
            .map(
                each ->
                    " (" + Fault.quote(each.line.replaceAll("\\s+", " ")) + " is no plain number)")
            .orElse("");
  }

  private static boolean isClear(List<Mention> mentions) {
    return mentions.size() == 1 && mentions.get(0).form != Form.DOUBTFUL;
  }

  /**
   * Takes the outer fields of the object that begins here, and gives its length: 0 if it is no
   * JSON.
   */
  private int object(char[] text, int start) {
    List<Map.Entry<String, String>> fields = new ArrayList<>();
    try (JsonParser parser =
        JSON.createParser(ObjectReadContext.empty(), text, start, text.length - start)) {
      parser.nextToken();
      while (parser.nextToken() == JsonToken.PROPERTY_NAME) {
        String name = parser.currentName();
        parser.nextToken();
        fields.add(Map.entry(name, parser.getString()));
        parser.skipChildren();
      }
      fields.forEach(field -> take(field.getKey(), field.getValue()));
      return (int) parser.currentLocation().getCharOffset();
    } catch (JacksonException e) {
      return 0;
    }
  }

  private void pairs(NamedLine read, String line) {
    read.pairs().forEach(pair -> take(pair.getKey(), pair.getValue(), read.form(), line));
  }

  /** A line that has every name gives the order of the rows of numbers below it. */
  private void header(List<String> lines, int at) {
    String[] header =
        SEPARATOR.split(lines.get(at).replaceFirst("^#\\s*", "").replace("\"", ""), -1);
    if (Stream.of(header).map(this::indexOf).filter(k -> k >= 0).distinct().count()
        < names.size()) {
      return;
    }
    for (String line : lines.subList(at + 1, lines.size())) {
      String[] row = SEPARATOR.split(line, -1);
      if (row.length != header.length || Numerals.parseAll(row).isEmpty()) {
        return;
      }
      hasHeader = true;
      IntStream.range(0, row.length).forEach(c -> take(header[c], row[c]));
    }
  }

  private void take(String name, String word) {
    take(name, word, Form.PLAIN, word);
  }

  private void take(String name, String word, Form form, String line) {
    int k = indexOf(name);
    OptionalDouble value = Numerals.parse(word.strip());
    if (k < 0 || (value.isEmpty() && form != Form.DOUBTFUL)) {
      return;
    }
    List<Mention> mentions = found.get(k);
    // A plain line after others is the result that follows the progress.
    while (form == Form.PLAIN
        && !mentions.isEmpty()
        && mentions.get(mentions.size() - 1).form != Form.PLAIN) {
      mentions.remove(mentions.size() - 1);
    }
    mentions.add(new Mention(value.orElse(Double.NaN), form, line));
  }

  /** Letter case matters only if it tells two names apart. */
  private int indexOf(String name) {
    int[] alike =
        IntStream.range(0, names.size()).filter(k -> names.get(k).equalsIgnoreCase(name)).toArray();
    return alike.length == 1 ? alike[0] : names.indexOf(name);
  }
}
