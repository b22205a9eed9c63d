package dev.skerry.cli;

import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.platform.AsciiLocale;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/**
 * Runs the same command line again in a UTF-8 locale, as a child: a JVM cannot change its own
 * encoding. The launcher sets the locale beforehand, so this serves {@code java -jar}, on Linux.
 */
final class Utf8Restart {
  private static final String PARENT = "SKERRY_PARENT";

  private Utf8Restart() {}

  /** Gives the exit code. */
  static int run(AsciiLocale cause, PrintWriter err) {
    if (System.getenv(PARENT) == null) {
      try {
        ProcessBuilder builder =
            new ProcessBuilder(
                    "/bin/sh", "-c", script(Files.readAllBytes(Path.of("/proc/self/cmdline"))))
                .inheritIO();
        builder
            .environment()
            .putAll(Map.of("LC_ALL", "C.UTF-8", PARENT, "" + ProcessHandle.current().pid()));
        Process child = builder.start();
        Runtime.getRuntime()
            .addShutdownHook(
                new Thread(
                    () -> {
                      child.destroy();
                      child.onExit().join();
                    }));
        return child.onExit().join().exitValue();
      } catch (IOException e) {
        cause.addSuppressed(e);
      }
    }
    err.println("error: " + cause.getMessage());
    return Subcommand.BAD_INPUT;
  }

  /** In such a child: when the parent is killed, the job must not go on unseen. */
  static void followParent() {
    ProcessHandle.current()
        .parent()
        .filter(parent -> String.valueOf(parent.pid()).equals(System.getenv(PARENT)))
        .ifPresent(
            parent -> {
              var unused =
                  parent.onExit().thenRun(() -> Runtime.getRuntime().halt(Subcommand.FAILED));
            });
  }

  /** Every byte goes as an octal escape, so none is lost, and none means anything to the shell. */
  private static String script(byte[] arguments) {
    StringBuilder script = new StringBuilder("set --");
    StringBuilder argument = new StringBuilder();
    for (byte each : arguments) {
      if (each != 0) {
        argument.append(String.format(Locale.ROOT, "\\%03o", each & 0xff));
      } else {
        // The dot keeps a final newline, which the shell would strip.
        script.append("; a=$(printf '").append(argument).append(".'); set -- \"$@\" \"${a%.}\"");
        argument.setLength(0);
      }
    }
    return script + "; exec \"$@\"";
  }
}
