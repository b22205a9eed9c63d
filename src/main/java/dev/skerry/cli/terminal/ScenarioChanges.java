package dev.skerry.cli.terminal;

import dev.skerry.scenario.reader.Draft;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Changes to a scenario from the command line. */
public final class ScenarioChanges {
  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Overrides a scenario key. Repeatable.")
  private List<String> changes = new ArrayList<>();

  @Option(names = "--seed", paramLabel = "N", description = "Overrides the seed.")
  private @Nullable Long seed;

  public Draft applyTo(Draft written) {
    Draft draft = written;
    for (String change : changes) {
      draft = draft.set(change);
    }
    return seed == null ? draft : draft.set("seed", seed);
  }
}
