package dev.skerry.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.platform.AsciiLocale;
import dev.skerry.platform.Threads;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

/**
 * Runs the same command line again, as a child: a JVM can change neither its encoding nor its
 * options. The launcher sets both beforehand, so this serves {@code java -jar}, on Linux.
 */
final class Restart {
  private static final String PARENT = "dev.skerry.parent";
  private static final String UTF8 = "C.UTF-8";

  /**
   * Shorter than any start of Java, so that a job which follows a killed one finds its folder free.
   */
  private static final Duration WATCH_EVERY = Duration.ofMillis(50);

  private Restart() {}

  /** Gives the exit code, or nothing if this process must do the work itself. */
  static OptionalInt withOptions(String... arguments) {
    if (!JavaOptions.help(List.of(arguments))) {
      return OptionalInt.empty();
    }
    try {
      List<String> line = commandLine();
      return JavaOptions.leftOpen(line, System.getenv())
          ? OptionalInt.of(run(line, JavaOptions.recommended(line), Map.of()))
          : OptionalInt.empty();
    } catch (IOException e) {
      // Not Linux, or no further process is allowed. The job is then only slower.
      return OptionalInt.empty();
    }
  }

  /** Gives the exit code. */
  static int inUtf8(AsciiLocale cause, PrintWriter err) {
    if (!UTF8.equals(System.getenv("LC_ALL"))) {
      try {
        return run(commandLine(), List.of(), Map.of("LC_ALL", UTF8));
      } catch (IOException e) {
        cause.addSuppressed(e);
      }
    }
    err.println("error: " + cause.getMessage());
    return Subcommand.BAD_INPUT;
  }

  /** In such a child: when the parent is killed, the job must not go on unseen. */
  static void followParent() {
    Long expected = Long.getLong(PARENT);
    if (expected != null) {
      Threads.each("parent")
          .execute(
              () -> {
                while (ProcessHandle.current()
                    .parent()
                    .map(ProcessHandle::pid)
                    .equals(Optional.of(expected))) {
                  LockSupport.parkNanos(WATCH_EVERY.toNanos());
                }
                Runtime.getRuntime().halt(Subcommand.FAILED);
              });
    }
  }

  /** One character for each byte, whatever the locale. */
  private static List<String> commandLine() throws IOException {
    String all = Files.readString(Path.of("/proc/self/cmdline"), ISO_8859_1);
    return List.of(all.substring(0, all.length() - 1).split("\0", -1));
  }

  private static int run(List<String> line, List<String> options, Map<String, String> environment)
      throws IOException {
    List<String> again = new ArrayList<>(line);
    again.removeIf(word -> word.startsWith("-D" + PARENT + "="));
    // The word `java` may stand for another Java by now, or for none.
    String java = System.getProperty("java.home") + "/bin/java";
    if (US_ASCII.newEncoder().canEncode(java)) {
      again.set(0, java);
    }
    again.add(1, "-D" + PARENT + "=" + ProcessHandle.current().pid());
    again.addAll(1, options);
    ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", script(again)).inheritIO();
    builder.environment().putAll(environment);
    Process child = builder.start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  child.destroy();
                  child.onExit().join();
                }));
    return child.onExit().join().exitValue();
  }

  /**
   * An unusual word goes as octal escapes, so that no byte is lost, or means anything to the shell.
   */
  private static String script(List<String> words) {
    Pattern plain = Pattern.compile("[\\w./:=+,-]+");
    StringBuilder script = new StringBuilder("set --");
    for (String word : words) {
      if (plain.matcher(word).matches()) {
        script.append("; set -- \"$@\" ").append(word);
      } else {
        script.append("; a=$(printf '");
        word.chars().forEach(each -> script.append(String.format(Locale.ROOT, "\\%03o", each)));
        // The dot keeps a final newline, which the shell would strip.
        script.append(".'); set -- \"$@\" \"${a%.}\"");
      }
    }
    return script + "; exec \"$@\"";
  }
}
