package dev.skerry.results.folder;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import dev.skerry.text.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Claims a folder for results, without ever overwriting earlier ones unasked. */
public final class OutputFolder {
  /** Globs for all that any job writes, apart from copies of its input files. */
  private static final List<String> PRODUCTS =
      List.of(
          "{front,infeasible,evaluations,progress,migrations,diversity,links,runs,effects,ranks,curves,knockouts,reproduce,trials}.csv",
          "{summary.json,study.json,scenario.conf,run.log,report.html,effects.tex,reproduce.md}",
          "reference-front{,-[0-9]*}.csv",
          "islands/*.csv",
          "fronts/*/{seed-*.csv,seed-*.tmp,summary.json,variant.conf}",
          "figures/{front,convergence,igd,graph,timeline,diversity,effort,box,effects,heat-map,knockouts}*.svg",
          "checkpoint/*.{bin,tmp}");

  private OutputFolder() {}

  /** A new folder under {@code parent}, named after the job and the time. */
  public static FolderLock fresh(Path parent, String job) {
    DateTimeFormatter format = DateTimeFormatter.ofPattern("yyyyMMdd-HHmmss", Locale.ROOT);
    String stem =
        FileNames.shortened(job) + "-" + LocalDateTime.now(ZoneId.systemDefault()).format(format);
    try {
      Files.createDirectories(parent);
      for (int attempt = 1; ; attempt++) {
        Path folder = parent.resolve(attempt == 1 ? stem : stem + "-" + attempt);
        // Creating is the test, since two runs may start in the same second.
        if (folder.toFile().mkdir() || !Files.exists(folder)) {
          return new FolderLock(Files.createDirectories(folder));
        }
      }
    } catch (IOException e) {
      throw unusable(parent, e);
    }
  }

  /**
   * Creates the folder if need be. With {@code force} it deletes earlier results, and nothing else.
   */
  public static FolderLock claim(Path folder, boolean force) {
    try {
      FolderLock lock = new FolderLock(Files.createDirectories(folder));
      List<Path> earlier = products(folder);
      if (earlier.equals(List.of(folder.resolve(RunFolder.SCENARIO)))) {
        lock.close();
        throw new BadInput(
            folder
                + " holds a "
                + RunFolder.SCENARIO
                + " of your own, which the results would replace. Choose another folder.");
      }
      if (!earlier.isEmpty() && !force) {
        lock.close();
        throw new BadInput(
            folder
                + " already holds results ("
                + folder.relativize(earlier.get(0))
                + "). Choose another folder, add --force to replace them, or go on with `skerry resume`.");
      }
      earlier.forEach(Disk::delete);
      if (!earlier.isEmpty()) {
        Disk.discard(folder.resolve(RunFolder.FAILED_LAUNCHES));
      }
      for (Path variant : folders(folder, StudyFiles.FRONTS + "/*/")) {
        // One that still holds the user's own files stays.
        var unused = variant.toFile().delete();
      }
      return lock;
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  public static boolean holdsOnlyALog(Path folder) {
    try {
      return products(folder).equals(List.of(folder.resolve(RunFolder.LOG)));
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  private static List<Path> products(Path folder) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String product : PRODUCTS) {
      int slash = product.lastIndexOf('/');
      for (Path parent : folders(folder, product.substring(0, slash + 1))) {
        try (var matches = Files.newDirectoryStream(parent, product.substring(slash + 1))) {
          matches.forEach(found::add);
        }
      }
    }
    return found;
  }

  /** The folders that a path names, whose last part may be a star. */
  private static List<Path> folders(Path folder, String path) throws IOException {
    Path parent = folder.resolve(path.replace("*/", ""));
    if (!Files.isDirectory(parent)) {
      return List.of();
    }
    if (!path.endsWith("*/")) {
      return List.of(parent);
    }
    try (Stream<Path> inner = Files.list(parent)) {
      return inner.filter(Files::isDirectory).toList();
    }
  }

  static BadInput unusable(Path folder, IOException e) {
    return new BadInput(
        folder
            + " cannot hold the results: "
            + Disk.reason(e)
            + ". Choose another folder with --out.",
        e);
  }
}
