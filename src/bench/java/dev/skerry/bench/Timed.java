package dev.skerry.bench;

import dev.skerry.numeric.Maths;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Text;
import dev.skerry.results.folder.Summary;
import dev.skerry.results.format.ResultReader;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Whole processes, and their wall times. */
final class Timed {
  static final Path SCRATCH = Path.of("target/bench");
  static final Path OUT = SCRATCH.resolve("out");

  private Timed() {}

  /** The arguments may have no spaces within them. */
  static ProcessBuilder command(String line) {
    var unused = SCRATCH.toFile().mkdirs();
    return new ProcessBuilder(line.strip().split(" +", -1))
        .redirectErrorStream(true)
        .redirectOutput(SCRATCH.resolve("output.txt").toFile());
  }

  static Process start(ProcessBuilder command) {
    try {
      return command.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static double seconds(ProcessBuilder command) {
    long start = System.nanoTime();
    if (start(command).onExit().join().exitValue() != 0) {
      throw new IllegalStateException(
          command.command() + " failed:\n" + Text.read(SCRATCH.resolve("output.txt")));
    }
    return (System.nanoTime() - start) / 1e9;
  }

  static double skerry(String arguments) {
    return seconds(command("./skerry " + arguments));
  }

  /** A {@code run} or {@code study} into the scratch folder. */
  static ProcessBuilder job(String javaOptions, String arguments) {
    ProcessBuilder command = command("./skerry " + arguments + " --force --out " + OUT);
    command.environment().put("JAVA_OPTS", javaOptions);
    return command;
  }

  static double job(String arguments) {
    return seconds(job("", arguments));
  }

  /** With no more on its class path than the peer's own jars. */
  static double peer(Class<?> main, String arguments) {
    String classpath =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(entry -> entry.matches(".*(test-classes|moeaframework|jmetal|commons-).*"))
            .collect(Collectors.joining(File.pathSeparator));
    return seconds(command("java -cp " + classpath + " " + main.getName() + " " + arguments));
  }

  /** The last job's own time, without the start of its process. */
  static double runSeconds() {
    return ResultReader.json(OUT.resolve(Summary.FILE)).get("seconds").number();
  }

  static String scenario(String text) {
    Path file = SCRATCH.resolve("scenario-" + Integer.toHexString(text.hashCode()) + ".conf");
    Disk.write(file, text);
    return file.toString();
  }

  /**
   * Takes the measures in turn, round after round, so that a drifting machine affects all alike.
   */
  static Rounds rounds(int count, DoubleSupplier... measures) {
    return new Rounds(
        Stream.generate(
                () -> Stream.of(measures).mapToDouble(measure -> measure.getAsDouble()).toArray())
            .limit(count)
            .toList());
  }

  static double[] medians(int count, DoubleSupplier... measures) {
    return IntStream.range(0, measures.length)
        .mapToDouble(rounds(count, measures)::median)
        .toArray();
  }

  record Rounds(List<double[]> values) {
    double median(int measure) {
      return Maths.median(values.stream().mapToDouble(round -> round[measure]).toArray());
    }

    /** The median of the ratios within each round, and their range. */
    String ratio(int measure, int base) {
      double[] ratios =
          values.stream().mapToDouble(round -> round[measure] / round[base]).sorted().toArray();
      return String.format(
          Locale.ROOT,
          "%.2f (%.2f to %.2f)",
          Maths.median(ratios),
          ratios[0],
          ratios[ratios.length - 1]);
    }
  }
}
