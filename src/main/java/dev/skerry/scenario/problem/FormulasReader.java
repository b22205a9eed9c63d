package dev.skerry.scenario.problem;

import dev.skerry.core.BadInput;
import dev.skerry.core.Key;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Requirements;
import dev.skerry.problem.Outline;
import dev.skerry.problem.Restricted;
import dev.skerry.problem.VariableGroup;
import dev.skerry.problem.formula.Constants;
import dev.skerry.problem.formula.Formula;
import dev.skerry.problem.formula.Formulas;
import dev.skerry.problem.formula.ResultFormulas;
import dev.skerry.scenario.hocon.Node;
import dev.skerry.scenario.hocon.Section;
import dev.skerry.text.Names;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Reads a problem that is given by formulas. */
final class FormulasReader {
  private final Set<String> taken = new HashSet<>();
  private final Map<String, Constants> tables = new LinkedHashMap<>();
  private final Map<String, Formula> named = new LinkedHashMap<>();

  private FormulasReader() {}

  static Problem read(Section block, String scenarioName) {
    List<Section> entries =
        ProblemReader.objectives(
            block, List.of(ProblemKeys.NAME, ProblemKeys.MINIMIZE, ProblemKeys.MAXIMIZE));
    Outline outline =
        ProblemReader.outline(
            block, scenarioName, entries.stream().map(FormulasReader::objective).toList());
    FormulasReader reader = new FormulasReader();
    outline.variables().forEach(variable -> reader.taken.add(variable.name()));
    outline.groups().stream()
        .filter(VariableGroup::repeated)
        .forEach(group -> reader.claim(group.name(), why -> block.reject("variables", why)));
    for (String key : List.of("constants", "helpers")) {
      block.verbatim(key).ifPresent(node -> reader.define("problem." + key, node));
    }
    Outline recording = OutputsReader.read(block, outline);
    for (String name : recording.outputs()) {
      if (!reader.named.containsKey(name)) {
        String fix =
            reader.named.isEmpty()
                ? "Define it under helpers."
                : Names.suggest(name, reader.named.keySet());
        throw block.reject(
            ProblemKeys.OUTPUTS, "'" + name + "' is no helper with one value. " + fix);
      }
    }
    for (int j = 0; j < entries.size(); j++) {
      Objective objective = outline.objectives().get(j);
      Formula formula =
          formula(
              entries.get(j), objective.maximized() ? ProblemKeys.MAXIMIZE : ProblemKeys.MINIMIZE);
      reader.claim(objective.name(), formula.blame());
      reader.named.put(objective.name(), formula);
    }
    List<Formulas.Condition> constraints = RequirementsReader.conditions(block, "constraints", "c");
    Formulas model =
        new Formulas(
            recording,
            new Formulas.Definition(
                reader.tables, reader.named, constraints, block.get(ProblemKeys.TOLERANCE)));
    Requirements required = RequirementsReader.read(block, () -> ResultFormulas.of(model));
    return required.isEmpty() ? model : new Restricted(model, required);
  }

  private static Objective objective(Section entry) {
    boolean maximized = entry.has(ProblemKeys.MAXIMIZE.name());
    if (maximized == entry.has(ProblemKeys.MINIMIZE.name())) {
      throw entry.reject(
          ProblemKeys.MINIMIZE,
          "give either minimize or maximize, with a formula in double quotes.");
    }
    return new Objective(entry.require(ProblemKeys.NAME), maximized);
  }

  private static Formula formula(Section entry, Key<String> key) {
    return new Formula(entry.require(key), why -> entry.reject(key, why));
  }

  private void define(String path, Node definitions) {
    if (!(definitions instanceof Node.Block block)) {
      throw definitions.error(path, "this must be a block, such as { area = \"width * height\" }.");
    }
    for (String name : block.entries().keySet()) {
      Node value = block.get(name).orElseThrow();
      Function<String, BadInput> blame = why -> value.error(path + "." + name, why);
      claim(name, blame);
      if (value instanceof Node.Word word) {
        named.put(name, new Formula(word.text(), blame));
      } else if (value instanceof Node.Items list && !list.items().isEmpty()) {
        tables.put(name, constants(path + "." + name, list));
      } else {
        throw blame.apply("give a number, a formula, a list of numbers or a list of such lists.");
      }
    }
  }

  private static Constants constants(String path, Node node) {
    if (!(node instanceof Node.Items list)) {
      return new Constants(List.of(), List.of(node.read(path, ProblemKeys.NUMBER)));
    }
    List<Constants> rows = list.items().stream().map(row -> constants(path, row)).toList();
    if (rows.isEmpty()) {
      throw node.error(path, "a row is empty. Give at least one number.");
    }
    for (int r = 1; r < rows.size(); r++) {
      if (!rows.get(r).shape().equals(rows.get(0).shape())) {
        String fix = "Give every row the same number of values, with decimal points.";
        Node row = list.items().get(r);
        throw row.error(path, "row " + (r + 1) + " differs in length from row 1. " + fix);
      }
    }
    return new Constants(
        Stream.concat(Stream.of(rows.size()), rows.get(0).shape().stream()).toList(),
        rows.stream().flatMap(row -> row.values().stream()).toList());
  }

  private void claim(String name, Function<String, BadInput> blame) {
    if (!taken.add(name)) {
      throw blame.apply("the name '" + name + "' is declared twice. Rename one.");
    }
  }
}
