package dev.skerry.results.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.platform.Disk;
import dev.skerry.results.format.CsvFile;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A file that grows during a run, and that a resumed run cuts back to its checkpoint. It always
 * ends with a whole row, even when the disk is full.
 */
final class History implements AutoCloseable {
  private static final int MOST_BUFFERED = 1 << 16;

  private final String name;
  private final Path path;
  private final FileChannel file;
  private final StringWriter rows = new StringWriter();
  private final CsvFile csv;
  private long length;

  History(Path folder, String name, long keep, Object... header) {
    this.name = name;
    this.path = folder.resolve(name);
    length = keep;
    csv =
        new CsvFile(
            path, rows, keep == 0 ? Stream.of(header).map(Object::toString).toList() : List.of());
    try {
      Files.createDirectories(path.toAbsolutePath().getParent());
      file = FileChannel.open(path, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      file.truncate(keep).position(keep);
    } catch (IOException e) {
      throw Disk.cannotWrite(path, e);
    }
  }

  String name() {
    return name;
  }

  void row(Object... cells) {
    csv.row(cells);
    if (rows.getBuffer().length() > MOST_BUFFERED) {
      flush();
    }
  }

  /** Adds all of the bytes or none. */
  void append(byte[] record) {
    try {
      Disk.writeAll(file, ByteBuffer.wrap(record));
      length += record.length;
    } catch (IOException e) {
      try {
        file.truncate(length);
      } catch (IOException again) {
        e.addSuppressed(again);
      }
      throw Disk.cannotWrite(path, e);
    }
  }

  /** Where each line of a file ends. */
  static long[] lineEnds(Path file) {
    byte[] content = Files.exists(file) ? Disk.read(file) : new byte[0];
    return IntStream.rangeClosed(1, content.length)
        .filter(end -> content[end - 1] == '\n')
        .asLongStream()
        .toArray();
  }

  /** Writes out what is buffered, and tells the file's length. */
  long flush() {
    csv.flush();
    append(rows.toString().getBytes(UTF_8));
    rows.getBuffer().setLength(0);
    return length;
  }

  void sync() {
    try {
      file.force(false);
    } catch (IOException e) {
      throw Disk.cannotWrite(path, e);
    }
  }

  /** Closing again does nothing. */
  @Override
  public void close() {
    if (file.isOpen()) {
      try (file) {
        flush();
        sync();
      } catch (IOException e) {
        throw Disk.cannotWrite(path, e);
      }
    }
  }
}
