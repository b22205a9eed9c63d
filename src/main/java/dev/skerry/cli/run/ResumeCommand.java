package dev.skerry.cli.run;

import dev.skerry.core.BadInput;
import dev.skerry.results.folder.FolderLock;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.folder.StudyFiles;
import dev.skerry.results.format.ResultReader;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.stored.Changes;
import dev.skerry.scenario.study.DesignReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "resume",
    description = "Continues a stopped or killed run or study, or extends a finished one.")
public final class ResumeCommand extends LongCommand {
  @Parameters(paramLabel = "DIR", description = "The folder of the run or study.")
  private Path folder = Path.of("");

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Changes a stopping rule, such as stop.evaluations=500000. Repeatable.")
  private List<String> changes = new ArrayList<>();

  @Override
  Job prepare() {
    Path file = folder.resolve(RunFolder.SCENARIO);
    if (!Files.isRegularFile(file)) {
      throw new BadInput(
          folder + " is not the folder of a run or study: it has no " + RunFolder.SCENARIO + ".");
    }
    // A study of format 1 has its name only in its summary.
    Path summary = folder.resolve(StudyFiles.SUMMARY);
    String name =
        Files.exists(summary)
            ? ResultReader.json(summary).text("name")
            : String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    Draft stored = Draft.load(file.toString()).named(name);
    Draft draft = stored;
    for (String change : changes) {
      draft = draft.set(change);
    }

    // Any other key may be set to the value that it has, which only a comparison can tell.
    boolean harmless = changes.stream().allMatch(each -> Changes.isHarmless(each.split("=", 2)[0]));
    // A run's scenario is resolved, and so never has a study block.
    Job job =
        stored.hasStudy()
            ? new StudyLauncher(DesignReader.read(draft))
            : new RunLauncher(draft.check());
    if (!harmless) {
      job.requireSame(stored);
    }
    return job;
  }

  @Override
  FolderLock claim(Job job) {
    return new FolderLock(folder);
  }
}
