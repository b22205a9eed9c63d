package dev.skerry.runtime.island;

import dev.skerry.algorithm.Algorithm;
import dev.skerry.core.Candidate;
import dev.skerry.core.Solution;
import dev.skerry.runtime.migration.ImmigrantTracker;
import org.jspecify.annotations.Nullable;

/** The usual way to evolve: breed a batch, evaluate it, and tell the results in breeding order. */
record OrderedCalls(Algorithm algorithm, Evaluations evaluations, ImmigrantTracker immigrants) {
  void work(int count, int batch, OffspringBatch offspring) {
    Candidate[] out = new Candidate[Math.min(count, batch)];
    @Nullable Solution[] results = new Solution[out.length];
    for (int left = count; left > 0; ) {
      int size = Math.min(Math.min(left, out.length), algorithm.ready());
      for (int i = 0; i < size; i++) {
        out[i] = algorithm.ask();
        immigrants.bred(out[i]);
      }
      evaluations.evaluate(out, size, results);
      for (int i = 0; i < size; i++) {
        Solution child = results[i];
        if (child == null) {
          algorithm.skip();
        } else {
          offspring.add(child, algorithm.tell(child));
        }
      }
      left -= size;
    }
  }
}
