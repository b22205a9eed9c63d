package dev.skerry.results.folder;

import dev.skerry.core.BadInput;
import dev.skerry.core.Bare;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.platform.Disk;
import dev.skerry.results.RunStore;
import dev.skerry.results.format.ChecksummedFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** A whole run at one cut: its scenario, how far its histories reached, and its actors' state. */
public final class Checkpoint {
  public static final String FOLDER = "checkpoint";
  private static final String LATEST = FOLDER + "/latest.bin";
  private static final String PREVIOUS = FOLDER + "/previous.bin";

  @Bare
  private record Head(String scenario, Map<String, Long> lengths, long evaluations, long time) {}

  private final Head head;
  private final StateReader state;

  private Checkpoint(StateReader in, Path run) {
    head = in.value(Head.class);
    if (in.format() >= 2) {
      // This file is measured again at the end of a run, which keeps its lines and not its bytes.
      long[] ends = History.lineEnds(run.resolve(RunFolder.PROGRESS));
      head.lengths.computeIfPresent(
          RunFolder.PROGRESS,
          (name, lines) -> lines > ends.length ? Long.MAX_VALUE : ends[lines.intValue() - 1]);
    }
    state = in.part();
  }

  /** The newest sound checkpoint of a run folder, or none if the run never wrote one. */
  public static Optional<Checkpoint> read(Path run, Consumer<String> warn) {
    List<String> faults = new ArrayList<>();
    for (String name : List.of(LATEST, PREVIOUS)) {
      Path file = run.resolve(name);
      try {
        if (Files.exists(file)) {
          Checkpoint checkpoint = new Checkpoint(ChecksummedFile.open(file), run);
          checkpoint.requireHistories(run);
          if (!faults.isEmpty()) {
            warn.accept(faults.get(0) + ". The previous checkpoint is used.");
            // Otherwise the next write would keep the damaged file in place of the sound one.
            Disk.move(run.resolve(LATEST), run.resolve(FOLDER).resolve("damaged.bin"));
          } else if (Files.exists(Disk.unfinished(run.resolve(LATEST)))) {
            warn.accept(
                "the last write of a checkpoint was cut off. The previous checkpoint is used.");
          }
          return Optional.of(checkpoint);
        }
      } catch (ChecksummedFile.Damaged damage) {
        faults.add(String.valueOf(damage.getMessage()));
      }
    }
    if (!faults.isEmpty()) {
      throw new BadInput(
          String.join("; ", faults)
              + ". Restore a copy, or delete "
              + run.resolve(FOLDER)
              + " to start the run again.");
    }
    return Optional.empty();
  }

  /** Makes the next attempt start from the beginning. */
  public static void discard(Path run) {
    Disk.delete(run.resolve(PREVIOUS));
    Disk.delete(run.resolve(LATEST));
  }

  /** The resolved scenario of the run. */
  public String scenario() {
    return head.scenario;
  }

  public int format() {
    return state.format();
  }

  public RunStore.Planned planned() {
    return new RunStore.Planned(head.evaluations, head.time);
  }

  long length(String history) {
    return head.lengths.getOrDefault(history, 0L);
  }

  /** It can be read once. */
  StateReader state() {
    return state;
  }

  static void write(
      Path run,
      String scenario,
      Map<String, Long> lengths,
      RunStore.Planned planned,
      StateWriter state) {
    StateWriter out = new StateWriter();
    out.value(Head.class, new Head(scenario, lengths, planned.evaluations(), planned.time()));
    out.part(state);
    Path latest = run.resolve(LATEST);
    Disk.writeSafely(
        latest,
        ChecksummedFile.seal(out),
        () -> {
          if (Files.exists(latest)) {
            Disk.move(latest, run.resolve(PREVIOUS));
          }
        });
  }

  private void requireHistories(Path run) {
    head.lengths.forEach(
        (name, length) -> {
          if (run.resolve(name).toFile().length() < length) {
            throw new BadInput(
                run.resolve(name)
                    + " is missing, or shorter than it was at the checkpoint. Restore it, or delete "
                    + run.resolve(FOLDER)
                    + " to start the run again.");
          }
        });
  }
}
