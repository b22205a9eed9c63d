package dev.skerry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.Fixtures;
import dev.skerry.core.Rng;
import dev.skerry.platform.Disk;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs on a small file system of the test's own, which fills at a random moment. */
@Tag("slow")
class FullDiskIT {
  private static final int TRIALS = 80;
  private static final int PAGE = 4096;

  @TempDir Path folder;

  @Test
  void noResultIsEverPartialAndAResumeGivesTheSameBytes() throws Exception {
    Path disk = Files.createDirectory(folder.resolve("disk"));
    List<String> mounted =
        List.of(
            "unshare",
            "--mount",
            "sh",
            "-c",
            "mount -t tmpfs -o size=4m none \"$0\" && exec \"$@\"",
            disk.toString());
    assumeTrue(
        Namespaces.succeeds(Stream.concat(mounted.stream(), Stream.of("true")).toList()),
        "needs the right to mount in a namespace");
    Stream<String> java =
        Stream.of(
            Jar.JDK + "/bin/java",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            FullDiskIT.class.getName(),
            folder.toString());
    Process trials =
        new ProcessBuilder(Stream.concat(mounted.stream(), java).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(trials.getInputStream().readAllBytes(), UTF_8);
    assertThat(trials.waitFor()).as(output).isZero();
  }

  /** In the namespace. Every other trial extends a finished run, whose files are then at stake. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    Path scenario =
        Files.writeString(
            folder.resolve("s.conf"),
            """
        problem { variables = [{ name = x, count = 6, min = 0, max = 1 }], objectives = [{ name = a, minimize = x1 }, { name = b, minimize = "1 - x1 + x2 * x3" }] }
        islands = [{ algorithm = nsga2, population = 20, count = 2 }], migration.interval = 40
        metrics { evaluations = on, every = 100 }, checkpoint.every = 5ms, stop.evaluations = 400
        """);
    Function<Path, Shell> start = out -> Shell.skerry("run", scenario, "--out", out, "--resume");
    Function<Path, Shell> extend =
        out ->
            Shell.skerry(
                "run", scenario, "--out", out, "--resume", "--set", "stop.evaluations=800");
    start.apply(folder.resolve("whole")).succeeds();
    Map<String, String> shorter = Fixtures.csvFiles(folder.resolve("whole"));
    extend.apply(folder.resolve("whole")).succeeds();
    Map<String, String> longer = Fixtures.csvFiles(folder.resolve("whole"));

    Path out = folder.resolve("disk/out");
    Path ballast = folder.resolve("disk/ballast");
    Rng rng = Rng.of(1, "test");
    int failures = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      boolean extending = trial % 2 == 1;
      if (extending) {
        start.apply(out).succeeds();
      }
      Files.write(
          ballast,
          new byte
              [(int) Files.getFileStore(ballast.getParent()).getUsableSpace()
                  - PAGE * rng.nextInt(130)]);
      Function<Path, Shell> job = extending ? extend : start;
      Shell attempt = job.apply(out);
      if (attempt.status() != 0) {
        failures++;
        assertThat(attempt.err()).contains("No space left").doesNotContain("\tat ");
      }
      Map<String, String> want = extending ? longer : shorter;
      requireWhole(out, shorter, want);
      Files.delete(ballast);
      job.apply(out).succeeds();
      assertThat(Fixtures.csvFiles(out)).as("trial " + trial).isEqualTo(want);
      Disk.discard(out);
    }
    assertThat(failures).isBetween(TRIALS / 2, TRIALS - 1);
    System.exit(0);
  }

  private static void requireWhole(Path out, Map<String, String> before, Map<String, String> after)
      throws IOException {
    boolean complete = Files.exists(out.resolve("summary.json"));
    try (Stream<Path> files = Files.walk(out)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = out.relativize(file).toString();
        assertThat(name).doesNotEndWith(".tmp");
        if (!name.matches(".*\\.(csv|json|html|svg)")) {
          continue;
        }
        String text = Files.readString(file);
        if (!complete && name.matches("(progress|migrations|diversity|evaluations)\\.csv")) {
          assertThat(text.isEmpty() || text.endsWith("\n")).as(name).isTrue();
          assertThat(text.lines().map(line -> line.split(",", -1).length).distinct())
              .as(name)
              .hasSizeLessThan(2);
        } else if (name.equals("front.csv") && !complete) {
          // It may also be the front of a sample, or of a run that ended early.
          assertThat(text).endsWith("\n");
          assertThat(text.lines()).allMatch(line -> line.matches(".*,(island|nsga2-[12])"));
        } else if (name.endsWith(".csv") && isFinished(out)) {
          assertThat(text).as(name).isIn(before.get(name), after.get(name));
        } else {
          assertThat(text)
              .as(name)
              .matches(name.endsWith(".csv") ? "(?s).*\n" : "(?s).*(</svg>|</html>|})\\s*");
        }
      }
    }
  }

  private static boolean isFinished(Path out) throws IOException {
    Path summary = out.resolve("summary.json");
    return Files.exists(summary)
        && Files.readString(summary).contains("\"stopReason\": \"evaluations\"");
  }
}
