package dev.skerry.scenario.problem;

import dev.skerry.core.Key;
import dev.skerry.platform.AsciiLocale;
import dev.skerry.scenario.hocon.Inputs;
import dev.skerry.scenario.hocon.Section;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The files of a program, by their paths within its directory. */
record ModelFiles(Section block, Path directory, List<String> command) {
  /** A larger file that the command names is more likely an installation than part of the model. */
  private static final long LARGEST_COPIED_UNASKED = 32L << 20;

  /** Those that the command names. */
  List<Path> named() {
    return command.stream().flatMap(word -> inside(word).stream()).distinct().toList();
  }

  List<Path> listed(Key<String> key) {
    return block.list(key).orElse(List.of()).stream()
        .map(
            name ->
                inside(name)
                    .orElseThrow(
                        () -> block.reject(key, name + " is no file within " + directory + ".")))
        .distinct()
        .toList();
  }

  boolean isLarge(Path file) {
    return directory.resolve(file).toFile().length() > LARGEST_COPIED_UNASKED;
  }

  /** Has the files copied into the folder of results, and to workers. */
  void keep(Collection<Path> files) {
    files.forEach(file -> block.inputs().keepBeside(directory, file));
    if (directory.endsWith(Inputs.FOLDER)) {
      // A copy has lost its permissions, and a script may start any of the others.
      Stream.concat(files.stream(), inside(command.get(0)).stream())
          .forEach(file -> directory.resolve(file).toFile().setExecutable(true));
    }
  }

  /** Empty for a path that leads out of its folder. */
  static Optional<Path> relative(String name) {
    AsciiLocale.requireFit(name);
    try {
      return Optional.of(Path.of(name).normalize())
          .filter(file -> !file.isAbsolute() && !file.startsWith(".."));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  private Optional<Path> inside(String name) {
    return relative(name).filter(file -> Files.isRegularFile(directory.resolve(file)));
  }
}
