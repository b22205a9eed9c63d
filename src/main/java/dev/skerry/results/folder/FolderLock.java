package dev.skerry.results.folder;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Keeps other processes out of a folder of results. The system frees it if this process dies. */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /** Closing any channel to a file drops this process's lock on it, so we never open a second. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path folder;
  private final Path file;
  private final FileChannel channel;

  /** The folder must exist. */
  public FolderLock(Path folder) {
    this(folder, FileChannel::tryLock);
  }

  /** Gives null if another process has the lock. */
  interface Locking {
    @Nullable FileLock lock(FileChannel file) throws IOException;
  }

  FolderLock(Path folder, Locking locking) {
    this.folder = folder;
    BadInput busy =
        new BadInput(
            folder
                + " is in use by another Skerry process. Wait for it to end, or choose another folder.");
    try {
      file = folder.toRealPath().resolve(FILE);
      if (HELD.contains(file)) {
        throw busy;
      }
      channel = FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE);
      if (isTaken(locking)) {
        channel.close();
        throw busy;
      }
      HELD.add(file);
    } catch (IOException e) {
      throw OutputFolder.unusable(folder, e);
    }
  }

  private boolean isTaken(Locking locking) {
    try {
      return locking.lock(channel) == null;
    } catch (IOException e) {
      LoggerFactory.getLogger("skerry")
          .warn(
              "the file system of {} has no locks ({}). Make sure that no other Skerry process uses this folder.",
              folder,
              Disk.reason(e));
      return false;
    }
  }

  public Path folder() {
    return folder;
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw Disk.cannotWrite(file, e);
    } finally {
      HELD.remove(file);
    }
  }
}
