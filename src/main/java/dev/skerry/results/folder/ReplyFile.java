package dev.skerry.results.folder;

import dev.skerry.core.BadInput;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.platform.Disk;
import dev.skerry.results.ReplyJournal;
import dev.skerry.text.Numbers;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.zip.CRC32C;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The journal of replies on disk. Each record has its format, a checksum and its length, so one
 * that a crash cut off is dropped, and the next sound one is found after a damaged stretch.
 */
public final class ReplyFile implements ReplyJournal, AutoCloseable {
  static final String FILE = Checkpoint.FOLDER + "/replies.bin";

  private static final Logger LOG = LoggerFactory.getLogger("skerry");
  private static final int HEAD = 3 * Integer.BYTES;

  /** No release will have a format this high, so bytes that claim one are not read as a record. */
  private static final int MOST_FORMATS = 1000;

  /**
   * A write outlives the process at once. Syncing guards against a power cut, and would slow a fast
   * model if each reply had it.
   */
  private static final long NANOS_BETWEEN_SYNCS = 100_000_000;

  private final Path folder;
  private Optional<History> file = Optional.empty();
  private Optional<String> refusal = Optional.empty();
  private long lastSync = System.nanoTime() - NANOS_BETWEEN_SYNCS;

  ReplyFile(Path folder) {
    this.folder = folder;
  }

  /** Replaces a run folder's journal, whole or not at all. */
  public static void rewrite(Path folder, UnaryOperator<List<Entry>> change) {
    List<Entry> entries = new ArrayList<>();
    read(folder.resolve(FILE), entries::add);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    change.apply(entries).forEach(entry -> bytes.writeBytes(record(entry)));
    Disk.writeSafely(folder.resolve(FILE), bytes.toByteArray());
  }

  /** Makes the run use the stored replies alone, and stop at the first design that has none. */
  public void refuseCalls(String why) {
    refusal = Optional.of(why);
  }

  @Override
  public Optional<String> refusal() {
    return refusal;
  }

  @Override
  public synchronized void replay(Consumer<Entry> reader) {
    file = Optional.of(new History(folder, FILE, read(folder.resolve(FILE), reader)));
  }

  /** A call that ends after its run has is not kept. */
  @Override
  public synchronized void add(Entry entry) {
    file.ifPresent(open -> open.append(record(entry)));
    if (System.nanoTime() - lastSync >= NANOS_BETWEEN_SYNCS) {
      file.ifPresent(History::sync);
      lastSync = System.nanoTime();
    }
  }

  @Override
  public synchronized void close() {
    file.ifPresent(History::close);
    file = Optional.empty();
  }

  /** Gives the end of the last sound record. */
  private static long read(Path path, Consumer<Entry> reader) {
    long sound = 0;
    long lost = 0;
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(path)))) {
      long size = Files.size(path);
      boolean cutOff = true;
      for (long at = 0; at + HEAD <= size; ) {
        in.mark(Integer.MAX_VALUE);
        int format = in.readInt();
        int checksum = in.readInt();
        int length = in.readInt();
        boolean plausible = format > 1 && format < MOST_FORMATS && length > 0;
        boolean whole = plausible && at + HEAD + length <= size;
        byte[] record = in.readNBytes(whole ? length : 0);
        if (whole && checksum(format, record) == checksum) {
          reader.accept(entry(path, format, record));
          lost += at - sound;
          at += HEAD + length;
          sound = at;
          cutOff = true;
        } else {
          cutOff &= at > sound || (plausible && !whole);
          in.reset();
          in.skipNBytes(1);
          at++;
        }
      }
      lost += cutOff ? 0 : size - sound;
    } catch (NoSuchFileException e) {
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + path + ": " + Disk.reason(e), e);
    }
    if (lost > 0) {
      LOG.warn(
          "{} is damaged: {} cannot be read. All other replies are used, and a lost one is asked for again if the run needs it.",
          path,
          Numbers.count(lost, "byte"));
    }
    return sound;
  }

  private static Entry entry(Path path, int format, byte[] record) {
    if (format > StateWriter.FORMAT) {
      throw new BadInput(path + " has format " + format + ", from a newer Skerry. Upgrade Skerry.");
    }
    return new StateReader(ByteBuffer.wrap(record), format).value(Entry.class);
  }

  private static byte[] record(Entry entry) {
    byte[] content = StateWriter.bytesOf(out -> out.value(Entry.class, entry));
    return ByteBuffer.allocate(HEAD + content.length)
        .putInt(StateWriter.FORMAT)
        .putInt(checksum(StateWriter.FORMAT, content))
        .putInt(content.length)
        .put(content)
        .array();
  }

  /** From format 3 on it covers the format too, so that damage there is not taken for a release. */
  private static int checksum(int format, byte[] record) {
    CRC32C sum = new CRC32C();
    sum.update(record);
    return (int) sum.getValue() + (format > 2 ? format : 0);
  }
}
