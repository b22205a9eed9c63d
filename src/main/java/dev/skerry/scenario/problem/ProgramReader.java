package dev.skerry.scenario.problem;

import dev.skerry.core.Constraint;
import dev.skerry.core.Constraint.ViolatedWhen;
import dev.skerry.core.Problem;
import dev.skerry.core.Requirements;
import dev.skerry.core.evaluation.Outputs;
import dev.skerry.problem.Outline;
import dev.skerry.problem.external.Invocation;
import dev.skerry.problem.external.Launch;
import dev.skerry.problem.external.Program;
import dev.skerry.problem.external.Protocol;
import dev.skerry.problem.formula.ResultFormulas;
import dev.skerry.results.folder.FrontColumns;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Section;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads a problem that another program evaluates. Nothing is started yet. */
final class ProgramReader {

  private ProgramReader() {}

  static Problem read(Section block, Outline outline, long seed) {
    if (!block.hasList(ProblemKeys.COMMAND.name())
        || block.list(ProblemKeys.COMMAND).orElseThrow().isEmpty()) {
      throw block.reject(
          ProblemKeys.COMMAND,
          "no shell is used, so give the program and each argument apart: [\"python3\", \"model.py\"].");
    }

    List<String> command = block.list(ProblemKeys.COMMAND).orElseThrow();
    Path directory = directory(block);
    Launch launch =
        new Launch(
            command,
            directory,
            block.find(ProblemKeys.PROCESSES).orElse(Runtime.getRuntime().availableProcessors()),
            block.get(ProblemKeys.TIMEOUT),
            block.get(ProblemKeys.RETRIES),
            block.find(ProblemKeys.REPLICATIONS).orElse(1),
            seed);
    Invocation invocation =
        InvocationReader.read(block, outline, new ModelFiles(block, directory, command));
    if (launch.program().isEmpty()) {
      throw block.reject(
          ProblemKeys.COMMAND,
          "the program '"
              + command.get(0)
              + "' was not found, or is not executable. Give one on the PATH, or a path such as ./model.");
    }
    for (String word : command) {
      if (word.matches("[\\w./-]+\\.(py|sh|R|jl|js|rb|pl|jar)")
          && !Files.exists(directory.resolve(word))) {
        block
            .inputs()
            .warn("problem.command names " + word + ", which is not in " + directory + ".");
      }
    }
    Outline recording = OutputsReader.read(block, outline);
    List<Constraint> constraints = ProgramConstraints.read(block, recording);
    Requirements required =
        RequirementsReader.read(
            block, () -> new ResultFormulas(recording, constraints, Map.of(), Map.of()));
    Program program =
        new Program(
            new Protocol(recording.withRequirements(required), constraints), launch, invocation);
    if (block.has(ProblemKeys.TOLERANCE.name())
        && Constraint.of(program).stream()
            .noneMatch(each -> each.violatedWhen() == ViolatedWhen.NONZERO)) {
      throw block.reject(
          ProblemKeys.TOLERANCE,
          "this is for equalities, and there is none. Mark one: constraints = [{ name = balance, equality = on }].");
    }
    List<String> columns = FrontColumns.withViolation(program).header();
    for (String name : Outputs.columns(program)) {
      if (columns.indexOf(name) != columns.lastIndexOf(name)) {
        throw block.reject(
            ProblemKeys.REPLICATIONS,
            "a standard error needs the column '" + name + "', which is taken. Rename the other.");
      }
    }
    return program;
  }

  /** Where the original is gone, as on another machine, the copies of its files serve. */
  private static Path directory(Section block) {
    Inputs inputs = block.inputs();
    String pinned = inputs.pin(block.find(ProblemKeys.DIRECTORY).orElse(Inputs.HERE));
    block.note(ProblemKeys.DIRECTORY, pinned);
    return Stream.of(Path.of(pinned), inputs.locate(Inputs.FOLDER))
        .filter(Files::isDirectory)
        .findFirst()
        .map(Path::toAbsolutePath)
        .orElseThrow(() -> block.reject(ProblemKeys.DIRECTORY, pinned + " is no folder."));
  }
}
