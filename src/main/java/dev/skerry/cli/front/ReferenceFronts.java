package dev.skerry.cli.front;

import dev.skerry.core.BadInput;
import dev.skerry.core.Objective;
import dev.skerry.core.Problem;
import dev.skerry.problem.benchmark.Problems;
import dev.skerry.results.folder.FrontFile;
import dev.skerry.scenario.reader.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads {@code --reference}: a file, or a built-in problem's name. */
final class ReferenceFronts {
  private ReferenceFronts() {}

  static Optional<Problem> builtIn(String name, int objectives) {
    if (Files.exists(Path.of(name))
        || Problems.CATALOG.entries().stream()
            .noneMatch(entry -> entry.name().equalsIgnoreCase(name))) {
      return Optional.empty();
    }
    String text = "problem { name = " + name + ", objectives = " + objectives + " }";
    return Optional.of(Draft.parse(text, "--reference " + name).resolve().problem());
  }

  /** Minimised; empty if none is given. */
  static double[][] read(
      @Nullable String reference,
      Optional<Problem> problem,
      List<Objective> objectives,
      Consumer<String> warn) {
    if (problem.isEmpty()) {
      return reference == null
          ? new double[0][]
          : FrontFile.reference(Path.of(reference), objectives, warn);
    }
    String unknown = "--reference " + reference + ": its front is unknown. Give a file.";
    return Objective.orient(
        objectives, problem.get().referenceFront().orElseThrow(() -> new BadInput(unknown)));
  }
}
