package dev.skerry.scenario.stored;

import dev.skerry.results.folder.RunFolder;
import dev.skerry.scenario.hocon.Inputs;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the files of code in and below a folder, the nearest first, with bounded effort. */
final class SourceFiles {
  private static final Pattern CODE =
      Pattern.compile(
          "(?i).*\\.(py[xdw]?|r|jl|m|mo|sci|sce|wls?|sh|bash|[ckz]sh|bat|ps1|awk|tcl|lua|p[lm]|rb|php|[cm]?[jt]s"
              + "|java|class|jar|kts?|scala|groovy|clj|[ch](c|h|pp|xx)?|cu|f|for|f\\d\\d|inc|go|rs|cs|swift|hs|ml|lisp|scm"
              + "|gms|edp|va|so|dll|dylib|mex\\w+)");
  private static final Pattern NOT_OWN =
      Pattern.compile("\\..*|__pycache__|node_modules|site-packages");
  private static final Pattern DIGIT = Pattern.compile("\\d");

  private static final int MOST_FILES = 5000;
  private static final int MOST_FOLDERS = 500;

  /** Of one folder's entries that are not named like code, each of which costs a system call. */
  private static final int MOST_EXAMINED = 200;

  private SourceFiles() {}

  static boolean isCode(String name) {
    return CODE.matcher(name).matches();
  }

  /** By their paths from {@code root}. Nothing in {@code results} counts. */
  static List<String> in(File root, File results) {
    List<String> found = new ArrayList<>();
    Set<String> visited = new HashSet<>(Set.of(real(new File(results, Inputs.FOLDER))));
    visited.add(real(results));
    visited.add(real(root));
    Deque<String> folders = new ArrayDeque<>(List.of(""));
    for (int i = 0; i < MOST_FOLDERS && !folders.isEmpty() && found.size() < MOST_FILES; i++) {
      String folder = folders.remove();
      List<String> names =
          Stream.of(Objects.requireNonNullElse(new File(root, folder).list(), new String[0]))
              .filter(NOT_OWN.asMatchPredicate().negate())
              .sorted()
              .toList();
      if (!folder.isEmpty() && isResultsOrInstallation(names)) {
        continue;
      }
      names.stream().filter(SourceFiles::isCode).forEach(name -> found.add(folder + name));
      List<String> others =
          names.stream()
              .filter(name -> !isCode(name))
              .sorted(Comparator.comparing(SourceFiles::looksLikeData))
              .limit(MOST_EXAMINED)
              .toList();
      for (String name : others) {
        File file = new File(root, folder + name);
        if (file.isDirectory() && visited.add(real(file))) {
          folders.add(folder + name + "/");
        } else if (!name.contains(".") && isScript(file)) {
          found.add(folder + name);
        }
      }
    }
    return found.stream().limit(MOST_FILES).toList();
  }

  private static boolean isResultsOrInstallation(List<String> names) {
    return (names.contains(RunFolder.SCENARIO)
            && (names.contains(RunFolder.LOG) || names.contains(RunFolder.PROGRESS)))
        || names.contains("pyvenv.cfg")
        || names.contains("conda-meta");
  }

  /** Thousands of {@code case-17} and {@code mesh.dat} must not crowd out a package. */
  private static boolean looksLikeData(String name) {
    return name.contains(".") || DIGIT.matcher(name).find();
  }

  private static boolean isScript(File file) {
    if (!file.isFile()) {
      return false;
    }
    try (InputStream in = new FileInputStream(file)) {
      return Arrays.equals(in.readNBytes(2), new byte[] {'#', '!'});
    } catch (IOException e) {
      return false;
    }
  }

  /** Links may lead in a circle. */
  private static String real(File folder) {
    try {
      return folder.getCanonicalPath();
    } catch (IOException e) {
      return folder.getAbsolutePath();
    }
  }
}
