package dev.skerry.problem;

import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.core.Requirements;
import dev.skerry.core.Variable;
import dev.skerry.core.evaluation.Outputs;
import dev.skerry.text.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a scenario says of a user's problem, however it is evaluated. */
public record Outline(
    String name,
    List<VariableGroup> groups,
    List<Variable> variables,
    List<Objective> objectives,
    List<String> outputs,
    Requirements requirements) {
  public Outline(String name, List<VariableGroup> groups, List<Objective> objectives) {
    this(
        name,
        groups,
        groups.stream().flatMap(group -> group.members().stream()).toList(),
        objectives,
        List.of(),
        Requirements.NONE);
  }

  /** Of a problem written in Java. Variables named x1, x2 and so on are the list x. */
  public static Outline of(Problem problem) {
    List<Variable> variables = problem.variables();
    List<VariableGroup> groups = new ArrayList<>();
    int from = 0;
    while (from < variables.size()) {
      String name = variables.get(from).name();
      String stem = name.replaceFirst("(?<=\\D)1$", "");
      int to = from + 1;
      while (to < variables.size()
          && !stem.equals(name)
          && variables.get(to).name().equals(stem + (to - from + 1))) {
        to++;
      }
      groups.add(new VariableGroup(stem, !stem.equals(name), variables.subList(from, to)));
      from = to;
    }
    return new Outline(problem.name(), groups, problem.objectives())
        .withOutputs(Outputs.declared(problem));
  }

  public Outline withOutputs(List<String> names) {
    return new Outline(name, groups, variables, objectives, names, requirements);
  }

  public Outline withRequirements(Requirements required) {
    return new Outline(name, groups, variables, objectives, outputs, required);
  }

  /**
   * A constraint may share its name with what it limits. Its column then ends in {@code
   * _constraint}.
   */
  public List<Constraint> withOwnColumns(List<Constraint> constraints) {
    Set<String> taken = new HashSet<>(Set.of("island", "violation"));
    variables.forEach(variable -> taken.add(Names.normalize(variable.name())));
    objectives.forEach(objective -> taken.add(Names.normalize(objective.name())));
    outputs.forEach(output -> taken.add(Names.normalize(output)));
    List<Constraint> named = new ArrayList<>();
    for (Constraint each : constraints) {
      String name = each.name();
      while (!taken.add(Names.normalize(name))) {
        name += "_constraint";
      }
      named.add(each.withName(name));
    }
    return List.copyOf(named);
  }
}
