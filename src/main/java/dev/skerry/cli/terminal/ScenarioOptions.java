package dev.skerry.cli.terminal;

import dev.skerry.scenario.reader.Draft;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Which scenario, with which changes. */
public final class ScenarioOptions {
  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "A scenario file, or the name of a bundled one.")
  private String file = "";

  @Mixin private ScenarioChanges changes = new ScenarioChanges();

  public String file() {
    return file;
  }

  public Draft draft() {
    return changes.applyTo(Draft.load(file));
  }
}
