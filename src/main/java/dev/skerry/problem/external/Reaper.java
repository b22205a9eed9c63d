package dev.skerry.problem.external;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.slf4j.LoggerFactory;

/**
 * Ends the models of a JVM that is killed outright. A shell waits for its input, which the system
 * closes when this JVM dies. It then kills every process that has inherited this JVM's mark in its
 * environment, so it finds a model's own children too, and never a stranger with a reused number.
 * It needs Linux's {@code /proc}.
 */
final class Reaper {
  private static final String VARIABLE = "SKERRY_OWNER";
  private static final String MARK = UUID.randomUUID().toString();

  /**
   * A line says that the JVM has ended in order. The pause lets a model obey the end of its input.
   */
  private static final String SCRIPT =
      """
      trap '' HUP INT TERM
      read line && exit
      sleep 0.3
      for file in $(grep -lsxzF "$1" /proc/[0-9]*/environ); do
        file=${file#/proc/}
        kill -9 "${file%/environ}"
      done
      """;

  private static final Optional<Process> SHELL = start();

  private Reaper() {}

  static void adopt(ProcessBuilder model) {
    SHELL.ifPresent(shell -> model.environment().put(VARIABLE, MARK));
  }

  private static Optional<Process> start() {
    if (!Files.exists(Path.of("/proc/self/environ"))) {
      return Optional.empty();
    }
    try {
      Process shell =
          new ProcessBuilder("/bin/sh", "-c", SCRIPT, "skerry-reaper", VARIABLE + "=" + MARK)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      return Optional.of(shell);
    } catch (IOException e) {
      LoggerFactory.getLogger("skerry.model")
          .warn("if Skerry is killed, its models may live on: {}", e.getMessage());
      return Optional.empty();
    }
  }

  /** Once the models have been ended in order, what they left running on purpose may stay. */
  static void dismiss() {
    for (Process shell : SHELL.stream().toList()) {
      try (OutputStream input = shell.getOutputStream()) {
        input.write('\n');
      } catch (IOException e) {
        // It has gone already.
      }
      shell.onExit().completeOnTimeout(shell, 500, TimeUnit.MILLISECONDS).join();
    }
  }
}
