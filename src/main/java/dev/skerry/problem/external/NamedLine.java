package dev.skerry.problem.external;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A line that begins with a wanted name and its value, such as {@code peak = 1.2 V at= 3e-4}.
 *
 * @param pairs each wanted name on it, with the word that follows
 */
record NamedLine(Form form, List<Map.Entry<String, String>> pairs) {
  enum Form {
    /** Only wanted names and their values, and perhaps a last unit. */
    PLAIN,
    /** Other fields or remarks too, as a log's lines of progress also have. */
    EXTENDED,
    /** It tells of a failure, or its number may go on, as in {@code 1,5} and {@code 5k}. */
    DOUBTFUL
  }

  private static final String GAP = "(?:\\s*[,;|]\\s*|\\s+|$)";
  private static final String WORD = "[^\\s,;|]+";
  private static final Pattern UNIT = Pattern.compile("|[\\p{L}%°\\[(]\\S*");

  /** An exponent, a power of ten, a scale factor of SPICE, or the imaginary unit. */
  private static final Pattern MORE_OF_NUMBER =
      Pattern.compile(
          "[eEdD]\\s*[+-]?\\d+(?![\\w=:])|[x×]\\s*10|(?:[kunpfµμij]|(?i:meg|thousand|[mb]illion))(?!\\s*[=:])"
              + GAP);

  /** SPICE's own fields, which say where it measured, whatever else has such a name. */
  private static final Pattern PLACE =
      Pattern.compile("(?:at|from|to|targ|trig)=\\s+" + WORD + GAP);

  private static final Pattern FIELD =
      Pattern.compile(
          "(?:\\p{L}[^\\s,;|=:]*\\s*[=:]\\s*W|(?i:at|from|to)\\s+[+-]?[\\d.]+[^\\s,;|]*|(?:±|\\+/?-)\\s*W|\\([^()]*\\)|\\[[^\\[\\]]*]|(?:#|!|//).*)"
                  .replace("W", WORD)
              + GAP);
  private static final Pattern INNER_UNIT = Pattern.compile("(?:1/)?[\\p{L}%°][^\\s,;|]*" + GAP);
  private static final Pattern FAILURE =
      Pattern.compile(
          "(?i)\\b(?:fail(?:ed|ure)?|error|invalid|undefined|diverged|(?:not |un)converged|not found)\\b(?!\\s*[=:]?\\s*[+-]?[\\d.])|converged\\s*[=:]\\s*(?:false|no)");
  private static final Pattern MEANT_AS_NUMBER = Pattern.compile("[+-]?\\.?\\d.*|\\*{3,}");

  /** What {@link #read} needs to find these names. */
  static Pattern pair(List<String> names) {
    String anyName =
        names.stream()
            .sorted(Comparator.comparing(String::length).reversed())
            .map(Pattern::quote)
            .collect(Collectors.joining("|"));
    return Pattern.compile("(?iu)(" + anyName + ")(\\s*[=:]\\s*|\\s+)(" + WORD + ")" + GAP);
  }

  /** Any other line has no pairs. */
  static NamedLine read(Pattern pair, String line) {
    List<Map.Entry<String, String>> pairs = new ArrayList<>();
    Matcher next = pair.matcher(line);
    if (!next.lookingAt()) {
      return new NamedLine(Form.PLAIN, pairs);
    }
    boolean isEquation = next.group(2).contains("=");
    StringBuilder others = new StringBuilder();
    boolean doubtful = false;
    boolean plain = true;
    boolean afterValue = false;
    int at = 0;
    while (at < line.length()) {
      next.region(at, line.length());
      if ((at == 0 || !sees(next, PLACE)) && sees(next, pair)) {
        String word = next.group(3);
        pairs.add(Map.entry(next.group(1), word));
        doubtful |=
            Numerals.parse(word).isEmpty()
                && (MEANT_AS_NUMBER.matcher(word).matches() || FAILURE.matcher(word).find());
        plain &= others.isEmpty();
        afterValue = true;
      } else {
        doubtful |= afterValue && sees(next, MORE_OF_NUMBER);
        plain &= !others.isEmpty() || UNIT.matcher(line.substring(at)).matches();
        if (!sees(next, FIELD) && !(afterValue && sees(next, INNER_UNIT))) {
          break;
        }
        others.append(next.group());
        afterValue = false;
      }
      at = next.end();
    }
    String rest = line.substring(at);
    boolean isProse = !rest.isEmpty() && Character.isLetter(rest.charAt(0));
    if (isProse && !isEquation && !plain) {
      // As in "mass: 3 parts were meshed".
      return new NamedLine(Form.PLAIN, List.of());
    }
    doubtful |= FAILURE.matcher(others + rest).find();
    doubtful |=
        !rest.isEmpty()
            && !isProse
            && !plain
            && Numerals.parse(pairs.get(pairs.size() - 1).getValue()).isPresent();
    return new NamedLine(doubtful ? Form.DOUBTFUL : plain ? Form.PLAIN : Form.EXTENDED, pairs);
  }

  private static boolean sees(Matcher next, Pattern pattern) {
    return next.usePattern(pattern).lookingAt();
  }
}
