package dev.skerry.problem;

import dev.skerry.core.Constraint;
import dev.skerry.core.Objective;
import dev.skerry.core.Variable;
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
    List<String> outputs) {
  public Outline(String name, List<VariableGroup> groups, List<Objective> objectives) {
    this(
        name,
        groups,
        groups.stream().flatMap(group -> group.members().stream()).toList(),
        objectives,
        List.of());
  }

  public Outline withOutputs(List<String> names) {
    return new Outline(name, groups, variables, objectives, names);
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
