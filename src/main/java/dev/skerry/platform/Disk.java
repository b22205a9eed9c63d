package dev.skerry.platform;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.skerry.core.BadInput;
import dev.skerry.core.Limit;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Reads and writes files, with words for what goes wrong. Java's own messages often give only the
 * path.
 */
public final class Disk {
  private Disk() {}

  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (e instanceof FileAlreadyExistsException) {
      return "a file is in the way";
    }
    return String.valueOf(
        e instanceof FileSystemException known ? known.getReason() : e.getMessage());
  }

  public static UncheckedIOException cannotWrite(Path path, IOException e) {
    return new UncheckedIOException("cannot write " + path + ": " + reason(e), e);
  }

  public static byte[] read(Path file) {
    Function<String, RuntimeException> tooLarge = why -> new BadInput(file + ": " + why);
    try (InputStream in = Files.newInputStream(file)) {
      Limit.FILE_SIZE.check((double) Files.size(file), tooLarge);
      // A pipe does not know its size.
      byte[] content =
          in.readNBytes((int) Math.min(Integer.MAX_VALUE - 8, Limit.FILE_SIZE.most() + 1));
      Limit.FILE_SIZE.check(content.length, tooLarge);
      return content;
    } catch (IOException e) {
      throw new BadInput(file + ": cannot be read: " + reason(e) + ".", e);
    }
  }

  /** What goes into a file. */
  public interface Content {
    void writeTo(FileChannel file) throws IOException;
  }

  /** In UTF-8, and as safely as bytes. */
  public static void write(Path file, String text) {
    writeSafely(file, text.getBytes(UTF_8));
  }

  public static void writeSafely(Path file, byte[] content) {
    writeSafely(file, List.of(ByteBuffer.wrap(content)), () -> {});
  }

  public static void writeSafely(Path file, List<ByteBuffer> content, Runnable step) {
    writeSafely(
        file,
        written -> {
          for (ByteBuffer piece : content) {
            writeAll(written, piece);
          }
        },
        step);
  }

  /**
   * Writes the whole file or none of it, and syncs it. The step runs just before it takes its name.
   */
  public static void writeSafely(Path file, Content content, Runnable step) {
    Path folder = file.toAbsolutePath().resolveSibling("");
    Path draft = unfinished(file);
    try {
      Files.createDirectories(folder);
      try (FileChannel written =
          FileChannel.open(
              draft,
              StandardOpenOption.CREATE,
              StandardOpenOption.TRUNCATE_EXISTING,
              StandardOpenOption.WRITE)) {
        content.writeTo(written);
        written.force(true);
      }
    } catch (IOException | UncheckedIOException e) {
      // On a full disk, the remains would take the room that other results need.
      var unused = draft.toFile().delete();
      throw e instanceof IOException cause ? cannotWrite(file, cause) : (UncheckedIOException) e;
    }
    step.run();
    move(draft, file);
    try (FileChannel names = FileChannel.open(folder)) {
      names.force(true);
    } catch (IOException e) {
      // Not every system can sync a folder. The file itself is safe.
    }
  }

  public static void writeAll(FileChannel file, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      file.write(bytes);
    }
  }

  /** What a safe write leaves if it is cut off. */
  public static Path unfinished(Path file) {
    return file.resolveSibling(file.getFileName() + ".tmp");
  }

  public static void move(Path from, Path to) {
    try {
      Files.move(from, to, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw cannotWrite(to, e);
    }
  }

  public static void copy(Path from, Path to) {
    try {
      Files.copy(from, to, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      throw cannotWrite(to, e);
    }
  }

  public static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  /** A new folder for temporary files. */
  public static Path scratch() {
    try {
      return Files.createTempDirectory("skerry-");
    } catch (IOException e) {
      throw cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
    }
  }

  /** For a folder of plain files that must last as long as this process. */
  public static void discardAtExit(Path scratch) {
    scratch.toFile().deleteOnExit();
    Stream.of(requireNonNull(scratch.toFile().listFiles())).forEach(File::deleteOnExit);
  }

  /** Removes such a folder, as far as that is possible. Links are not followed. */
  public static void discard(Path scratch) {
    try (Stream<Path> files = Files.walk(scratch)) {
      files.sorted(Comparator.reverseOrder()).forEach(Disk::delete);
    } catch (IOException | UncheckedIOException e) {
      // The system clears its temporary files in the end.
    }
  }
}
