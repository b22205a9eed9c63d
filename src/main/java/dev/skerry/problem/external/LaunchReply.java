package dev.skerry.problem.external;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/** Reads what a launch has left: numbers in order or named values, among any other lines. */
final class LaunchReply {
  private static final String ADVICE = "Give them in order, or by name, as in 'name = value'.";

  private LaunchReply() {}

  /** The last line is the reply if it can be. Named values may also be spread over all lines. */
  static double[] ofOutput(Protocol protocol, String text) throws Fault {
    List<String> lines = lines(text);
    if (lines.isEmpty()) {
      throw new Fault("printed nothing. If its values are in a file, name that in problem.reply.");
    }
    List<String> last = lines.subList(lines.size() - 1, lines.size());
    Protocol.heedFailure(last.get(0));
    NamedValues closing = new NamedValues(protocol.names(), last);
    Optional<double[]> named = closing.whole().filter(values -> closing.isPlain());
    return named.isPresent() ? named.get() : read(protocol, lines, last, "printed ");
  }

  /** Numbers in order may be spread over several lines. */
  static double[] ofFile(Protocol protocol, String text, Path file) throws Fault {
    List<String> lines = lines(text);
    if (lines.isEmpty()) {
      throw new Fault("left " + file + " empty.");
    }
    for (String line : lines) {
      Protocol.heedFailure(line);
    }
    return read(protocol, lines, lines, "wrote to " + file + " ");
  }

  static List<String> lines(String text) {
    return text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
  }

  private static double[] read(
      Protocol protocol, List<String> lines, List<String> ordered, String verb) throws Fault {
    NamedValues named = new NamedValues(protocol.names(), lines);
    double[] numbers =
        ordered.stream()
            .flatMap(line -> numbers(line).stream())
            .flatMapToDouble(DoubleStream::of)
            .toArray();
    // Beside names, bare numbers are more likely chatter, unless they close a log.
    boolean inOrder =
        numbers.length == protocol.size()
            && (named.isEmpty() || (ordered.size() < lines.size() && !named.hasHeader()));
    Optional<double[]> whole = named.whole();
    if (whole.isPresent() && inOrder && !Arrays.equals(whole.get(), numbers)) {
      throw new Fault(
          verb + "its values by name, and then other numbers in order. Give only one of the two.");
    }
    if (whole.isPresent()) {
      return whole.get();
    }
    if (inOrder) {
      return numbers;
    }
    throw new Fault(
        verb
            + (named.isEmpty()
                ? protocol.unexpected(String.join(" ", ordered), numbers.length, ADVICE)
                : named.flaw() + ". Give each name once, with a number."));
  }

  /** Separated by blanks or by commas, but never by both, which is how decimal commas look. */
  private static Optional<double[]> numbers(String line) {
    String bare = line.replaceFirst("^[\\[(](.*)[\\])]$", "$1").strip();
    return Numerals.parseAll(bare.split(bare.contains(",") ? "\\s*,\\s*" : "\\s+", -1));
  }
}
