package dev.skerry.scenario.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.platform.Disk;
import dev.skerry.results.folder.Checkpoint;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Node;
import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/**
 * Notices edits to the code beside a model, which it may import though no scenario names it. A
 * folder of results keeps a checksum of each such file.
 */
public final class ModelSources {
  private static final String FILE = Checkpoint.FOLDER + "/sources.bin";
  private static final int MOST_NAMED = 5;

  /** A larger file is a library, which is known by its beginning and its length. */
  private static final int MOST_READ = 1 << 20;

  private ModelSources() {}

  /** Records the sources as they are, and gives a warning if they differ from the last record. */
  public static Optional<String> update(List<Scenario> scenarios, Path results) {
    List<File> roots =
        scenarios.stream()
            .filter(Scenario::hasOwnModel)
            .map(scenario -> scenario.source().tree().block("problem"))
            .flatMap(ModelSources::roots)
            .distinct()
            .toList();
    if (roots.isEmpty()) {
      return Optional.empty();
    }
    Map<String, String> sums = read(results.resolve(FILE));
    boolean isFirst = !Files.exists(results.resolve(FILE));
    Map<String, String> added = new TreeMap<>();
    List<String> changed = new ArrayList<>();
    for (int i = 0; i < roots.size(); i++) {
      for (String name : SourceFiles.in(roots.get(i), results.toFile())) {
        // By the root's number, since a model may move.
        String key = i + " " + name;
        Optional<String> sum = checksum(new File(roots.get(i), name));
        if (sum.isPresent() && !sums.containsKey(key)) {
          added.put(key, sum.get());
        } else if (sum.isPresent() && !sum.get().equals(sums.put(key, sum.get()))) {
          changed.add(name);
        }
      }
    }
    // Old code imports no new file, so that is more likely a script that the model writes.
    if (isFirst || !changed.isEmpty()) {
      sums.putAll(added);
      Disk.write(
          results.resolve(FILE),
          sums.entrySet().stream()
              .map(entry -> entry.getValue() + " " + entry.getKey() + "\n")
              .collect(Collectors.joining()));
    }
    // Files of which the results hold a copy are compared with that.
    changed.removeIf(
        name ->
            scenarios.stream()
                .anyMatch(each -> each.source().inputs().containsKey(Inputs.FOLDER + "/" + name)));
    return changed.isEmpty() ? Optional.empty() : Optional.of(warning(changed));
  }

  private static String warning(List<String> names) {
    return names.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
        + (names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "")
        + (names.size() == 1 ? " has" : " have")
        + " changed beside the model, and the solutions so far are not evaluated again. If the model uses that code, the results mix two models.";
  }

  /** A program's directory and those of its scripts elsewhere, or a class's folders. */
  private static Stream<File> roots(Node.Block problem) {
    Optional<File> directory = problem.get("directory").map(node -> new File(node.written()));
    if (directory.isEmpty()) {
      return words(problem, "classpath").map(File::new).filter(File::isAbsolute);
    }
    Stream<File> elsewhere =
        words(problem, "command")
            .filter(word -> SourceFiles.isCode(word))
            .filter(word -> new File(word).isAbsolute() || word.startsWith(".."))
            .map(
                word ->
                    new File(word).isAbsolute() ? new File(word) : new File(directory.get(), word))
            .filter(File::isFile)
            .map(File::getParentFile);
    return Stream.concat(directory.stream(), elsewhere);
  }

  private static Stream<String> words(Node.Block problem, String key) {
    return problem.items(key).stream().map(Node::written);
  }

  private static Map<String, String> read(Path record) {
    Map<String, String> sums = new TreeMap<>();
    if (Files.exists(record)) {
      new String(Disk.read(record), UTF_8)
          .lines()
          .map(line -> line.split(" ", 2))
          .filter(fields -> fields.length == 2)
          .forEach(fields -> sums.put(fields[1], fields[0]));
    }
    return sums;
  }

  private static Optional<String> checksum(File file) {
    if (!file.isFile()) {
      return Optional.empty();
    }
    try (InputStream in = new FileInputStream(file)) {
      CRC32C sum = new CRC32C();
      sum.update(in.readNBytes(MOST_READ));
      return Optional.of(sum.getValue() + "/" + file.length());
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
