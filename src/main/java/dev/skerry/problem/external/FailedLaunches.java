package dev.skerry.problem.external;

import dev.skerry.platform.Disk;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the folders of the first few designs that fail, for the user to look into. Thread-safe. */
final class FailedLaunches {
  private static final Logger LOG = LoggerFactory.getLogger("skerry.model");
  private static final int MOST = 3;
  private static final long MOST_BYTES = 16L << 20;
  private static final int MOST_FILES = 1000;

  /** Shared by all runs without a folder, so that a study does not fill the disk. */
  private static final AtomicInteger TEMPORARY_LEFT = new AtomicInteger(10);

  private final List<double[]> designs = new ArrayList<>();
  private Optional<Path> parent = Optional.empty();

  synchronized void keepIn(Path folder) {
    parent = Optional.of(folder);
  }

  /** Copies the folder, with the further files in it, unless enough are kept. */
  synchronized Optional<Path> keep(double[] design, Path folder, Map<String, byte[]> further) {
    if (designs.size() >= MOST
        || designs.stream().anyMatch(kept -> Arrays.equals(kept, design))
        || (parent.isEmpty() && TEMPORARY_LEFT.getAndDecrement() <= 0)) {
      return Optional.empty();
    }
    designs.add(design.clone());
    try {
      Path copy =
          Files.createDirectories(parent.map(FailedLaunches::unused).orElseGet(Disk::scratch));
      copySmallest(folder, copy);
      for (Map.Entry<String, byte[]> file : further.entrySet()) {
        // The launch may have left a link of this name.
        Files.deleteIfExists(copy.resolve(file.getKey()));
        Files.write(copy.resolve(file.getKey()), file.getValue());
      }
      return Optional.of(copy);
    } catch (IOException | UncheckedIOException e) {
      LOG.warn("the folder of a failed launch could not be kept: {}", e.getMessage());
      return Optional.empty();
    }
  }

  /** Copies as many files as there is room for, and lists the others. */
  private static void copySmallest(Path folder, Path copy) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(folder)) {
      files =
          all.filter(file -> Files.isSymbolicLink(file) || Files.isRegularFile(file))
              .sorted(Comparator.comparingLong(FailedLaunches::size))
              .toList();
    }
    List<String> leftOut = new ArrayList<>();
    long bytes = 0;
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      Path name = folder.relativize(file);
      bytes += size(file);
      if (bytes <= MOST_BYTES && i < MOST_FILES) {
        Files.createDirectories(copy.resolve(name).resolveSibling(""));
        Files.copy(file, copy.resolve(name), LinkOption.NOFOLLOW_LINKS);
      } else if (leftOut.size() < MOST_FILES) {
        leftOut.add(name + ": " + size(file) + " bytes");
      }
    }
    if (!leftOut.isEmpty()) {
      Files.write(copy.resolve("not-kept.txt"), leftOut);
    }
  }

  private static long size(Path file) {
    return Files.isSymbolicLink(file) ? 0 : file.toFile().length();
  }

  /** A resumed run adds to those that it kept before. */
  private static Path unused(Path parent) {
    return Stream.iterate(1, n -> n + 1)
        .map(n -> parent.resolve("" + n))
        .filter(folder -> !Files.exists(folder))
        .findFirst()
        .orElseThrow();
  }
}
