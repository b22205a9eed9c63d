package dev.skerry.scenario.stored;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.platform.Disk;
import dev.skerry.results.folder.Checkpoint;
import dev.skerry.scenario.PluginSources;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.hocon.Node;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Notices edits to the Java sources that scenarios name. A resume compiles the folder's own copies,
 * so only a checksum can tell that they have changed.
 */
public final class CompiledSources {
  private static final String FILE = Checkpoint.FOLDER + "/compiled.bin";

  private CompiledSources() {}

  /** Records the sources as they are, and names those that differ from the last record. */
  public static Optional<String> update(List<Scenario> scenarios, Path results) {
    List<String> now = scenarios.stream().flatMap(CompiledSources::checksums).distinct().toList();
    if (now.isEmpty()) {
      return Optional.empty();
    }
    Path record = results.resolve(FILE);
    List<String> before =
        Files.exists(record) ? new String(Disk.read(record), UTF_8).lines().toList() : now;
    Disk.write(record, String.join("\n", now));
    return now.stream()
        // By content alone, since a study renames its copies if two have one name.
        .filter(
            line -> before.stream().noneMatch(old -> old.startsWith(line.split(" ", 2)[0] + " ")))
        .map(line -> line.split(" ", 2)[1])
        .distinct()
        .reduce((first, second) -> first + ", " + second);
  }

  private static Stream<String> checksums(Scenario scenario) {
    Node.Block tree = scenario.source().tree();
    return Stream.concat(
            tree.get(PluginSources.KEY.name()).stream(),
            tree.block("problem").get("source").stream())
        .flatMap(node -> node instanceof Node.Items list ? list.items().stream() : Stream.of(node))
        .map(Node::written)
        .map(name -> Arrays.hashCode(scenario.source().inputs().get(name)) + " " + name);
  }
}
