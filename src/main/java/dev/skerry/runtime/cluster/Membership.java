package dev.skerry.runtime.cluster;

import static java.util.Objects.requireNonNull;

import dev.skerry.core.BadInput;
import dev.skerry.platform.Disk;
import dev.skerry.platform.Heap;
import dev.skerry.platform.Threads;
import dev.skerry.problem.ExternalProblem;
import dev.skerry.runtime.Channel;
import dev.skerry.runtime.Machine;
import dev.skerry.runtime.RunFailure;
import dev.skerry.runtime.engine.Engine;
import dev.skerry.scenario.Scenario;
import dev.skerry.scenario.stored.PackedScenario;
import dev.skerry.text.Numbers;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One attempt of a worker to be let in, and its work until it loses touch or is sent home. */
final class Membership implements ClusterNode.Handler, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger("skerry");

  enum End {
    DONE,
    LOST,
    NOT_LET_IN
  }

  private final Machine machine;
  private final Worker.Terms terms;
  private final String version;
  private final ClusterNode node;
  private final Engine engine;
  private final String coordinator;
  private final Connection line;
  private final CompletableFuture<End> over = new CompletableFuture<>();
  private final Path scratch = Disk.scratch();
  private volatile @Nullable Scenario scenario;
  private volatile boolean welcomed;

  Membership(Machine machine, Worker.Terms terms, String version, ClusterNode node, Engine engine) {
    this.machine = machine;
    this.terms = terms;
    this.version = version;
    this.node = node;
    this.engine = engine;
    coordinator = ClusterNode.addressOf(terms.coordinator());
    line = node.lineTo(coordinator);
  }

  /** It also ends, normally or not, when {@code leaving} does. */
  End serve(CompletableFuture<Void> leaving) {
    node.whenStopped(this::lose);
    node.start(this);
    String parting = "it left";
    try {
      End end =
          Threads.join(over.applyToEither(leaving.thenApply(left -> End.DONE), first -> first));
      parting = end == End.DONE ? parting : "it lost touch";
      return end;
    } catch (RuntimeException e) {
      parting = String.valueOf(e.getMessage());
      throw e;
    } finally {
      over.complete(End.DONE);
      String words = parting;
      node.tell(coordinator, Frame.Kind.FAREWELL, out -> out.text(words));
    }
  }

  @Override
  public void frame(Frame frame) {
    try {
      if (frame.kind() == Frame.Kind.UNKNOWN) {
        lose();
      } else if (frame.kind() != Frame.Kind.FAREWELL) {
        line.receive(frame).ifPresent(this::obey);
      } else if (frame.reader().text().isEmpty()) {
        LOG.info("the job is over");
        over.complete(End.DONE);
      } else {
        throw new BadInput(frame.reader().text());
      }
    } catch (Connection.Gap gap) {
      lose();
    } catch (RuntimeException e) {
      over.completeExceptionally(e);
    }
  }

  @Override
  public void tick() {
    if (line.silentFor(machine.silenceTimeout())) {
      lose();
    }
  }

  @Override
  public void beat() {
    if (over.isDone()) {
      return;
    }
    if (welcomed) {
      line.beat();
    } else {
      node.tell(
          coordinator,
          Frame.Kind.HELLO,
          out -> {
            out.text(version);
            out.integer(machine.threads());
            out.flag(terms.allowCode());
          });
    }
  }

  @Override
  public void close() {
    line.breakOff();
    release();
    Disk.discard(scratch);
  }

  private void lose() {
    over.complete(welcomed ? End.LOST : End.NOT_LET_IN);
  }

  private void obey(Frame message) {
    if (!welcomed) {
      welcomed = true;
      LOG.info("joined {} with {}", terms.coordinator(), Numbers.count(machine.threads(), "core"));
    }
    int conversation = message.conversation();
    switch (message.kind()) {
      case SCENARIO -> {
        release();
        scenario = unpack(message);
      }
      case ISLAND ->
          line.listen(
              conversation,
              engine.host(
                  requireNonNull(scenario), message.reader().integer(), speaker(conversation)));
      case REMOTE_RUN -> {
        var unused =
            CompletableFuture.runAsync(() -> run(message), Threads.each("remote-run"))
                .exceptionally(
                    cause -> {
                      over.completeExceptionally(cause);
                      return null;
                    });
      }
      default -> {}
    }
  }

  private void run(Frame remoteRun) {
    Channel back = speaker(remoteRun.conversation());
    back.send(terms.remoteRun().apply(unpack(remoteRun), engine));
    back.close();
    Disk.discard(folderOf(remoteRun));
  }

  /** What fails for want of this worker's memory must go to another, and not fail the job. */
  private Channel speaker(int conversation) {
    Channel speaker = line.speaker(conversation);
    return Channel.of(
        message -> {
          if (Heap.exhausted()) {
            over.completeExceptionally(new RunFailure(Heap.outOfMemory(), null));
            line.breakOff();
          }
          speaker.send(message);
        },
        speaker::close);
  }

  private Scenario unpack(Frame message) {
    return PackedScenario.restore(message.reader(), folderOf(message), terms.allowCode());
  }

  private Path folderOf(Frame message) {
    return scratch.resolve("job-" + message.sequence());
  }

  private void release() {
    Optional.ofNullable(scenario).map(Scenario::problem).ifPresent(ExternalProblem::release);
  }
}
