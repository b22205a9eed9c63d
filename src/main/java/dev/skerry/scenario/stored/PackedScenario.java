package dev.skerry.scenario.stored;

import dev.skerry.core.BadInput;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.reader.Draft;
import java.nio.file.Path;
import java.util.Map;

/** A resolved scenario with the files that it names, for another machine. */
public final class PackedScenario {
  public static final String NEEDS_ALLOW_CODE =
      "the scenario runs a command, a class or plugins, which a worker does only when it is started with --allow-code.";

  private PackedScenario() {}

  public static void save(Scenario scenario, StateWriter out) {
    out.text(scenario.text());
    out.map(scenario.source().inputs(), out::text, out::bytes);
  }

  /** Unpacks into an empty folder. No code is loaded unless that is allowed. */
  public static Scenario restore(StateReader in, Path folder, boolean allowCode) {
    String text = in.text();
    Map<String, byte[]> inputs = in.map(in::text, in::bytes);
    if (!allowCode && Draft.parse(text, RunFolder.SCENARIO).runsCode()) {
      throw new BadInput(NEEDS_ALLOW_CODE);
    }
    for (String name : inputs.keySet()) {
      if (!folder.resolve(name).normalize().startsWith(folder.resolve(Inputs.FOLDER))) {
        throw new BadInput("the scenario's file '" + name + "' lies outside its folder.");
      }
    }
    RunFolder.keepScenario(folder, text, inputs);
    // A program whose own directory is not on this machine runs in here.
    var unused = folder.resolve(Inputs.FOLDER).toFile().mkdir();
    return Draft.load(folder.resolve(RunFolder.SCENARIO).toString()).resolve();
  }
}
