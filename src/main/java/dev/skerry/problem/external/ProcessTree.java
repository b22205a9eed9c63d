package dev.skerry.problem.external;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

/**
 * A model's process and all that it starts. They are known by a mark in their environment, since a
 * process loses its descendants when it exits. Without Linux's {@code /proc} none is found.
 */
final class ProcessTree {
  private static final AtomicLong SERIAL = new AtomicLong();

  /** Places in {@code /proc/PID/stat}, counted from after the program's name. */
  private static final int START_TIME = 19;

  private static final int MEMORY_SIZE = 20;

  /** Processes come and go while they are looked for, so some steps are repeated. */
  private static final int MOST_TRIES = 20;

  private static final long NANOS_BETWEEN_TRIES = 2_000_000;

  private final String mark = Reaper.MARK + "-" + SERIAL.incrementAndGet() + ".";

  /** In hundredths of a second since the system began. No older process needs a closer look. */
  private final long start = uptime();

  /** For the process that the builder is about to start. */
  ProcessTree(ProcessBuilder builder) {
    Reaper.adopt(builder, mark);
  }

  List<ProcessHandle> alive() {
    List<ProcessHandle> found = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    // A daemon starts its successor and exits, perhaps between the listing and the look at it.
    for (int i = 0, before = -1; i < MOST_TRIES && seen.size() > before; i++) {
      before = seen.size();
      for (String pid : list("/proc")) {
        if (Character.isDigit(pid.charAt(0)) && seen.add(pid) && isMember(pid)) {
          ProcessHandle.of(Long.parseLong(pid)).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  void kill() {
    for (int i = 0; i < MOST_TRIES; i++) {
      List<ProcessHandle> left = alive();
      if (left.isEmpty()) {
        return;
      }
      left.forEach(ProcessHandle::destroyForcibly);
      LockSupport.parkNanos(NANOS_BETWEEN_TRIES);
    }
  }

  static boolean hasOpen(ProcessHandle process, Path file) {
    String descriptors = "/proc/" + process.pid() + "/fd";
    return Stream.of(list(descriptors)).anyMatch(each -> isSame(Path.of(descriptors, each), file));
  }

  private boolean isMember(String pid) {
    for (int i = 0; i < MOST_TRIES; i++) {
      String stat = read("/proc/" + pid + "/stat");
      String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", -1);
      if (fields.length <= MEMORY_SIZE
          || Long.parseLong(fields[START_TIME]) < start
          || fields[MEMORY_SIZE].equals("0")) {
        return false;
      }
      try {
        String environment = Files.readString(Path.of("/proc", pid, "environ"), ISO_8859_1);
        if (!environment.isEmpty()) {
          return environment.contains(Reaper.VARIABLE + "=" + mark);
        }
      } catch (IOException e) {
        return false;
      }
      // It is empty for a moment while a process turns into another program.
      LockSupport.parkNanos(NANOS_BETWEEN_TRIES);
    }
    return false;
  }

  private static long uptime() {
    String seconds = read("/proc/uptime").split("[. ]", -1)[0];
    return seconds.isEmpty() ? 0 : 100 * Long.parseLong(seconds);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  private static String[] list(String folder) {
    return Objects.requireNonNullElse(new File(folder).list(), new String[0]);
  }

  /** Empty if the process has gone. */
  private static String read(String file) {
    try (InputStream in = new FileInputStream(file)) {
      return new String(in.readNBytes(1024), ISO_8859_1);
    } catch (IOException e) {
      return "";
    }
  }
}
