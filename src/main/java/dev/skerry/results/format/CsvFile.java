package dev.skerry.results.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.siegmar.fastcsv.writer.CsvWriter;
import dev.skerry.platform.Disk;
import dev.skerry.table.Csv;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Writes CSV as Skerry always does: UTF-8, {@code \n}, exact numbers, and text that stays text. */
public final class CsvFile implements AutoCloseable {
  private final Path path;
  private final CsvWriter csv;
  private boolean closed;

  /** Writes to a stream, such as standard output. */
  public CsvFile(Writer writer, List<String> header) {
    this(Path.of("output"), writer, header);
  }

  public CsvFile(Path path, Writer writer, List<String> header) {
    this.path = path;
    csv = Csv.writer(writer);
    if (!header.isEmpty()) {
      row(header);
    }
  }

  /** Replaces the file whole, or not at all. */
  public static void write(Path path, List<String> header, Consumer<CsvFile> rows) {
    Disk.writeSafely(
        path,
        file -> {
          CsvFile csv =
              new CsvFile(
                  path, new OutputStreamWriter(Channels.newOutputStream(file), UTF_8), header);
          rows.accept(csv);
          csv.flush();
        },
        () -> {});
  }

  public void row(Object... cells) {
    row(Arrays.asList(cells));
  }

  /** A double that is NaN leaves its cell empty. */
  public void row(List<?> cells) {
    try {
      csv.writeRecord(Csv.cells(cells));
    } catch (UncheckedIOException e) {
      throw Disk.cannotWrite(path, requireNonNull(e.getCause()));
    }
  }

  public void flush() {
    try {
      csv.flush();
    } catch (IOException e) {
      throw Disk.cannotWrite(path, e);
    }
  }

  /** Closing again does nothing. */
  @Override
  public void close() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      csv.close();
    } catch (IOException e) {
      throw Disk.cannotWrite(path, e);
    }
  }
}
