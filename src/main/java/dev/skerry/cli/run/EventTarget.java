package dev.skerry.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;

/**
 * Where {@code --events} go. A file is opened before the job's folder is claimed and emptied only
 * after, so that a refusal of either costs nothing.
 */
final class EventTarget implements AutoCloseable {
  private record Opened(Path path, FileChannel channel) {}

  private final Optional<Opened> file;
  private final PrintWriter out;

  EventTarget(PrintWriter standardOutput) {
    file = Optional.empty();
    out = standardOutput;
  }

  /** The file may lie in the job's folder, even if that is yet to be made. */
  EventTarget(Path path, Optional<Path> folder) {
    Path parent = path.toAbsolutePath().normalize().resolveSibling("");
    try {
      if (folder.filter(own -> own.toAbsolutePath().normalize().equals(parent)).isPresent()) {
        Files.createDirectories(parent);
      }
      file =
          Optional.of(
              new Opened(
                  path,
                  FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE)));
    } catch (IOException e) {
      throw new BadInput("--events: cannot write " + path + ": " + Disk.reason(e) + ".", e);
    }
    out = new PrintWriter(Channels.newWriter(file.get().channel, UTF_8));
  }

  PrintWriter begin() {
    for (Opened opened : file.filter(each -> Files.isRegularFile(each.path)).stream().toList()) {
      try {
        opened.channel.truncate(0);
      } catch (IOException e) {
        throw Disk.cannotWrite(opened.path, e);
      }
    }
    return out;
  }

  /** Throws if events were lost on their way into the file. */
  @Override
  public void close() {
    if (file.isPresent()) {
      out.close();
      if (out.checkError()) {
        throw Disk.cannotWrite(
            file.get().path, new IOException("a write failed, so events are missing"));
      }
    }
  }
}
