package dev.skerry.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.cli.terminal.Subcommand;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Heap;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;

/** Standard output and error in UTF-8. {@code System.out} would hide that a write has failed. */
final class StandardStreams {
  /** What a shell reports for a program whose reader has gone, as after {@code | head}. */
  private static final int BROKEN_PIPE = 141;

  /** A job that is out of memory gets so long to save what it has. */
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private final PrintStream errors = System.err;
  private final PrintWriter err = new PrintWriter(errors, true, UTF_8);
  private volatile Optional<IOException> failure = Optional.empty();
  private final PrintWriter out =
      new PrintWriter(
          new FilterOutputStream(new FileOutputStream(FileDescriptor.out)) {
            @Override
            public void write(byte[] bytes, int from, int count) throws IOException {
              try {
                this.out.write(bytes, from, count);
              } catch (IOException e) {
                failure = Optional.of(e);
                throw e;
              }
            }
          },
          false,
          UTF_8);

  PrintWriter out() {
    return out;
  }

  PrintWriter err() {
    return err;
  }

  /** Makes sure that a process which runs out of memory ends, with one message. */
  void watchMemory() {
    // Akka and the JVM print a stack trace for every thread that the error hits.
    System.setErr(
        new PrintStream(
            new OutputStream() {
              @Override
              public void write(int value) {
                write(new byte[] {(byte) value}, 0, 1);
              }

              @Override
              public void write(byte[] bytes, int from, int count) {
                if (!Heap.exhausted()) {
                  errors.write(bytes, from, count);
                }
              }
            },
            true,
            Charset.defaultCharset()));
    // Made now, since there may be no room later.
    byte[] message =
        ("error: "
                + Heap.outOfMemory()
                + " What was saved is whole, and `skerry resume` goes on from there.\n")
            .getBytes(UTF_8);
    Heap.watch(
        PATIENCE,
        () -> {
          errors.write(message, 0, message.length);
          Runtime.getRuntime().halt(Subcommand.FAILED);
        });
  }

  /** The command's own, unless that is 0 and its output was lost. */
  int exitCode(int status) {
    if (failure.isEmpty()) {
      return status;
    }
    String reason = Disk.reason(failure.get());
    boolean readerLeft = reason.equals("Broken pipe");
    if (!readerLeft) {
      err.println("error: cannot write to standard output: " + reason);
    }
    return status != Subcommand.DONE ? status : readerLeft ? BROKEN_PIPE : Subcommand.FAILED;
  }
}
