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
  static final String VARIABLE = "SKERRY_OWNER";

  /** The mark of each {@link ProcessTree} begins with it. */
  static final String MARK = UUID.randomUUID().toString();

  /**
   * A line says that the JVM has ended in order. The pause lets a model obey the end of its input.
   * Further rounds find what was started meanwhile. It keeps to POSIX, for BusyBox's sake.
   */
  static final String SCRIPT =
      """
      trap '' HUP INT TERM
      export LC_ALL=C
      read line && exit
      sleep 0.3
      for round in 1 2 3; do
        for file in /proc/[0-9]*/environ; do
          [ -r "$file" ] || continue
          case $(tr '\\000' ' ' < "$file") in *"$1"*)
            file=${file#/proc/}
            kill -9 "${file%/environ}"
          esac
        done
      done
      """;

  private static final Optional<Process> SHELL = start();

  private Reaper() {}

  static void adopt(ProcessBuilder model, String mark) {
    model.environment().put(VARIABLE, mark);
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

  /** For when the models have been ended in order. */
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
