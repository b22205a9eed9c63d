package dev.skerry.results.folder;

import dev.skerry.core.Bare;
import dev.skerry.core.StateReader;
import dev.skerry.core.StateWriter;
import dev.skerry.numeric.Maths;
import dev.skerry.platform.Disk;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The front at each sample, kept so that all can be measured again once the reference point is
 * known. Each record holds only what has changed.
 */
final class FrontHistory {
  /** The positions that stay of the previous front, and the new points. */
  @Bare
  private record Change(long evaluations, BitSet kept, List<double[]> added) {}

  static final String FILE = Checkpoint.FOLDER + "/fronts.bin";

  private final History file;
  private double[][] previous = {};

  FrontHistory(History file) {
    this.file = file;
  }

  History file() {
    return file;
  }

  /** The front must be sorted. */
  void add(long evaluations, double[][] front) {
    BitSet kept = new BitSet();
    List<double[]> added = new ArrayList<>();
    for (double[] point : front) {
      int at = Arrays.binarySearch(previous, point, Arrays::compare);
      if (at >= 0) {
        kept.set(at);
      } else {
        added.add(point);
      }
    }
    previous = front;
    Change change = new Change(evaluations, kept, added);
    file.append(
        StateWriter.bytesOf(
            out -> out.part(StateWriter.of(part -> part.value(Change.class, change)))));
  }

  /**
   * Each recorded front's measure, by its count of evaluations. One front is in memory at a time.
   */
  static <T> Map<Long, T> measure(Path file, Function<double[][], T> measure) {
    Map<Long, T> measured = new HashMap<>();
    double[][] front = {};
    try (DataInputStream records =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      while (records.available() > 0) {
        Change change = new StateReader(records.readNBytes(records.readInt())).value(Change.class);
        double[][] kept = Maths.rows(front, change.kept.stream().toArray());
        front =
            Stream.concat(Stream.of(kept), change.added.stream())
                .sorted(Arrays::compare)
                .toArray(double[][]::new);
        measured.put(change.evaluations, measure.apply(front));
      }
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + file + ": " + Disk.reason(e), e);
    }
    return measured;
  }
}
