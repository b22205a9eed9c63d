package dev.skerry.table;

import dev.skerry.core.BadInput;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the comments that open a MOEA Framework result file say about its columns. */
public final class ResultFileHeader {
  private static final Pattern ENTRY =
      Pattern.compile(
          "(?i)\\s*#\\s*(?:NumberOf)?(Version|Problem|Variables|Objectives|Constraints|\\w+\\.\\d+\\.\\w+)\\s*=\\s*(.*?)\\s*");

  private final Map<String, String> entries = new HashMap<>();

  ResultFileHeader(List<Row> comments) {
    for (Row row : comments) {
      Matcher entry = ENTRY.matcher(row.text());
      if (entry.matches()) {
        entries.putIfAbsent(entry.group(1).toLowerCase(Locale.ROOT), entry.group(2));
      }
    }
  }

  static boolean isEntry(Row row) {
    return ENTRY.matcher(row.text()).matches();
  }

  public boolean isPresent() {
    return count("objectives") > 0;
  }

  /** The names that MOEA Framework gives such columns, or none if all are objectives. */
  List<String> names(RawTable grid, Row first, int width) {
    int variables = count("variables");
    int objectives = count("objectives");
    int constraints = count("constraints");
    int more = width - objectives;
    if (more == 0) {
      return List.of();
    }
    if (more != variables && more != variables + constraints && more != constraints) {
      throw grid.error(
          first,
          "this row has %d cells, but the comments above declare %d variables, %d objectives and %d constraints. Correct them, or remove them."
              .formatted(width, variables, objectives, constraints));
    }
    // Version 5 may leave out the variables but never the constraints, and earlier ones the
    // reverse.
    boolean onlyConstraints = more == constraints && (more != variables || count("version") >= 5);
    int before = onlyConstraints ? 0 : variables;
    List<String> names = new ArrayList<>();
    IntStream.rangeClosed(1, before).forEach(i -> names.add("Var" + i));
    IntStream.rangeClosed(1, objectives).forEach(i -> names.add("Obj" + i));
    IntStream.rangeClosed(1, more - before).forEach(i -> names.add(constraintColumn(i)));
    return names;
  }

  /** Objectives and constraints count from 1. */
  public boolean maximizes(int objective) {
    return definition("objective", objective, "").type().equals("Maximize");
  }

  /** The name that the problem gave to an objective, or nothing. */
  public String objectiveName(int objective) {
    return definition("objective", objective, "").name();
  }

  /** Which values meet the constraint of that column, if the column is a declared constraint. */
  public Optional<DoublePredicate> constraint(String column, String file) {
    for (int number = 1; number <= count("constraints"); number++) {
      if (constraintColumn(number).equals(column)) {
        Optional<DoublePredicate> test = constraintDefinition(number).test();
        if (test.isEmpty()) {
          throw new BadInput(
              "%s: the definition of %s is not one that Skerry knows. Save the feasible rows' objectives alone."
                  .formatted(file, column));
        }
        return test;
      }
    }
    return Optional.empty();
  }

  /** In what {@code pick} prints, a column {@code Constr1} would have to be 0. */
  private String constraintColumn(int number) {
    Definition definition = constraintDefinition(number);
    return (definition.isPlain() ? "Constr" : "Constraint")
        + number
        + (definition.name().isEmpty() ? "" : " (" + definition.name() + ")");
  }

  private Definition constraintDefinition(int number) {
    return definition("constraint", number, "Equal(0)");
  }

  private Definition definition(String kind, int number, String otherwise) {
    return Definition.parse(entries.getOrDefault(kind + "." + number + ".definition", otherwise));
  }

  private int count(String key) {
    String value = entries.getOrDefault(key, "");
    return value.matches("\\d{1,6}") ? Integer.parseInt(value) : 0;
  }
}
