package dev.skerry.problem.external;

import dev.skerry.core.BadInput;
import dev.skerry.core.Limit;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Text;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Pattern;

/** Follows one launch to its end, and takes its reply if that is whole. */
final class RunningLaunch {
  private static final long LONGEST_PAUSE_MILLIS = 16;

  /** For what a launch leaves behind, such as a {@code tee} that has yet to pass on the reply. */
  private static final Duration TIME_TO_FINISH = Duration.ofMillis(200);

  private static final Pattern OPEN_NUMBER = Pattern.compile("\\d\\.?\\z");

  /** What shells and runtimes say of a crash, whose exit code a script may hide. */
  private static final Pattern CRASH =
      Pattern.compile(
          "Segmentation fault|Bus error|Illegal instruction|Floating point exception|core dumped|Aborted|Killed|Terminated|limit exceeded|No space left|Traceback \\(|SIG(SEGV|ABRT|FPE|BUS|KILL)");

  private final Protocol protocol;
  private final ModelProcess child;
  private final Path folder;
  private final Optional<Path> replyFile;
  private final AtomicBoolean endsLines;
  private final Tail output;
  private final Tail errors;

  /** {@code endsLines} is whether an earlier reply of this program has ended with a newline. */
  RunningLaunch(
      Protocol protocol,
      ModelProcess child,
      Path folder,
      Optional<Path> replyFile,
      AtomicBoolean endsLines) {
    this.protocol = protocol;
    this.child = child;
    this.folder = folder;
    this.replyFile = replyFile;
    this.endsLines = endsLines;
    output = new Tail(child.process().getInputStream());
    errors = new Tail(child.process().getErrorStream());
  }

  double[] reply(Duration timeout) throws Fault {
    try {
      // When a process exits, Java closes its pipes under these locks. Others may still write
      // there.
      synchronized (child.process().getInputStream()) {
        synchronized (child.process().getErrorStream()) {
          awaitSuccess(timeout);
          return child.tree().alive().isEmpty() ? accept(text(), false) : replyAmongSurvivors();
        }
      }
    } catch (IOException e) {
      throw new Fault("left a reply that cannot be read: " + Disk.reason(e) + ".");
    } catch (BadInput e) {
      throw new Fault("left a reply that cannot be read: " + e.getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new Fault("was interrupted");
    }
  }

  /** The end of each stream, by the name of a file for it. */
  Map<String, byte[]> printed() {
    return Map.of("standard-output.txt", output.bytes(), "standard-error.txt", errors.bytes());
  }

  private void awaitSuccess(Duration timeout) throws Fault, IOException, InterruptedException {
    Process process = child.process();
    long start = System.nanoTime();
    for (long pause = 1; !process.waitFor(pause, TimeUnit.MILLISECONDS); ) {
      pause = read() ? 0 : Math.min(pause + 1, LONGEST_PAUSE_MILLIS);
      if (System.nanoTime() - start > timeout.toNanos()) {
        throw Fault.late(timeout, "If");
      }
    }
    read();
    int code = process.exitValue();
    if (code != 0) {
      throw new Fault("exited with code " + code + "." + lastWords(), Fault.ofExit(code));
    }
  }

  /** Processes that outlive the launch may complete its reply, but not change it. */
  private double[] replyAmongSurvivors() throws Fault, IOException, InterruptedException {
    Optional<String> atExit = text();
    long printedAtExit = output.total();
    long start = System.nanoTime();
    List<ProcessHandle> survivors;
    do {
      Thread.sleep(read() ? 0 : 5);
      survivors = child.tree().alive();
    } while (!survivors.isEmpty() && System.nanoTime() - start < TIME_TO_FINISH.toNanos());
    boolean isOpen =
        survivors.stream()
            .anyMatch(
                each ->
                    replyFile
                        .map(file -> ProcessTree.hasOpen(each, folder.resolve(file)))
                        .orElse(true));
    child.tree().kill();
    Optional<String> text = text();
    if (text.equals(atExit) && (replyFile.isPresent() || output.total() == printedAtExit)) {
      return accept(text, isOpen);
    }
    Optional<double[]> before = atExit.flatMap(this::values);
    boolean isSame =
        before.isPresent() && Arrays.equals(before.get(), text.flatMap(this::values).orElse(null));
    // A stream of equal replies looks the same at both moments.
    boolean isSettled =
        survivors.isEmpty()
            ? isSame || before.isEmpty()
            : isSame && text.flatMap(RunningLaunch::lastLine).flatMap(this::values).isEmpty();
    if (!isSettled) {
      throw new Fault(
          "exited while a process that it had started was still writing to "
              + replyFile.map(Path::toString).orElse("standard output")
              + ". Wait for that process, or send its output elsewhere.");
    }
    return accept(text, false);
  }

  /** {@code isOpen} is whether a process that could have written more was killed. */
  private double[] accept(Optional<String> reply, boolean isOpen) throws Fault {
    String text =
        reply.orElseThrow(
            () ->
                new Fault(
                    "wrote no "
                        + replyFile.orElseThrow()
                        + " in the folder where it was started."
                        + lastWords()));
    double[] values = parse(text);
    if (text.endsWith("\n")) {
      endsLines.set(true);
    } else if (OPEN_NUMBER.matcher(text).find()
        && (isOpen || endsLines.get() || CRASH.matcher(errors.text()).find())) {
      throw new Fault(
          "left a reply that seems cut off, since no newline ends "
              + Fault.quote(lastLine(text).orElse(""))
              + ". End every reply with one.");
    }
    return values;
  }

  private double[] parse(String text) throws Fault {
    return replyFile.isPresent()
        ? LaunchReply.ofFile(protocol, text, replyFile.get())
        : LaunchReply.ofOutput(protocol, text);
  }

  private Optional<double[]> values(String text) {
    try {
      return Optional.of(parse(text));
    } catch (Fault fault) {
      return Optional.empty();
    }
  }

  /** The reply as it stands, or empty if its file is missing. */
  private Optional<String> text() throws Fault, IOException {
    read();
    if (replyFile.isEmpty()) {
      return Optional.of(withoutFolder(output.text()));
    }
    Path file = folder.resolve(replyFile.get());
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((int) Math.min(Limit.REPLY_LENGTH.most(), Integer.MAX_VALUE));
      requireShortFile();
      return Optional.of(withoutFolder(Text.decode(bytes, replyFile.get().toString())));
    }
  }

  /** Whether anything new was printed. */
  private boolean read() throws Fault, IOException {
    long before = output.total() + errors.total();
    output.read();
    errors.read();
    long printed = output.total() + errors.total();
    if (printed > Limit.LAUNCH_OUTPUT.most()) {
      throw new Fault("printed without end: " + Limit.LAUNCH_OUTPUT.exceeded(), Fault.Kind.LATE);
    }
    requireShortFile();
    return printed > before;
  }

  private void requireShortFile() throws Fault {
    if (replyFile.isPresent()
        && folder.resolve(replyFile.get()).toFile().length() > Limit.REPLY_LENGTH.most()) {
      throw new Fault("wrote a long " + replyFile.get() + ": " + Limit.REPLY_LENGTH.exceeded());
    }
  }

  private String lastWords() {
    return lastWords("error", errors) + lastWords("output", output);
  }

  private String lastWords(String stream, Tail tail) {
    return lastLine(withoutFolder(tail.text()))
        .map(line -> " Its last line on standard " + stream + ": " + Fault.quote(line) + ".")
        .orElse("");
  }

  /** The folder's name differs when the run is repeated. */
  private String withoutFolder(String text) {
    return text.replace(folder.toString(), ".");
  }

  private static Optional<String> lastLine(String text) {
    return LaunchReply.lines(text).stream().reduce((earlier, later) -> later);
  }
}
