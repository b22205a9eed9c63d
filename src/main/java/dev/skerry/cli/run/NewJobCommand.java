package dev.skerry.cli.run;

import dev.skerry.cli.terminal.OutputOptions;
import dev.skerry.cli.terminal.ScenarioOptions;
import dev.skerry.core.BadInput;
import dev.skerry.results.folder.Checkpoint;
import dev.skerry.results.folder.FolderLock;
import dev.skerry.results.folder.OutputFolder;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.scenario.reader.Draft;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * What {@code run} and {@code study} share: a scenario file, and a folder that may hold the job
 * already.
 */
abstract class NewJobCommand extends LongCommand {
  @Mixin private ScenarioOptions source = new ScenarioOptions();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--resume",
      description =
          "Goes on if --out holds this very job, and else starts it. For batch jobs that may be requeued.")
  private boolean resume;

  final ScenarioOptions source() {
    return source;
  }

  /** A job that goes on keeps its folder's format, so that one command line outlasts an upgrade. */
  final Draft draft() {
    Draft draft = source.draft();
    return output
        .folder()
        .map(folder -> folder.resolve(RunFolder.SCENARIO))
        .filter(stored -> resume && Files.exists(stored) && draft.root().get("format").isEmpty())
        .map(stored -> draft.set("format", Draft.load(stored.toString()).format()))
        .orElse(draft);
  }

  @Override
  final Optional<Path> namedFolder() {
    return output.folder();
  }

  @Override
  final FolderLock claim(Job job) {
    if (!resume) {
      return output.claim(job.name());
    }
    if (output.folder().isEmpty() || output.forced()) {
      throw new BadInput("--resume needs --out DIR, and does not go with --force.");
    }
    Path folder = output.folder().get();
    if (!Files.exists(folder.resolve(RunFolder.LOG))
        && !Files.exists(folder.resolve(Checkpoint.FOLDER))) {
      return output.claim(job.name());
    }
    // A job that died at its very start has a log, and no scenario yet.
    Path stored = folder.resolve(RunFolder.SCENARIO);
    if (!Files.exists(stored) && OutputFolder.holdsOnlyALog(folder)) {
      return new FolderLock(folder);
    }
    job.requireSame(Draft.load(stored.toString()).named(job.name()));
    return new FolderLock(folder);
  }
}
