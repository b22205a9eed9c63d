package dev.skerry.problem.formula;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.BadInput;
import dev.skerry.core.Limit;
import dev.skerry.core.Variable;
import dev.skerry.problem.VariableGroup;
import dev.skerry.text.Names;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The names that formulas may use. A helper is compiled when it is first used, so order is free.
 */
final class Scope {
  /** A repeated variable or a table of constants, with its elements row by row. */
  record Indexable(List<Integer> shape, List<Term> elements) {}

  private final Map<String, Term> values = new LinkedHashMap<>();
  private final Map<String, Indexable> lists = new LinkedHashMap<>();
  private final IdentityHashMap<Term, Variable> choices = new IdentityHashMap<>();
  private final IdentityHashMap<Term, Term> positions = new IdentityHashMap<>();
  private final Map<String, Formula> helpers;
  private final List<String> compiling = new ArrayList<>();
  private final List<Term> steps = new ArrayList<>();
  private final int given;
  private final int firstResult;
  private boolean resultsWereRead;
  private long terms;

  /**
   * @param results names of the values that follow the variables in a frame; an empty one cannot be
   *     used
   */
  Scope(
      List<VariableGroup> groups,
      List<String> results,
      Map<String, Constants> tables,
      Map<String, Formula> helpers) {
    this.helpers = helpers;
    int slot = 0;
    for (VariableGroup group : groups) {
      List<Term> members = new ArrayList<>();
      for (Variable variable : group.members()) {
        Term term = read(variable, new Term.Slot(slot++));
        values.put(variable.name(), term);
        members.add(term);
      }
      if (group.repeated()) {
        lists.put(group.name(), new Indexable(List.of(members.size()), members));
      }
    }
    firstResult = slot;
    for (String name : results) {
      values.putIfAbsent(name, new Term.Slot(slot++));
    }
    values.remove("");
    given = slot;
    tables.forEach(
        (name, table) ->
            lists.put(
                name,
                new Indexable(
                    table.shape(),
                    table.values().stream().<Term>map(Term.Constant::new).toList())));
    Map.of("pi", Math.PI, "e", Math.E)
        .forEach(
            (name, value) -> {
              if (!helpers.containsKey(name) && !lists.containsKey(name)) {
                values.putIfAbsent(name, new Term.Constant(value));
              }
            });
  }

  /** What must be worked out, in order, into the slots after the variables and results. */
  List<Term> steps() {
    return steps;
  }

  boolean resultsWereRead() {
    return resultsWereRead;
  }

  /** Counts one more compiled term, and tells how many there are. */
  long grow() {
    return ++terms;
  }

  Optional<Indexable> list(String name) {
    return Optional.ofNullable(lists.get(name));
  }

  /** The choice variable that the term reads, if it does. */
  Optional<Variable> choice(Term term) {
    return Optional.ofNullable(choices.get(term));
  }

  /** For a term that reads a choice variable: its position among the choices, from 0. */
  Term position(Term term) {
    return requireNonNull(positions.get(term));
  }

  boolean declares(String name) {
    return values.containsKey(name) || lists.containsKey(name) || helpers.containsKey(name);
  }

  Term value(String name, Function<String, BadInput> error) {
    Term known = values.get(name);
    if (known != null) {
      resultsWereRead |=
          known instanceof Term.Slot slot && slot.index() >= firstResult && slot.index() < given;
      return known;
    }
    Formula helper = helpers.get(name);
    if (helper == null) {
      List<String> names =
          Stream.of(helpers.keySet(), lists.keySet(), new TreeSet<>(values.keySet()))
              .flatMap(Set::stream)
              .distinct()
              .limit(200)
              .toList();
      throw error.apply(
          lists.containsKey(name)
              ? "'"
                  + name
                  + "' has several values. Write "
                  + name
                  + "[1]".repeat(lists.get(name).shape.size())
                  + ", or sum("
                  + name
                  + ")."
              : "'" + name + "' is not declared. " + Names.suggest(name, names));
    }
    if (compiling.contains(name)) {
      throw error.apply(
          "'"
              + name
              + "' depends on itself: "
              + String.join(" -> ", compiling)
              + " -> "
              + name
              + ".");
    }
    compiling.add(name);
    Limit.NESTING.check(compiling.size(), error::apply);
    Term term = new Translator(helper, this).number(Parser.parse(helper));
    compiling.remove(name);
    if (!(term instanceof Term.Constant)) {
      steps.add(term);
      term = new Term.Slot(given + steps.size() - 1);
    }
    values.put(name, term);
    return term;
  }

  static boolean isNumeric(Variable choice) {
    return choice.choices().stream()
        .allMatch(text -> text.matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?"));
  }

  /** A choice among numbers stands for the chosen number. */
  private Term read(Variable variable, Term.Slot slot) {
    if (variable.type() != Variable.Type.CHOICE) {
      return slot;
    }
    double[] numbers =
        variable.choices().stream()
            .mapToDouble(isNumeric(variable) ? Double::parseDouble : text -> Double.NaN)
            .toArray();
    Term term = frame -> numbers[(int) slot.at(frame)];
    choices.put(term, variable);
    positions.put(term, slot);
    return term;
  }
}
