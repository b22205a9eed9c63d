package dev.skerry.cli.run;

import picocli.CommandLine.Command;

@Command(name = "run", description = "Runs a scenario and writes its front.")
public final class RunCommand extends NewJobCommand {

  @Override
  Job prepare() {
    return new RunLauncher(draft().check());
  }
}
