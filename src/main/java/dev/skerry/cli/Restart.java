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
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the same command line again, as a child: a JVM can change neither its encoding nor its
 * options. The launcher sets both beforehand, so this serves {@code java -jar}, on Linux.
 */
final class Restart {
  private static final String PARENT = "dev.skerry.parent";
  private static final String UTF8 = "C.UTF-8";
  private static final Pattern ODD_VARIABLE = Pattern.compile("^(?![A-Za-z_]\\w*=)[^=]+=");
  private static final Pattern ESCAPED = Pattern.compile("[\\\\\\x80-\\xff]");

  /** The dot keeps a final newline, which the shell would strip. */
  private static final String UNESCAPE =
      """
      for sk_word; do
        sk_word=$(printf %b. "$sk_word"); shift; set -- "$@" "${sk_word%.}"
      done
      exec "$@"
      """;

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
      List<String> line = own("cmdline");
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
        return run(own("cmdline"), List.of(), Map.of("LC_ALL", UTF8));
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
  private static List<String> own(String file) throws IOException {
    String all = Files.readString(Path.of("/proc/self", file), ISO_8859_1);
    return all.isEmpty() ? List.of() : List.of(all.substring(0, all.length() - 1).split("\0", -1));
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
    boolean ascii = again.stream().allMatch(US_ASCII.newEncoder()::canEncode);
    ProcessBuilder builder = new ProcessBuilder(ascii ? again : throughShell(again)).inheritIO();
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
   * Java cannot pass on every byte, so a shell makes the words from octal escapes. It may drop
   * variables whose names it cannot use, such as exported functions, and {@code env} restores them.
   */
  private static List<String> throughShell(List<String> words) throws IOException {
    List<String> odd = own("environ").stream().filter(ODD_VARIABLE.asPredicate()).toList();
    List<String> command = new ArrayList<>(List.of("/bin/sh", "-c", UNESCAPE, "skerry"));
    Stream.of(odd.isEmpty() ? List.<String>of() : List.of("/usr/bin/env", "--"), odd, words)
        .flatMap(List::stream)
        .forEach(word -> command.add(ESCAPED.matcher(word).replaceAll(Restart::octal)));
    return command;
  }

  private static String octal(MatchResult character) {
    return String.format(Locale.ROOT, "\\\\0%03o", (int) character.group().charAt(0));
  }
}
