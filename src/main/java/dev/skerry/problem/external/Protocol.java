package dev.skerry.problem.external;

import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Variable;
import dev.skerry.problem.Outline;
import dev.skerry.problem.VariableGroup;
import dev.skerry.text.Numbers;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What goes to a program for a design, and what must come back. */
public record Protocol(Outline outline, List<Constraint> constraints) {
  /** The placeholder for the call's seed, unless a variable has this name. */
  public static final String SEED = "seed";

  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern FAILED = Pattern.compile("(?is)failed\\s*(:.*)?");

  /** The line of variables. */
  String request(double[] variables) {
    StringJoiner line = new StringJoiner(" ");
    int next = 0;
    for (VariableGroup group : outline.groups()) {
      line.add(format(group, variables, next));
      next += group.members().size();
    }
    return line.toString();
  }

  /** What each placeholder becomes. A repeated variable as a whole is its part of the line. */
  Map<String, String> placeholders(double[] variables, int seed) {
    Map<String, String> values = new HashMap<>(Map.of(SEED, "" + seed));
    int next = 0;
    for (VariableGroup group : outline.groups()) {
      values.put(group.name(), format(group, variables, next));
      next += group.members().size();
    }
    for (int i = 0; i < variables.length; i++) {
      Variable variable = outline.variables().get(i);
      values.put(variable.name(), variable.format(variables[i]));
    }
    return values;
  }

  /** The objectives, the constraints and the outputs. */
  List<String> names() {
    return Stream.of(
            outline.objectives().stream().map(Objective::name),
            constraints.stream().map(Constraint::name),
            outline.outputs().stream())
        .flatMap(names -> names)
        .toList();
  }

  /** Reads a line of numbers. */
  double[] read(String reply) throws Fault {
    heedFailure(reply);
    Optional<double[]> values = Numerals.parseAll(BLANKS.split(reply.strip(), -1));
    if (values.isEmpty() || values.get().length != size()) {
      throw new Fault(
          "printed "
              + unexpected(
                  reply,
                  values.map(all -> all.length).orElse(0),
                  "Separate them by spaces, and print anything else to standard error."));
    }
    return values.get();
  }

  boolean isReply(String line) {
    return isFailure(line)
        || Numerals.parseAll(BLANKS.split(line.strip(), -1))
            .filter(values -> values.length == size())
            .isPresent();
  }

  static boolean isFailure(String line) {
    return FAILED.matcher(line.strip()).matches();
  }

  /**
   * What a second call must repeat. An output may be the time taken, and an objective that is not
   * finite a passing failure.
   */
  double[] results(double[] values) {
    int objectives = outline.objectives().size();
    return Arrays.stream(values, 0, objectives).allMatch(Double::isFinite)
        ? Arrays.copyOf(values, objectives + constraints.size())
        : new double[0];
  }

  /** Throws if the line is {@code failed: REASON}. */
  static void heedFailure(String line) throws Fault {
    if (isFailure(line)) {
      throw new Fault("replied " + Fault.quote(line) + ".", Fault.Kind.REPORTED);
    }
  }

  /** Words for a reply with so many numbers, which is the wrong count. */
  String unexpected(String reply, int numbers, String advice) {
    return Fault.quote(reply)
        + " where "
        + size()
        + " numbers were expected ("
        + Numbers.count(outline.objectives().size(), "objective")
        + ", "
        + Numbers.count(constraints.size(), "constraint")
        + (outline.outputs().isEmpty()
            ? ""
            : ", " + Numbers.count(outline.outputs().size(), "output"))
        + "). "
        + (numbers > size()
            ? "To record further values, name them: problem.outputs = [NAME]."
            : advice);
  }

  int size() {
    return outline.objectives().size() + constraints.size() + outline.outputs().size();
  }

  /** The bits of a repeated binary variable go out as one word, such as {@code 0101}. */
  private static String format(VariableGroup group, double[] variables, int first) {
    StringJoiner word = new StringJoiner(Variable.allBinary(group.members()) ? "" : " ");
    for (int i = 0; i < group.members().size(); i++) {
      word.add(group.members().get(i).format(variables[first + i]));
    }
    return word.toString();
  }
}
