package dev.skerry.variation;

import dev.skerry.core.Rng;
import dev.skerry.core.Settings;
import dev.skerry.core.Variable;
import java.util.List;

/** Changes a child in place. Islands share one object, so it must keep no state. */
public interface Mutator {
  /** Makes the mutation that an island's key {@code mutation} names. */
  interface Factory {
    /** The rate is the island's {@code mutation-rate}: the chance that a gene mutates. */
    Mutator create(Settings settings, List<Variable> space, double rate);
  }

  void apply(double[] child, Rng rng);
}
