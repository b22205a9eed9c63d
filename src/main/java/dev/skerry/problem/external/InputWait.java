package dev.skerry.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * Sees on Linux whether a model is blocked reading its standard input. It has then printed all that
 * it will for the requests so far, unless another thread or process does its work.
 */
final class InputWait {
  /** How {@code /proc} shows a read of descriptor 0, by processor. */
  private static final @Nullable String READING =
      Map.of("amd64", "0 0x0 ", "aarch64", "63 0x0 ").get(System.getProperty("os.arch"));

  static final boolean VISIBLE = READING != null && Files.exists(Path.of("/proc/self/syscall"));

  private InputWait() {}

  /** The process that waits: this one, or the last of a line of only children, as under a shell. */
  static OptionalLong reader(long pid) {
    String folder = "/proc/" + pid + "/task/";
    String[] threads = new File(folder).list();
    Optional<String> children = read(folder + pid + "/children");
    if (threads == null || threads.length != 1 || children.isEmpty()) {
      return OptionalLong.empty();
    }
    String child = children.get().strip();
    if (child.isEmpty()) {
      return waits(pid) ? OptionalLong.of(pid) : OptionalLong.empty();
    }
    // A parent that reads may be passing the requests on.
    return child.contains(" ") || !read("/proc/" + pid + "/wchan").equals(Optional.of("do_wait"))
        ? OptionalLong.empty()
        : reader(Long.parseLong(child));
  }

  static boolean waits(long pid) {
    return READING != null && read("/proc/" + pid + "/syscall").orElse("").startsWith(READING);
  }

  private static Optional<String> read(String file) {
    byte[] start = new byte[64];
    try (InputStream in = new FileInputStream(file)) {
      return Optional.of(new String(start, 0, Math.max(0, in.read(start)), UTF_8));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
