package dev.skerry.cli.terminal;

import dev.skerry.results.folder.FolderLock;
import dev.skerry.results.folder.OutputFolder;
import dev.skerry.results.folder.RunFolder;
import dev.skerry.results.folder.StudyFiles;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a new job's results go. */
public final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Folder for the results. Default: a new one under runs/.")
  private @Nullable Path out;

  @Option(names = "--force", description = "Replaces results that are already in that folder.")
  private boolean force;

  /** Whether {@code --force} would delete fronts at that path. */
  public boolean replaces(Path path) {
    if (out == null || !force) {
      return false;
    }
    Path own = out.toAbsolutePath().normalize();
    Path other = path.toAbsolutePath().normalize();
    return other.equals(own)
        || other.equals(own.resolve(RunFolder.FRONT))
        || other.startsWith(own.resolve(StudyFiles.FRONTS));
  }

  public Optional<Path> folder() {
    return Optional.ofNullable(out);
  }

  public boolean forced() {
    return force;
  }

  public FolderLock claim(String job) {
    return out == null ? OutputFolder.fresh(Path.of("runs"), job) : OutputFolder.claim(out, force);
  }
}
