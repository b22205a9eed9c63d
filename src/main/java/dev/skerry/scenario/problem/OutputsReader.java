package dev.skerry.scenario.problem;

import dev.skerry.problem.Outline;
import dev.skerry.problem.formula.Bound;
import dev.skerry.scenario.hocon.Section;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads the names of the values that a problem records beside its objectives and constraints. */
final class OutputsReader {
  private OutputsReader() {}

  static Outline read(Section block, Outline outline) {
    List<String> names = block.list(ProblemKeys.OUTPUTS).orElse(List.of());
    Set<String> columns = new HashSet<>(Set.of("island", "violation"));
    outline.variables().forEach(variable -> columns.add(variable.name().strip()));
    outline.objectives().forEach(objective -> columns.add(objective.name().strip()));
    for (String name : names) {
      if (Bound.isMeant(name)) {
        block
            .inputs()
            .warn(
                "problem.outputs: '"
                    + name
                    + "' is only a column's name, and limits nothing. A comparison belongs in problem.require.");
      }
      if (!columns.add(name.strip())) {
        throw block.reject(
            ProblemKeys.OUTPUTS,
            "two columns of the results would be named '"
                + name
                + "'. Remove it, or choose another name.");
      }
    }
    return outline.withOutputs(names);
  }
}
