package dev.skerry.cli;

import dev.skerry.scenario.Bundled;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The options that the launcher gives Java, and when {@code java -jar} should have them too. */
final class JavaOptions {
  private static final Set<String> LONG_COMMANDS = Set.of("run", "study", "resume", "reproduce");
  private static final Set<String> VARIABLES =
      Set.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private JavaOptions() {}

  /**
   * Whether the command gains by them, and would work in a child. That inherits only the three
   * standard streams, and a coordinator's process should be the one that its scheduler knows.
   */
  static boolean help(List<String> arguments) {
    return isLong(arguments)
        && arguments.stream()
            .noneMatch(
                word ->
                    word.startsWith("--listen")
                        || word.contains("/dev/fd/")
                        || word.contains("/proc/self/"));
  }

  /** Whether the command runs scenarios. */
  static boolean isLong(List<String> arguments) {
    return !arguments.isEmpty() && LONG_COMMANDS.contains(arguments.get(0));
  }

  /** Whether the process is {@code java -jar} with no choice of its user's but the heap's size. */
  static boolean leftOpen(List<String> line, Map<String, String> environment) {
    int jar = line.indexOf("-jar");
    return jar > 0
        && line.subList(1, jar).stream().allMatch(word -> word.startsWith("-Xmx"))
        && VARIABLES.stream().noneMatch(environment::containsKey)
        && System.getProperty("java.vm.name").endsWith("Server VM");
  }

  /** With the class-data archive that the launcher leaves beside the jar, if there is one. */
  static List<String> recommended(List<String> line) {
    List<String> options = new ArrayList<>();
    for (String row : Bundled.resource("java.options").orElseThrow().lines().toList()) {
      if (row.startsWith("-")) {
        options.addAll(List.of(row.split(" ", -1)));
      }
    }
    String classes = line.get(line.indexOf("-jar") + 1).replaceFirst("\\.jar$", "") + ".jsa";
    if (new File(classes).isFile()) {
      options.add("-XX:SharedArchiveFile=" + classes);
    }
    return options;
  }
}
