package dev.skerry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.skerry.core.Pedigree;
import dev.skerry.core.Problem;
import dev.skerry.core.Rng;
import dev.skerry.core.Solution;
import dev.skerry.numeric.Maths;
import dev.skerry.results.RunObserver;
import dev.skerry.results.RunResult;
import dev.skerry.results.folder.FrontFile;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.runtime.engine.Run;
import dev.skerry.scenario.reader.Draft;
import dev.skerry.table.front.Front;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What many tests need: one engine, small builders, and the data folders. */
public final class Fixtures {
  public static final Path EXPECTED = Path.of("src/test/resources/expected");
  public static final Engine ENGINE = new Engine(Machine.defaults().withThreads(2));

  private Fixtures() {}

  public static Draft draft(String text) {
    return Draft.parse(text, "test.conf");
  }

  public static RunResult run(String text) {
    return run(draft(text));
  }

  public static RunResult run(Draft draft) {
    return ENGINE.run(draft.resolve());
  }

  /** Runs with the seeds 1 to {@code seeds}, side by side. */
  public static List<RunResult> runs(String text, int seeds) {
    List<Run> started =
        IntStream.rangeClosed(1, seeds)
            .mapToObj(
                seed -> ENGINE.start(draft(text).set("seed", seed).resolve(), RunObserver.NONE))
            .toList();
    return started.stream().map(Run::await).toList();
  }

  public static double median(List<RunResult> runs, ToDoubleFunction<RunResult> measure) {
    return Maths.median(runs.stream().mapToDouble(measure).toArray());
  }

  /** The keys that name a method, and make it fast enough for thousands of evaluations. */
  public static String quick(String method) {
    return "algorithm = "
        + method
        + (method.equals("surrogate") ? ", training-size = 12, trials = 40" : "");
  }

  public static Problem problem(String keys) {
    return draft("problem { " + keys + " }").resolve().problem();
  }

  /** A file of other people's data, which is not in the repository. Skips the test without it. */
  public static Path external(String name) {
    String folder = System.getProperty("skerry.testData");
    assumeTrue(folder != null, "needs -Dskerry.testData");
    return Path.of(folder, name);
  }

  public static double[][] points(Path file) {
    Front front = FrontFile.read(file, List.of(), List.of(), warning -> {});
    return front.points(front.table().rows());
  }

  /** A feasible solution whose variables repeat its objectives. */
  public static Solution solution(long serial, double... objectives) {
    return new Solution(objectives, objectives, 0, 0, serial, Pedigree.NONE);
  }

  public static List<Solution> solutions(double[][] points) {
    return IntStream.range(0, points.length).mapToObj(i -> solution(i, points[i])).toList();
  }

  /** Uniform points, rounded down to {@code levels} values an axis so that there are ties. */
  public static double[][] cloud(Rng rng, int size, int objectives, int levels) {
    double[][] points = new double[size][objectives];
    for (double[] point : points) {
      Arrays.setAll(point, j -> (double) rng.nextInt(levels) / levels);
    }
    return points;
  }

  /** Every CSV file under a folder, by relative name. */
  public static Map<String, String> csvFiles(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(path -> path.toString().endsWith(".csv")).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file));
      }
    }
    assertThat(files).isNotEmpty();
    return files;
  }

  public static void copy(Path folder, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(folder.relativize(file).toString()));
      }
    }
  }
}
