package dev.skerry.cli.run;

import dev.skerry.core.BadInput;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.scenario.study.DesignReader;
import picocli.CommandLine.Command;

@Command(
    name = "study",
    description = "Runs a scenario's study block, and says what made a difference.")
public final class StudyCommand extends NewJobCommand {

  @Override
  Job prepare() {
    Draft draft = draft();
    if (!draft.hasStudy()) {
      throw new BadInput(
          source().file()
              + ": study: missing. Add a block such as: study { seeds = 20, controls = [no-migration] }");
    }
    return new StudyLauncher(DesignReader.read(draft));
  }
}
