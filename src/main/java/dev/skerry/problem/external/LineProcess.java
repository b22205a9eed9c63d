package dev.skerry.problem.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.skerry.core.Limit;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A process that is asked line by line, by one thread at a time. Its replies are confirmed when it
 * has printed one line for each request, and either waits for the next or has exited at the end of
 * its input.
 */
final class LineProcess {
  private static final Logger LOG = LoggerFactory.getLogger("skerry.model");
  private static final String ADVICE =
      "It must print one line for each point, and anything else to standard error.";
  private static final long NANOS_TO_WAIT = 100_000_000;
  private static final long NANOS_TO_EXIT = 1_000_000_000;
  private static final long SHORTEST_PAUSE = 200_000;
  private static final long LONGEST_PAUSE = 20_000_000;

  private final ModelProcess child;
  private final Process process;
  private final InputStream replies;
  private final Duration timeout;
  private final long id;
  private OptionalLong reader = OptionalLong.empty();
  private boolean awaited = InputWait.VISIBLE;
  private boolean confirmed = true;
  private long slowest;
  private String surplus = "";

  LineProcess(ModelProcess child, Duration timeout) {
    this.child = child;
    this.timeout = timeout;
    process = child.process();
    replies = process.getInputStream();
    id = (process.pid() << 40) ^ System.nanoTime();
  }

  long id() {
    return id;
  }

  ModelProcess child() {
    return child;
  }

  /** Whether each reply so far is known to be its request's. */
  boolean confirmed() {
    return confirmed;
  }

  /** The first line that it printed unasked, or empty. */
  String surplus() {
    return surplus;
  }

  /** Whether it has neither exited nor printed since its last reply. */
  boolean isReady() {
    if (hasSurplus()) {
      LOG.warn("a model printed {} unasked, and is replaced. {}", Fault.quote(surplus), ADVICE);
    }
    return surplus.isEmpty() && process.isAlive();
  }

  String ask(String request) throws Fault {
    long start = System.nanoTime();
    String reply = child.await(() -> exchange(request), timeout);
    slowest = Math.max(slowest, System.nanoTime() - start);
    return reply;
  }

  /** Follows each reply. Throws if another line comes, since either could be the stray one. */
  void confirm(String reply) throws Fault {
    long patience = awaited ? NANOS_TO_WAIT + (reader.isEmpty() ? 0 : work()) : 0;
    boolean waits =
        (awaited || reader.isPresent())
            && watch(() -> waits() || !process.isAlive(), patience)
            && process.isAlive();
    if (hasSurplus()) {
      throw new Fault(
          "printed "
              + Fault.quote(reply)
              + " and then "
              + Fault.quote(surplus)
              + " unasked. "
              + ADVICE);
    }
    // A process that is never seen to wait must not cost time at every call.
    awaited = waits;
    confirmed = waits;
  }

  /** Closes its input, and waits for its last words. */
  void end() {
    // An exit that the last request causes must not pass for one at the end of the input.
    boolean running = !watch(() -> !process.isAlive(), NANOS_TO_WAIT / 2);
    var unused = child.dismiss();
    boolean exited = watch(() -> !process.isAlive(), NANOS_TO_EXIT + work());
    confirmed |= !hasSurplus() && running && exited && process.exitValue() == 0;
  }

  /** How long it may still be at work, if its last line was not the reply. */
  private long work() {
    return Math.min(timeout.toNanos(), 2 * slowest);
  }

  private boolean waits() {
    if (reader.isPresent()) {
      return InputWait.waits(reader.getAsLong());
    }
    reader = InputWait.reader(process.pid());
    return reader.isPresent();
  }

  /** Tells whether the condition came true in time, and before any further line. */
  @SuppressWarnings("ThreadPriorityCheck") // Only the speed depends on the yield.
  private boolean watch(BooleanSupplier condition, long nanos) {
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      long waited = System.nanoTime() - start;
      if (waited >= nanos || hasSurplus() || Thread.currentThread().isInterrupted()) {
        return false;
      }
      if (waited < SHORTEST_PAUSE) {
        // The model may need this very core to get back to its input.
        Thread.yield();
      } else {
        LockSupport.parkNanos(Math.min(LONGEST_PAUSE, waited / 4));
      }
    }
    return true;
  }

  /** Takes only what is there, since the rest of a line may never come. */
  private boolean hasSurplus() {
    try {
      for (int size; surplus.isEmpty() && (size = replies.available()) > 0; ) {
        surplus =
            new String(replies.readNBytes(size), UTF_8).strip().lines().findFirst().orElse("");
      }
    } catch (IOException e) {
      LOG.debug("the model has closed its output", e);
    }
    return !surplus.isEmpty();
  }

  private String exchange(String request) throws IOException, Fault {
    try {
      process.getOutputStream().write((request + "\n").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      LOG.debug("the model has closed its input; what it printed says more", e);
    }
    String reply;
    do {
      reply = readReply();
    } while (reply.isBlank());
    return reply;
  }

  private String readReply() throws IOException, Fault {
    long most = Limit.REPLY_LENGTH.most();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int next = replies.read(); next != '\n'; next = replies.read()) {
      if (next < 0) {
        String cut = bytes.toString(UTF_8);
        throw child.exited(
            cut.isBlank() ? "before it replied" : "before the newline after " + Fault.quote(cut));
      }
      if (bytes.size() == most) {
        throw new Fault("printed an endless line: " + Limit.REPLY_LENGTH.exceeded());
      }
      bytes.write(next);
    }
    return bytes.toString(UTF_8);
  }
}
