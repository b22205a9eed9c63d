package dev.skerry.core;

import java.util.List;

/** A problem whose name, variables and objectives are known when it is made. */
public abstract class NamedProblem implements Problem {
  private final String name;
  private final List<Variable> variables;
  private final List<Objective> objectives;

  protected NamedProblem(String name, List<Variable> variables, List<Objective> objectives) {
    this.name = name;
    this.variables = List.copyOf(variables);
    this.objectives = List.copyOf(objectives);
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final List<Variable> variables() {
    return variables;
  }

  @Override
  public final List<Objective> objectives() {
    return objectives;
  }
}
