package dev.skerry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.skerry.platform.Threads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The packaged jar, copied into a folder and run there as a process. Closing kills it. */
final class Jar implements AutoCloseable {
  static final String JDK = System.getProperty("java.home");

  private final Process process;
  private final StringBuilder output = new StringBuilder();
  private final BlockingQueue<Optional<String>> lines = new LinkedBlockingQueue<>();
  private final CompletableFuture<Void> drained;

  /** Neither the options nor the arguments may have spaces within them. */
  Jar(Path folder, String jdk, String options, String arguments) throws IOException {
    this(List.of(), folder, jdk, options, arguments);
  }

  /** Behind a command that replaces itself with it, such as {@code env}. */
  Jar(List<String> prefix, Path folder, String jdk, String options, String arguments)
      throws IOException {
    this(
        prefix,
        folder,
        jdk,
        "-XX:+UseSerialGC -XX:FreqInlineSize=70 -Dsun.misc.unsafe.memory.access=allow "
            + options
            + (options.contains("-cp") ? " dev.skerry.cli.Main " : " -jar skerry.jar ")
            + arguments);
  }

  /** With no option for Java, as a user starts it. */
  static Jar plain(Path folder, String arguments) throws IOException {
    return new Jar(List.of("env", "-i"), folder, JDK, "-jar skerry.jar " + arguments);
  }

  private Jar(List<String> prefix, Path folder, String jdk, String line) throws IOException {
    if (!Files.exists(folder.resolve("skerry.jar"))) {
      Files.copy(Path.of("target/skerry.jar"), folder.resolve("skerry.jar"));
    }
    List<String> command =
        Stream.of(
                prefix.stream(),
                Stream.of(jdk + "/bin/java"),
                Pattern.compile(" +").splitAsStream(line))
            .flatMap(part -> part)
            .toList();
    process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    drained =
        CompletableFuture.runAsync(
            () -> {
              process
                  .inputReader(UTF_8)
                  .lines()
                  .forEach(
                      printed -> {
                        output.append(printed, 0, Math.min(printed.length(), 400)).append('\n');
                        lines.add(Optional.of(printed));
                      });
              lines.add(Optional.empty());
            },
            Threads.each("test"));
  }

  Jar(List<String> prefix, Path folder, String arguments) throws IOException {
    this(prefix, folder, JDK, "-XX:TieredStopAtLevel=1", arguments);
  }

  /** For short work, which the quick compiler alone does soonest. */
  Jar(Path folder, String arguments) throws IOException {
    this(List.of(), folder, arguments);
  }

  /** Reads on to the next line that has the text. */
  String await(String text) throws InterruptedException {
    while (true) {
      String line =
          lines
              .take()
              .orElseThrow(() -> new AssertionError("it ended without '" + text + "':\n" + output));
      if (line.contains(text)) {
        return line;
      }
    }
  }

  /** Forgets what has been printed so far, so that only later lines are awaited. */
  void skipLines() {
    lines.removeIf(Optional::isPresent);
  }

  /** Needs {@code --events -}. */
  void awaitEvents(String kind, int count) throws InterruptedException {
    for (int i = 0; i < count; i++) {
      await("{\"event\":\"" + kind + "\"");
    }
  }

  void signal(String name) throws IOException, InterruptedException {
    assertThat(
            new ProcessBuilder("sh", "-c", "kill -" + name + " " + process.pid()).start().waitFor())
        .isZero();
  }

  List<ProcessHandle> children() {
    return process.descendants().toList();
  }

  /** Waits for its end with one of the codes, and gives all that it printed. */
  String finish(Integer... codes) throws InterruptedException {
    drained.join();
    assertThat(process.waitFor()).as(output.toString()).isIn((Object[]) codes);
    return output.toString();
  }

  @Override
  public void close() {
    process.toHandle().destroyForcibly();
    process.onExit().join();
  }
}
